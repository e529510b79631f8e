// The throwables that the runtime and several layers raise. They are not JavaScript errors: capturing a stack would
// make `Try(line.toInt)` many times slower, and no JavaScript frame is ever shown.
import { ScalaObject, staticsOf } from "./scala-object";

export class Throwable extends ScalaObject {
  static override readonly className: string = "java.lang.Throwable";
  private readonly message: string | null;
  private cause: Throwable | null;

  constructor(messageOrCause: string | Throwable | null = null, cause: Throwable | null = null) {
    super();
    const wraps = messageOrCause instanceof Throwable;
    this.message = wraps ? messageOrCause.toString() : messageOrCause;
    this.cause = wraps ? messageOrCause : cause;
  }

  getMessage(): string | null {
    return this.message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.cause;
  }

  initCause(cause: Throwable | null): this {
    this.cause = cause;
    return this;
  }

  override toString(): string {
    const message = this.getLocalizedMessage();
    const { className } = staticsOf(this);
    return message === null ? className : `${className}: ${message}`;
  }
}

/** Defines a throwable that adds nothing to its parent but a name. */
export function throwable(className: string, parent: typeof Throwable): typeof Throwable {
  return class extends parent {
    static override readonly className: string = className;
  };
}

export const Exception = throwable("java.lang.Exception", Throwable);
export const RuntimeException = throwable("java.lang.RuntimeException", Exception);
export const ArithmeticException = throwable("java.lang.ArithmeticException", RuntimeException);
export const ClassCastException = throwable("java.lang.ClassCastException", RuntimeException);
export const IllegalArgumentException = throwable("java.lang.IllegalArgumentException", RuntimeException);
export const NumberFormatException = throwable("java.lang.NumberFormatException", IllegalArgumentException);
export const IllegalStateException = throwable("java.lang.IllegalStateException", RuntimeException);
export const IndexOutOfBoundsException = throwable("java.lang.IndexOutOfBoundsException", RuntimeException);
export const ArrayIndexOutOfBoundsException = throwable(
  "java.lang.ArrayIndexOutOfBoundsException",
  IndexOutOfBoundsException,
);
export const StringIndexOutOfBoundsException = throwable(
  "java.lang.StringIndexOutOfBoundsException",
  IndexOutOfBoundsException,
);
export const NegativeArraySizeException = throwable("java.lang.NegativeArraySizeException", RuntimeException);
export const NullPointerException = throwable("java.lang.NullPointerException", RuntimeException);
export const UnsupportedOperationException = throwable("java.lang.UnsupportedOperationException", RuntimeException);
export const NoSuchElementException = throwable("java.util.NoSuchElementException", RuntimeException);
export const MatchError = throwable("scala.MatchError", RuntimeException);
export const IOException = throwable("java.io.IOException", Exception);
export const FileNotFoundException = throwable("java.io.FileNotFoundException", IOException);
export const JavaError = throwable("java.lang.Error", Throwable);
export const AssertionError = throwable("java.lang.AssertionError", JavaError);
export const VirtualMachineError = throwable("java.lang.VirtualMachineError", JavaError);
export const StackOverflowError = throwable("java.lang.StackOverflowError", VirtualMachineError);
export const OutOfMemoryError = throwable("java.lang.OutOfMemoryError", VirtualMachineError);

/** What Spark or Scala has and sparklab lacks. Scala code cannot catch it, so a refusal never becomes an answer. */
export class Unsupported extends Error {
  constructor(feature: string) {
    super(`sparklab does not support ${feature}`);
  }
}

/** `System.exit`, on its way out to the shell. */
export class ExitRequest {
  constructor(readonly status: number) {}
}

/**
 * The throwable that a JVM would have raised where JavaScript threw `thrown`. Undefined for what Scala code must not
 * catch: a refusal, an exit, a `return` on its way out of a closure, or a fault in sparklab.
 */
export function asThrowable(thrown: unknown): Throwable | undefined {
  if (thrown instanceof Throwable) return thrown;
  if (thrown instanceof TypeError && /\b(?:of|read) null\b|null is not/.test(thrown.message)) {
    return new NullPointerException();
  }
  if (thrown instanceof RangeError) {
    if (thrown.message.includes("call stack")) return new StackOverflowError();
    if (/Invalid (?:string|array) length/.test(thrown.message)) return new OutOfMemoryError("Java heap space");
  }
  return undefined;
}
