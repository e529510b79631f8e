package scala

package object reflect {
  def classTag[T](implicit ctag: scala.reflect.ClassTag[T]): scala.reflect.ClassTag[T]
}
