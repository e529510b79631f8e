package java.util.concurrent

@java class ConcurrentHashMap[K, V]() extends java.util.Map[K, V] with java.io.Serializable
