package scala.beans

import scala.annotation.StaticAnnotation

class BeanProperty extends StaticAnnotation
class BooleanBeanProperty extends StaticAnnotation
