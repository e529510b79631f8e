package org.apache.spark.streaming

import org.apache.spark.Partitioner
import org.apache.spark.rdd.RDD

sealed abstract class State[S] {
  def exists(): Boolean
  def get(): S
  def update(newState: S): Unit
  def remove(): Unit
  def isTimingOut(): Boolean
  def getOption(): Option[S]
}

sealed abstract class StateSpec[KeyType, ValueType, StateType, MappedType] extends Serializable {
  def initialState(rdd: RDD[(KeyType, StateType)]): this.type
  def numPartitions(numPartitions: Int): this.type
  @js("numPartitions") def partitioner(partitioner: Partitioner): this.type
  def timeout(idleDuration: Duration): this.type
}

object StateSpec {
  @js("function$timed") def function[KeyType, ValueType, StateType, MappedType](mappingFunction: (Time, KeyType, Option[ValueType], State[StateType]) => Option[MappedType]): StateSpec[KeyType, ValueType, StateType, MappedType]
  def function[KeyType, ValueType, StateType, MappedType](mappingFunction: (KeyType, Option[ValueType], State[StateType]) => MappedType): StateSpec[KeyType, ValueType, StateType, MappedType]
}
