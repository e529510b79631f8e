package scala.collection

import java.{lang => jl, util => ju}

object JavaConverters {
  @js("decorate") implicit def asScalaIteratorConverter[A](i: ju.Iterator[A]): AsScala[Iterator[A]]
  @js("decorate") implicit def enumerationAsScalaIteratorConverter[A](i: ju.Enumeration[A]): AsScala[Iterator[A]]
  @js("decorate") implicit def iterableAsScalaIterableConverter[A](i: jl.Iterable[A]): AsScala[Iterable[A]]
  @js("decorate") implicit def collectionAsScalaIterableConverter[A](i: ju.Collection[A]): AsScala[Iterable[A]]
  @js("decorate") implicit def asScalaBufferConverter[A](l: ju.List[A]): AsScala[mutable.Buffer[A]]
  @js("decorate") implicit def asScalaSetConverter[A](s: ju.Set[A]): AsScala[mutable.Set[A]]
  @js("decorate") implicit def mapAsScalaMapConverter[A, B](m: ju.Map[A, B]): AsScala[mutable.Map[A, B]]
  @js("decorate") implicit def propertiesAsScalaMapConverter(p: ju.Properties): AsScala[mutable.Map[String, String]]

  @js("decorate") implicit def asJavaIteratorConverter[A](i: Iterator[A]): AsJava[ju.Iterator[A]]
  @js("decorate") implicit def asJavaIterableConverter[A](i: Iterable[A]): AsJava[jl.Iterable[A]]
  @js("decorate") implicit def asJavaCollectionConverter[A](i: Iterable[A]): AsJavaCollection[A]
  @js("decorate") implicit def seqAsJavaListConverter[A](b: Seq[A]): AsJava[ju.List[A]]
  @js("decorate") implicit def setAsJavaSetConverter[A](s: Set[A]): AsJava[ju.Set[A]]
  @js("decorate") implicit def mapAsJavaMapConverter[A, B](m: Map[A, B]): AsJava[ju.Map[A, B]]

  @js("toScala") def asScalaIterator[A](i: ju.Iterator[A]): Iterator[A]
  @js("toScala") def iterableAsScalaIterable[A](i: jl.Iterable[A]): Iterable[A]
  @js("toScala") def collectionAsScalaIterable[A](i: ju.Collection[A]): Iterable[A]
  @js("toScala") def asScalaBuffer[A](l: ju.List[A]): mutable.Buffer[A]
  @js("toScala") def asScalaSet[A](s: ju.Set[A]): mutable.Set[A]
  @js("toScala") def mapAsScalaMap[A, B](m: ju.Map[A, B]): mutable.Map[A, B]
  @js("toJava") def asJavaIterator[A](i: Iterator[A]): ju.Iterator[A]
  @js("toJava") def asJavaCollection[A](i: Iterable[A]): ju.Collection[A]
  @js("toJava") def seqAsJavaList[A](s: Seq[A]): ju.List[A]
  @js("toJava") def setAsJavaSet[A](s: Set[A]): ju.Set[A]
  @js("toJava") def mapAsJavaMap[A, B](m: Map[A, B]): ju.Map[A, B]

  @static class AsScala[A] private () {
    @js("toScala") def asScala: A
  }

  @static class AsJava[A] private () {
    @js("toJava") def asJava: A
  }

  @static class AsJavaCollection[A] private () {
    @js("toJava") def asJavaCollection: ju.Collection[A]
  }
}

object JavaConversions {
  @js("toScala") implicit def asScalaIterator[A](it: ju.Iterator[A]): Iterator[A]
  @js("toScala") implicit def enumerationAsScalaIterator[A](i: ju.Enumeration[A]): Iterator[A]
  @js("toScala") implicit def iterableAsScalaIterable[A](i: jl.Iterable[A]): Iterable[A]
  @js("toScala") implicit def collectionAsScalaIterable[A](i: ju.Collection[A]): Iterable[A]
  @js("toScala") implicit def asScalaBuffer[A](l: ju.List[A]): mutable.Buffer[A]
  @js("toScala") implicit def asScalaSet[A](s: ju.Set[A]): mutable.Set[A]
  @js("toScala") implicit def mapAsScalaMap[A, B](m: ju.Map[A, B]): mutable.Map[A, B]
  @js("toScala") implicit def propertiesAsScalaMap(p: ju.Properties): mutable.Map[String, String]

  @js("toJava") implicit def asJavaIterator[A](it: Iterator[A]): ju.Iterator[A]
  @js("toJava") implicit def asJavaCollection[A](it: Iterable[A]): ju.Collection[A]
  @js("toJava") implicit def seqAsJavaList[A](seq: Seq[A]): ju.List[A]
  @js("toJava") implicit def setAsJavaSet[A](s: Set[A]): ju.Set[A]
  @js("toJava") implicit def mapAsJavaMap[A, B](m: Map[A, B]): ju.Map[A, B]
}
