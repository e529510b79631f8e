package scala.util.matching

import java.util.regex.Pattern

class Regex(regex: String, groupNames: String*) extends Serializable {
  val pattern: Pattern
  def regex: String
  def unapplySeq(s: CharSequence): Option[List[String]]
  @js("unapplyMatch") def unapplySeq(m: Regex.Match): Option[List[String]]
  def findAllIn(source: CharSequence): Regex.MatchIterator
  def findAllMatchIn(source: CharSequence): Iterator[Regex.Match]
  def findFirstIn(source: CharSequence): Option[String]
  def findFirstMatchIn(source: CharSequence): Option[Regex.Match]
  def findPrefixOf(source: CharSequence): Option[String]
  def findPrefixMatchOf(source: CharSequence): Option[Regex.Match]
  def replaceAllIn(target: CharSequence, replacement: String): String
  def replaceAllIn(target: CharSequence, replacer: Regex.Match => String): String
  def replaceSomeIn(target: CharSequence, replacer: Regex.Match => Option[String]): String
  def replaceFirstIn(target: CharSequence, replacement: String): String
  def split(toSplit: CharSequence): Array[String]
  def unanchored: UnanchoredRegex
  def anchored: Regex
}

trait UnanchoredRegex extends Regex

object Regex {
  def quote(text: String): String
  def quoteReplacement(text: String): String

  @static trait MatchData {
    val source: CharSequence
    val groupNames: Seq[String]
    def groupCount: Int
    def start: Int
    def start(i: Int): Int
    def end: Int
    def end(i: Int): Int
    def matched: String
    def group(i: Int): String
    def group(id: String): String
    def subgroups: List[String]
    def before: CharSequence
    def before(i: Int): CharSequence
    def after: CharSequence
    def after(i: Int): CharSequence
  }

  abstract class Match extends MatchData

  object Match {
    def unapply(m: Match): Some[String]
  }

  object Groups {
    def unapplySeq(m: Match): Option[Seq[String]]
  }

  abstract class MatchIterator extends Iterator[String] with MatchData {
    def matchData: Iterator[Match]
  }
}
