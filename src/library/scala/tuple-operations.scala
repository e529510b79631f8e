package scala

@partial class Tuple2[+T1, +T2] {
  def swap: (T2, T1)
}

@partial object Predef {
  @js("zippable") implicit def tuple2ToZippedOps[T1, T2](x: (T1, T2)): scala.runtime.Tuple2Zipped.Ops[T1, T2]
  @js("zippable") implicit def tuple3ToZippedOps[T1, T2, T3](x: (T1, T2, T3)): scala.runtime.Tuple3Zipped.Ops[T1, T2, T3]
}
