package object scala {
  type AnyRef = java.lang.Object
}
