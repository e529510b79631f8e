package scala

/** Every feature is always on. These are here to be imported. */
object language {
  object postfixOps
  object implicitConversions
  object reflectiveCalls
  object higherKinds
  object existentials
}
