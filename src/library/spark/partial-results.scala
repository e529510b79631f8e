package org.apache.spark.partial

abstract class PartialResult[R] {
  def initialValue: R
  def isInitialValueFinal: Boolean
  def getFinalValue(): R
}

abstract class BoundedDouble {
  val mean: Double
  val confidence: Double
  val low: Double
  val high: Double
}
