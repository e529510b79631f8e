package java.text

@java class ParseException(message: String, errorOffset: Int) extends Exception {
  def getErrorOffset(): Int
}
