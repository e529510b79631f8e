package scala.util.hashing

object MurmurHash3 {
  def stringHash(str: String, seed: Int): Int
  def stringHash(x: String): Int
  def bytesHash(data: Array[Byte], seed: Int): Int
  def bytesHash(data: Array[Byte]): Int
  def productHash(x: Product): Int
  def mix(hash: Int, data: Int): Int
  def mixLast(hash: Int, data: Int): Int
  def finalizeHash(hash: Int, length: Int): Int
}
