package java.util

@java final class UUID(mostSignificantBits: Long, leastSignificantBits: Long)
    extends java.io.Serializable with Comparable[UUID] {
  def getMostSignificantBits(): Long
  def getLeastSignificantBits(): Long
  def version(): Int
}

@java object UUID {
  def randomUUID(): UUID
  def fromString(name: String): UUID
}
