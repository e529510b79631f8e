package java.lang

import scala.Boolean

@static @java final class Class[T] private () extends java.io.Serializable {
  def getName(): String
  def getSimpleName(): String
  def getCanonicalName(): String
  def getTypeName(): String
  def getPackageName(): String
  def getComponentType(): Class[_]
  def isArray(): Boolean
  def isPrimitive(): Boolean
  def isInstance(value: Any): Boolean
  def isAssignableFrom(other: Class[_]): Boolean
}
