package scala.reflect.runtime

import scala.annotation.implicitNotFound

object universe {
  @implicitNotFound("No TypeTag available for ${T}")
  trait TypeTag[T] extends Serializable

  def typeTag[T](implicit ttag: TypeTag[T]): TypeTag[T]
}
