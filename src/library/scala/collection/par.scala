package scala.collection

@partial @static trait Seq[+A] {
  def par: parallel.ParSeq[A]
}
