package scala.annotation

class Annotation
trait StaticAnnotation extends Annotation
final class tailrec extends StaticAnnotation
final class switch extends StaticAnnotation
final class varargs extends StaticAnnotation
final class implicitNotFound extends StaticAnnotation
