package java.time.format

import java.time.{DateTimeException, ZoneId}
import java.time.temporal.TemporalAccessor
import java.util.Locale

@java final class DateTimeFormatter private () {
  def format(temporal: TemporalAccessor): String
  def parse(text: CharSequence): TemporalAccessor
  def withLocale(locale: Locale): DateTimeFormatter
  def withZone(zone: ZoneId): DateTimeFormatter
  def withResolverStyle(style: ResolverStyle): DateTimeFormatter
}

@java object DateTimeFormatter {
  val BASIC_ISO_DATE: DateTimeFormatter
  val ISO_LOCAL_DATE: DateTimeFormatter
  val ISO_LOCAL_TIME: DateTimeFormatter
  val ISO_LOCAL_DATE_TIME: DateTimeFormatter
  val ISO_DATE: DateTimeFormatter
  val ISO_TIME: DateTimeFormatter
  val ISO_DATE_TIME: DateTimeFormatter
  val ISO_OFFSET_DATE_TIME: DateTimeFormatter
  val ISO_ZONED_DATE_TIME: DateTimeFormatter
  val ISO_ORDINAL_DATE: DateTimeFormatter
  val ISO_INSTANT: DateTimeFormatter
  val RFC_1123_DATE_TIME: DateTimeFormatter
  def ofPattern(pattern: String): DateTimeFormatter
  def ofPattern(pattern: String, locale: Locale): DateTimeFormatter
  def ofLocalizedDate(style: FormatStyle): DateTimeFormatter
}

@java final class TextStyle private () extends Enum[TextStyle]

@java object TextStyle {
  val FULL: TextStyle
  val SHORT: TextStyle
  val NARROW: TextStyle
}

@java final class FormatStyle private () extends Enum[FormatStyle]

@java object FormatStyle {
  val FULL: FormatStyle
  val LONG: FormatStyle
  val MEDIUM: FormatStyle
  val SHORT: FormatStyle
}

@java final class ResolverStyle private () extends Enum[ResolverStyle]

@java object ResolverStyle {
  val STRICT: ResolverStyle
  val SMART: ResolverStyle
}

@java class DateTimeParseException(message: String, parsed: CharSequence, errorIndex: Int) extends DateTimeException {
  def getParsedString(): String
  def getErrorIndex(): Int
}
