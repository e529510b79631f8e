import { Throwable } from "../../../../runtime/exceptions";
import { ScalaObject } from "../../../../runtime/scala-object";

class BreakControl extends Throwable {
  static override readonly className = "scala.util.control.BreakControl";

  constructor(readonly origin: Breaks) {
    super();
  }
}

export class Breaks extends ScalaObject {
  static override readonly className: string = "scala.util.control.Breaks";
  static readonly shared = true;

  breakable(body: () => void): void {
    try {
      body();
    } catch (thrown) {
      if (!(thrown instanceof BreakControl && thrown.origin === this)) throw thrown;
    }
  }

  break(): never {
    throw new BreakControl(this);
  }
}

export const Breaks$ = new Breaks();
