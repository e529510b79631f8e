// The lab that fills the code cache: what a first RDD lab uses, and no more, since every start loads all of it.
val lines = sc.textFile("sales.txt")
lines.collect
val fields = lines.map(line => line.split(",")).filter(_.nonEmpty)
fields.collect
val sales = fields.map(f => (f(0), f(1).toInt))
sales.reduceByKey(_ + _).collect
sales.groupByKey().collect
val report = sales.groupByKey().map { group =>
  val amounts = group._2
  (group._1, amounts.sum / amounts.size, amounts.max, amounts.min)
}
report.collect.foreach(println)
report.map(r => r._1 + " " + r._2).saveAsTextFile("out")
sc.textFile("out").flatMap(_.split(" ")).count
report.saveAsTextFile("out")
case class Sale(region: String, amount: Double)
sales.map { case (region, amount) => Sale(region, amount) }.sortBy(_.amount).take(2)
sc.parallelize(List(1, 2, 3).iterator.toList).map(n => s"$n").first
lines.reduceByKey(_ + _)
