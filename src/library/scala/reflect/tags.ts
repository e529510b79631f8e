import type { ClassTag } from "../../../runtime/arrays";
import type { JavaClass } from "../../../runtime/java-class";
import { classTagNamed } from "../../../runtime/support";

export const ClassTag$ = { apply: (runtimeClass: JavaClass): ClassTag => classTagNamed(runtimeClass.name) };
