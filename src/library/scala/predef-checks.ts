import { IllegalArgumentException, type Throwable } from "../../runtime/exceptions";
import { stringOf } from "../../runtime/reflection";
import { AssertionError } from "../java/lang/exceptions";
import { NotImplementedError } from "./exceptions";

type Check = (holds: boolean, message?: () => unknown) => void;

function check(noun: string, failure: typeof Throwable): Check {
  return (holds, message) => {
    if (!holds) throw new failure(message ? `${noun} failed: ${stringOf(message())}` : `${noun} failed`);
  };
}

export const Predef$ = {
  require: check("requirement", IllegalArgumentException),
  assert: check("assertion", AssertionError),
  assume: check("assumption", AssertionError),
  "???"(): never {
    throw new NotImplementedError("an implementation is missing");
  },
  Ensuring: <A>(self: A): A => self,
};

export const Predef$Ensuring = {
  ensuring<A>(self: A, condition: boolean | ((x: A) => boolean), message?: () => unknown): A {
    Predef$.assert(typeof condition === "boolean" ? condition : condition(self), message);
    return self;
  },
};
