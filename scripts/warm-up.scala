// The lab that fills the code cache: what a first RDD lab uses, and no more, since every start loads all of it.
val lines = sc.textFile("package.json")
lines.collect
val words = lines.flatMap(line => line.split(" ")).filter(_.nonEmpty)
val pairs = words.map(word => (word, word.length.toString.toInt))
pairs.reduceByKey(_ + _).collect
pairs.groupByKey().map { group =>
  val sizes = group._2
  (group._1, sizes.sum / sizes.size, sizes.max, sizes.min)
}.collect.foreach(println)
case class Word(text: String, size: Double)
pairs.map { case (text, size) => Word(text, size) }.sortBy(_.size).take(3)
sc.parallelize(List(1, 2, 3)).map(n => n + " " + s"$n").count
words.reduceByKey(_ + _)
