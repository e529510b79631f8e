package scala.collection

@partial @static trait SeqLike[+A, +Repr] {
  def indices: immutable.Range
  def lengthCompare(len: Int): Int
  def contains[A1 >: A](elem: A1): Boolean
  def indexOf[B >: A](elem: B): Int
  def indexOf[B >: A](elem: B, from: Int): Int
  def indexWhere(p: A => Boolean): Int
  def indexWhere(p: A => Boolean, from: Int): Int
  def lastIndexOf[B >: A](elem: B): Int
  def lastIndexOf[B >: A](elem: B, end: Int): Int
  def lastIndexWhere(p: A => Boolean): Int
  def lastIndexWhere(p: A => Boolean, end: Int): Int
  def prefixLength(p: A => Boolean): Int
  def segmentLength(p: A => Boolean, from: Int): Int
  def startsWith[B](that: GenSeq[B]): Boolean
  def startsWith[B](that: GenSeq[B], offset: Int): Boolean
  def endsWith[B](that: GenSeq[B]): Boolean
  def containsSlice[B](that: GenSeq[B]): Boolean
  def indexOfSlice[B >: A](that: GenSeq[B]): Int
  def indexOfSlice[B >: A](that: GenSeq[B], from: Int): Int
  def lastIndexOfSlice[B >: A](that: GenSeq[B]): Int
  def lastIndexOfSlice[B >: A](that: GenSeq[B], end: Int): Int
  def corresponds[B](that: GenSeq[B])(p: (A, B) => Boolean): Boolean
}
