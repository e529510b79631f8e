package org.apache.spark.sql

import org.apache.spark.sql.types.{DataType, StructType}

@partial object functions {
  def get_json_object(e: Column, path: String): Column
  def json_tuple(json: Column, fields: String*): Column
  def from_json(e: Column, schema: StructType, options: Map[String, String]): Column
  def from_json(e: Column, schema: DataType, options: Map[String, String]): Column
  def from_json(e: Column, schema: StructType, options: java.util.Map[String, String]): Column
  def from_json(e: Column, schema: DataType, options: java.util.Map[String, String]): Column
  def from_json(e: Column, schema: StructType): Column
  def from_json(e: Column, schema: DataType): Column
  def from_json(e: Column, schema: String, options: java.util.Map[String, String]): Column
  def from_json(e: Column, schema: String, options: Map[String, String]): Column
  def from_json(e: Column, schema: Column): Column
  def from_json(e: Column, schema: Column, options: java.util.Map[String, String]): Column
  def schema_of_json(json: String): Column
  def schema_of_json(json: Column): Column
  def schema_of_json(json: Column, options: java.util.Map[String, String]): Column
  def json_array_length(jsonArray: Column): Column
  def json_object_keys(json: Column): Column
  def to_json(e: Column, options: Map[String, String]): Column
  def to_json(e: Column, options: java.util.Map[String, String]): Column
  def to_json(e: Column): Column
  def from_csv(e: Column, schema: StructType, options: Map[String, String]): Column
  def from_csv(e: Column, schema: Column, options: java.util.Map[String, String]): Column
  def schema_of_csv(csv: String): Column
  def schema_of_csv(csv: Column): Column
  def schema_of_csv(csv: Column, options: java.util.Map[String, String]): Column
  def to_csv(e: Column, options: java.util.Map[String, String]): Column
  def to_csv(e: Column): Column
}
