package scala

final class Symbol private (val name: String) extends Serializable

object Symbol {
  def apply(name: String): Symbol
  def unapply(other: Symbol): Option[String]
}
