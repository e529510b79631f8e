// The methods of Function1 to Function22, whose signatures the build generates. Each result is compiled from text, as
// users' lambdas are, so that it too can be copied for a task and sent to a worker.
import { type AnyFunction, type Captures, reopen } from "../../runtime/closure";
import { productElements } from "../../runtime/product";
import { registerStatics } from "../../runtime/statics";

// Under this name, a worker that meets the helper first knows which file to load.
registerStatics("library:scala/functions", { productElements });

function closureOf(source: string, captures: Captures): AnyFunction {
  const { code, fill } = reopen(source, Object.keys(captures));
  fill(captures);
  return code;
}

function curried(arity: number): (f: AnyFunction) => AnyFunction {
  const params = Array.from({ length: arity }, (_, index) => `x${index}`);
  return (f) => closureOf(`${params.join(" => ")} => f(${params.join(", ")})`, { f });
}

export const FunctionN = {
  andThen: (f: AnyFunction, g: AnyFunction): AnyFunction => closureOf("(x) => g(f(x))", { f, g }),
  compose: (f: AnyFunction, g: AnyFunction): AnyFunction => closureOf("(x) => f(g(x))", { f, g }),
  tupled: (f: AnyFunction): AnyFunction => closureOf("(x) => f(...productElements(x))", { f, productElements }),
  ...Object.fromEntries(Array.from({ length: 21 }, (_, index) => [`curried${index + 2}`, curried(index + 2)])),
};
