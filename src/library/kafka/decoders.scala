package kafka.serializer

trait Decoder[T]
trait StringDecoder extends Decoder[String]
trait DefaultDecoder extends Decoder[Array[Byte]]
