package org.apache.spark

package object sql {
  type DataFrame = Dataset[Row]
}
