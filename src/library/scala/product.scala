package scala

@partial @static trait Product {
  def productIterator: Iterator[Any]
}
