package java.util

@java object Base64 {
  @java class Encoder private () {
    def encode(bytes: Array[Byte]): Array[Byte]
    def encodeToString(bytes: Array[Byte]): String
    def withoutPadding(): Encoder
  }

  @java class Decoder private () {
    def decode(bytes: Array[Byte]): Array[Byte]
    def decode(text: String): Array[Byte]
  }

  def getEncoder(): Encoder
  def getUrlEncoder(): Encoder
  def getDecoder(): Decoder
  def getUrlDecoder(): Decoder
}
