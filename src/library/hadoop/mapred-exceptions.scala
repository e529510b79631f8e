package org.apache.hadoop.mapred

@java abstract class InvalidInputException extends java.io.IOException
@java class FileAlreadyExistsException() extends java.io.IOException { def this(message: String) }
