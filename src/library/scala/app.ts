import { ScalaObject } from "../../runtime/scala-object";

/** Mixed into users' objects, so it has no constructor to set its fields. */
export class App extends ScalaObject {
  private bodies?: (() => void)[];
  private arguments?: string[];

  delayedInit(body: () => void): void {
    (this.bodies ??= []).push(body);
  }

  args(): string[] | null {
    return this.arguments ?? null;
  }

  main(args: string[]): void {
    this.arguments = args;
    for (const body of this.bodies ?? []) body();
  }
}
