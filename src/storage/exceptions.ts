// What Hadoop and the JVM throw when storage fails.
import { Exception, IOException, RuntimeException, throwable } from "../runtime/exceptions";

export const EOFException = throwable("java.io.EOFException", IOException);
export const ZipException = throwable("java.util.zip.ZipException", IOException);
export const UnsupportedEncodingException = throwable("java.io.UnsupportedEncodingException", IOException);
export const SecurityException = throwable("java.lang.SecurityException", RuntimeException);
export const URISyntaxException = throwable("java.net.URISyntaxException", Exception);
export const ConnectException = throwable("java.net.ConnectException", IOException);
export const SocketTimeoutException = throwable("java.net.SocketTimeoutException", IOException);
export const UnknownHostException = throwable("java.net.UnknownHostException", IOException);

export const AccessControlException = throwable("org.apache.hadoop.security.AccessControlException", IOException);
export const FileAlreadyExistsException = throwable("org.apache.hadoop.fs.FileAlreadyExistsException", IOException);
export const ParentNotDirectoryException = throwable("org.apache.hadoop.fs.ParentNotDirectoryException", IOException);
export const PathIsNotEmptyDirectoryException = throwable(
  "org.apache.hadoop.fs.PathIsNotEmptyDirectoryException",
  IOException,
);
export const UnsupportedFileSystemException = throwable(
  "org.apache.hadoop.fs.UnsupportedFileSystemException",
  IOException,
);
export const InvalidInputException = throwable("org.apache.hadoop.mapred.InvalidInputException", IOException);
export const OutputExistsException = throwable("org.apache.hadoop.mapred.FileAlreadyExistsException", IOException);
