package scala.reflect.runtime

import scala.annotation.implicitNotFound

object universe {
  @implicitNotFound("No TypeTag available for ${T}")
  @static trait TypeTag[T] extends Serializable {
    def tpe: Type
  }

  abstract class Type {
    def =:=(that: Type): Boolean
    def typeArgs: List[Type]
  }

  def typeOf[T](implicit ttag: TypeTag[T]): Type
  def typeTag[T](implicit ttag: TypeTag[T]): TypeTag[T]
}
