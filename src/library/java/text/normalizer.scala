package java.text

@java object Normalizer {
  @java final class Form private () extends Enum[Form]

  @java object Form {
    val NFD: Form
    val NFC: Form
    val NFKD: Form
    val NFKC: Form
  }

  def normalize(text: CharSequence, form: Form): String
  def isNormalized(text: CharSequence, form: Form): Boolean
}
