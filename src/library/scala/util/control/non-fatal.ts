import type { Throwable } from "../../../../runtime/exceptions";
import { None, type Option, Some } from "../../../../runtime/option";
import { isInstance } from "../../../../runtime/reflection";

const FATAL = [
  "java.lang.VirtualMachineError",
  "java.lang.InterruptedException",
  "java.lang.LinkageError",
  "scala.util.control.ControlThrowable",
];

export const NonFatal$ = {
  apply: (thrown: Throwable): boolean => !FATAL.some((className) => isInstance(thrown, className)),
  unapply: (thrown: Throwable): Option<Throwable> => (NonFatal$.apply(thrown) ? new Some(thrown) : None),
};
