import { JavaError, RuntimeException } from "../../runtime/exceptions";
import { matchError } from "../../runtime/reflection";

export class MatchError extends RuntimeException {
  static override readonly className = "scala.MatchError";

  constructor(value: unknown) {
    super(matchError(value).getMessage());
  }
}

export class NotImplementedError extends JavaError {
  static override readonly className = "scala.NotImplementedError";

  constructor(message: string = "an implementation is missing") {
    super(message);
  }
}
