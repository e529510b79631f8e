package org.apache.spark.streaming

package object kafka {
  type HasOffsetRanges = org.apache.spark.streaming.kafka010.HasOffsetRanges
  type OffsetRange = org.apache.spark.streaming.kafka010.OffsetRange
}
