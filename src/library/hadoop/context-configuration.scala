package org.apache.spark

@partial @static class SparkContext {
  def hadoopConfiguration: org.apache.hadoop.conf.Configuration
}
