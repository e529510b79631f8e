package org.apache.kafka.common.serialization

// These are named in settings, and never made.
@java trait Serializer[T]
@java trait Deserializer[T]
@java trait StringSerializer extends Serializer[String]
@java trait StringDeserializer extends Deserializer[String]
@java trait ByteArraySerializer extends Serializer[Array[Byte]]
@java trait ByteArrayDeserializer extends Deserializer[Array[Byte]]
@java trait ShortSerializer extends Serializer[java.lang.Short]
@java trait ShortDeserializer extends Deserializer[java.lang.Short]
@java trait IntegerSerializer extends Serializer[Integer]
@java trait IntegerDeserializer extends Deserializer[Integer]
@java trait LongSerializer extends Serializer[java.lang.Long]
@java trait LongDeserializer extends Deserializer[java.lang.Long]
@java trait FloatSerializer extends Serializer[java.lang.Float]
@java trait FloatDeserializer extends Deserializer[java.lang.Float]
@java trait DoubleSerializer extends Serializer[java.lang.Double]
@java trait DoubleDeserializer extends Deserializer[java.lang.Double]
