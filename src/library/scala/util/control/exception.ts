import type { Throwable } from "../../../../runtime/exceptions";
import { type JavaClass, ancestorsOf } from "../../../../runtime/java-class";
import { None, type Option, Some } from "../../../../runtime/option";
import { isInstance } from "../../../../runtime/reflection";
import { ScalaObject, staticsOf } from "../../../../runtime/scala-object";
import { caught } from "../../../../runtime/support";
import { type AnyEither, type AnyTry, Failure, Left, Right, Success } from "../outcomes";
import { NonFatal$ } from "./non-fatal";

type Handler<T = unknown> = (thrown: Throwable) => T;

const ALWAYS_RETHROWN = ["scala.util.control.ControlThrowable", "java.lang.InterruptedException"];

function rethrow(thrown: Throwable): never {
  throw thrown;
}

export class Exception$Catch extends ScalaObject {
  static override readonly className = "scala.util.control.Exception$Catch";
  static readonly serializable = false;

  constructor(
    private readonly catches: Handler<boolean>,
    private readonly handler: Handler = rethrow,
  ) {
    super();
  }

  apply(body: () => unknown): unknown {
    return this.run(body, this.handler);
  }

  opt(body: () => unknown): Option<unknown> {
    const wrapped = (): Option<unknown> => new Some(body());
    return this.run(wrapped, () => None);
  }

  either(body: () => unknown): AnyEither {
    const wrapped = (): AnyEither => new Right(body());
    return this.run(wrapped, (thrown) => new Left(thrown));
  }

  withTry(body: () => unknown): AnyTry {
    const wrapped = (): AnyTry => new Success(body());
    return this.run(wrapped, (thrown) => new Failure(thrown));
  }

  withApply(handler: Handler): Exception$Catch {
    return new Exception$Catch(this.catches, handler);
  }

  private run<T>(body: () => T, handler: Handler<T>): T {
    try {
      return body();
    } catch (thrown) {
      const throwable = caught(thrown);
      if (ALWAYS_RETHROWN.some((className) => isInstance(throwable, className))) throw thrown;
      if (!this.catches(throwable)) throw thrown;
      return handler(throwable);
    }
  }
}

function catching(classes: readonly JavaClass[]): Exception$Catch {
  return new Exception$Catch((thrown) => classes.some(({ name }) => ancestorsOf(staticsOf(thrown)).has(name)));
}

export const Exception$ = {
  allCatch: (): Exception$Catch => new Exception$Catch(() => true),
  nonFatalCatch: (): Exception$Catch => new Exception$Catch(NonFatal$.apply),
  catching,
  ignoring: (classes: readonly JavaClass[]): Exception$Catch => catching(classes).withApply(() => undefined),
  failAsValue: (classes: readonly JavaClass[], value: () => unknown): Exception$Catch =>
    catching(classes).withApply(value),
};
