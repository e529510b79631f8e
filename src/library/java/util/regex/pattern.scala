package java.util.regex

@static @java final class Pattern private () extends java.io.Serializable {
  def pattern(): String
  def flags(): Int
  def matcher(input: CharSequence): Matcher
  def split(input: CharSequence, limit: Int): Array[String]
  def split(input: CharSequence): Array[String]
}

@java object Pattern {
  final val UNIX_LINES: Int
  final val CASE_INSENSITIVE: Int
  final val COMMENTS: Int
  final val MULTILINE: Int
  final val LITERAL: Int
  final val DOTALL: Int
  final val UNICODE_CASE: Int
  final val UNICODE_CHARACTER_CLASS: Int
  def compile(regex: String): Pattern
  def compile(regex: String, flags: Int): Pattern
  def matches(regex: String, input: CharSequence): Boolean
  def quote(text: String): String
}

@java final class Matcher private () {
  def pattern(): Pattern
  def matches(): Boolean
  def lookingAt(): Boolean
  def find(): Boolean
  def find(start: Int): Boolean
  def reset(): Matcher
  def reset(input: CharSequence): Matcher
  def groupCount(): Int
  def group(): String
  def group(group: Int): String
  def group(name: String): String
  def start(): Int
  def start(group: Int): Int
  def start(name: String): Int
  def end(): Int
  def end(group: Int): Int
  def end(name: String): Int
  def replaceAll(replacement: String): String
  def replaceFirst(replacement: String): String
  def appendReplacement(buffer: StringBuffer, replacement: String): Matcher
  def appendReplacement(builder: java.lang.StringBuilder, replacement: String): Matcher
  def appendTail(buffer: StringBuffer): StringBuffer
  def appendTail(builder: java.lang.StringBuilder): java.lang.StringBuilder
}

@java object Matcher {
  def quoteReplacement(text: String): String
}

@java class PatternSyntaxException(description: String, regex: String, index: Int) extends IllegalArgumentException {
  def getDescription(): String
  def getPattern(): String
  def getIndex(): Int
}
