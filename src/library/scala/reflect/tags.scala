package scala.reflect

import scala.annotation.implicitNotFound

@implicitNotFound("No ClassTag available for ${T}")
trait ClassTag[T] extends Serializable {
  def runtimeClass: Class[_]
  def newArray(len: Int): Array[T]
}

object ClassTag {
  def apply[T](runtimeClass1: Class[_]): ClassTag[T]
}

@implicitNotFound("No Manifest available for ${T}.")
trait Manifest[T] extends ClassTag[T]
