import { ScalaObject } from "../../runtime/scala-object";

export class Predef$Evidence extends ScalaObject {
  static override readonly className = "scala.Predef$$less$colon$less";
  static readonly shared = true;

  apply<A>(x: A): A {
    return x;
  }

  override toString(): string {
    return "<function1>";
  }
}

export const EVIDENCE = new Predef$Evidence();
export const Predef$ = { $conforms: (): Predef$Evidence => EVIDENCE };
export const Predef$Equality$ = { tpEquals: (): Predef$Evidence => EVIDENCE };
