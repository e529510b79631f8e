package scala

import scala.annotation.implicitNotFound

@partial object Predef {
  @implicitNotFound("Cannot prove that ${From} <:< ${To}.")
  @js("Evidence") sealed abstract class <:<[-From, +To] extends (From => To) with Serializable

  @implicitNotFound("Cannot prove that ${From} =:= ${To}.")
  @js("Evidence") sealed abstract class =:=[From, To] extends (From => To) with Serializable

  implicit def $conforms[A]: A <:< A

  @js("Equality") object =:= {
    implicit def tpEquals[A]: A =:= A
  }

  type Manifest[T] = scala.reflect.Manifest[T]

  def classOf[T]: Class[T]
}
