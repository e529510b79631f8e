package org.apache.spark.sql

@partial @static trait Row {
  def json: String
  def prettyJson: String
}
