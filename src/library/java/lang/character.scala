package java.lang

import scala.Boolean

@static @java final class Character(value: Char) extends java.io.Serializable with Comparable[Character] {
  def charValue(): Char
}

@java object Character {
  final val MIN_VALUE: Char
  final val MAX_VALUE: Char
  final val MIN_RADIX: Int
  final val MAX_RADIX: Int
  def valueOf(character: Char): Character
  @js("show") def toString(character: Char): String
  def toChars(codePoint: Int): Array[Char]
  def isDigit(character: Char): Boolean
  def isDigit(codePoint: Int): Boolean
  def isLetter(character: Char): Boolean
  def isLetter(codePoint: Int): Boolean
  def isLetterOrDigit(character: Char): Boolean
  def isLetterOrDigit(codePoint: Int): Boolean
  def isAlphabetic(codePoint: Int): Boolean
  def isLowerCase(character: Char): Boolean
  def isLowerCase(codePoint: Int): Boolean
  def isUpperCase(character: Char): Boolean
  def isUpperCase(codePoint: Int): Boolean
  def isTitleCase(character: Char): Boolean
  def isWhitespace(character: Char): Boolean
  def isWhitespace(codePoint: Int): Boolean
  def isSpaceChar(character: Char): Boolean
  def isISOControl(character: Char): Boolean
  def isSurrogate(character: Char): Boolean
  def isHighSurrogate(character: Char): Boolean
  def isLowSurrogate(character: Char): Boolean
  def isJavaIdentifierStart(character: Char): Boolean
  def isJavaIdentifierPart(character: Char): Boolean
  def toLowerCase(character: Char): Char
  def toLowerCase(codePoint: Int): Int
  def toUpperCase(character: Char): Char
  def toUpperCase(codePoint: Int): Int
  def digit(character: Char, radix: Int): Int
  def forDigit(digit: Int, radix: Int): Char
  def getNumericValue(character: Char): Int
  def compare(x: Char, y: Char): Int
}
