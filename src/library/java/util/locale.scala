package java.util

@java final class Locale(language: String, country: String) extends java.io.Serializable {
  def this(language: String)
  def getLanguage(): String
  def getCountry(): String
  def getDisplayLanguage(): String
  def getDisplayCountry(): String
  def toLanguageTag(): String
}

@java object Locale {
  val ROOT: Locale
  val ENGLISH: Locale
  val FRENCH: Locale
  val GERMAN: Locale
  val ITALIAN: Locale
  val JAPANESE: Locale
  val KOREAN: Locale
  val CHINESE: Locale
  val US: Locale
  val UK: Locale
  val CANADA: Locale
  val FRANCE: Locale
  val GERMANY: Locale
  val ITALY: Locale
  val JAPAN: Locale
  val KOREA: Locale
  val CHINA: Locale
  def getDefault(): Locale
  def setDefault(locale: Locale): Unit
  def forLanguageTag(tag: String): Locale
}
