package org.apache.hadoop.security

@java class AccessControlException() extends java.io.IOException { def this(message: String) }
