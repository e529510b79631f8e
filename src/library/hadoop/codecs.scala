package org.apache.hadoop.io.compress

@java trait CompressionCodec
@java trait DefaultCodec extends CompressionCodec
@java trait DeflateCodec extends CompressionCodec
@java trait GzipCodec extends CompressionCodec
@java trait BZip2Codec extends CompressionCodec
@java trait SnappyCodec extends CompressionCodec
@java trait Lz4Codec extends CompressionCodec
@java trait ZStandardCodec extends CompressionCodec
