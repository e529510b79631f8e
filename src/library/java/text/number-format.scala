package java.text

import java.math.RoundingMode
import java.util.Locale

@java abstract class NumberFormat extends java.io.Serializable {
  def format(value: Object): String
  @js("formatDouble") def format(number: Double): String
  @js("formatLong") def format(number: Long): String
  def parse(text: String): Number
  def getMinimumIntegerDigits(): Int
  def setMinimumIntegerDigits(count: Int): Unit
  def getMinimumFractionDigits(): Int
  def setMinimumFractionDigits(count: Int): Unit
  def getMaximumFractionDigits(): Int
  def setMaximumFractionDigits(count: Int): Unit
  def setGroupingUsed(used: Boolean): Unit
  def setRoundingMode(mode: RoundingMode): Unit
}

@java object NumberFormat {
  def getInstance(): NumberFormat
  def getInstance(locale: Locale): NumberFormat
  @js("getInstance") def getNumberInstance(): NumberFormat
  @js("getInstance") def getNumberInstance(locale: Locale): NumberFormat
  def getIntegerInstance(): NumberFormat
  def getIntegerInstance(locale: Locale): NumberFormat
  def getPercentInstance(): NumberFormat
  def getPercentInstance(locale: Locale): NumberFormat
  def getCurrencyInstance(): NumberFormat
  def getCurrencyInstance(locale: Locale): NumberFormat
}

@java class DecimalFormat(pattern: String) extends NumberFormat {
  def this()
  def this(pattern: String, symbols: DecimalFormatSymbols)
  def applyPattern(pattern: String): Unit
  def setGroupingSize(size: Int): Unit
  def setDecimalFormatSymbols(symbols: DecimalFormatSymbols): Unit
}

@java class DecimalFormatSymbols() extends java.io.Serializable {
  def this(locale: Locale)
  def getDecimalSeparator(): Char
  def setDecimalSeparator(separator: Char): Unit
  def getGroupingSeparator(): Char
  def setGroupingSeparator(separator: Char): Unit
}

@java object DecimalFormatSymbols {
  def getInstance(): DecimalFormatSymbols
  def getInstance(locale: Locale): DecimalFormatSymbols
}
