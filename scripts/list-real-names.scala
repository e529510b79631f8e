// The half of list-real-names.ts that asks Scala's own compiler, which alone knows what Scala code may name.
// Reads lines of paths from the root package, and writes `owner<TAB>parents<TAB>members` for each of them and for their ancestors.
import scala.tools.nsc.{Global, Settings}
import scala.tools.nsc.reporters.StoreReporter
import scala.util.Try

val settings = new Settings
settings.usejavacp.value = true
val compiler = new Global(settings, new StoreReporter)
new compiler.Run
import compiler.{stringToTermName => _, stringToTypeName => _, _}

def ownerName(cls: Symbol): String =
  if (cls.isRoot) ""
  else if (cls.isPackageClass) cls.fullName
  else if (cls.isPackageObjectClass) cls.owner.fullName
  else {
    val isNested = !cls.owner.isPackageClass && !cls.owner.isPackageObjectClass
    val outer = if (isNested) ownerName(cls.owner).stripSuffix("$") + "$" else ownerName(cls.owner) + "."
    outer + cls.encodedName + (if (cls.isModuleClass) "$" else "")
  }

def isCallable(member: Symbol): Boolean = Try {
  val isInternal = member.decodedName.init.contains('$') || member.isConstructor || member.isPackageObject
  !isInternal && member.exists && { member.initialize; member.isPublic && !member.isArtifact }
}.getOrElse(false)

def find(owner: Symbol, step: String): Symbol =
  if (owner == NoSymbol) NoSymbol
  else if (step.endsWith("$")) owner.info.member(TermName(step.init).encode).suchThat(_.isModule).moduleClass
  else owner.info.member(TypeName(step).encode).filter(_.isClass)

val listed = scala.collection.mutable.Set[Symbol](NoSymbol)

def list(cls: Symbol): Unit = if (listed.add(cls)) {
  val parents = if (cls.isPackageClass) Nil else cls.info.parents.map(_.typeSymbol)
  val members = cls.info.decls.toList.filter(isCallable).map(_.decodedName.trim).distinct.sorted
  println(Seq(ownerName(cls), parents.map(ownerName).mkString(" "), members.mkString(" ")).mkString("\t"))
  parents.foreach(list)
}

for (line <- scala.io.Source.stdin.getLines())
  list(line.split("\t").filter(_.nonEmpty).foldLeft(rootMirror.RootClass: Symbol)(find))
