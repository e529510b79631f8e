import { environment } from "../../runtime/environment";

/** Tells the user when a source's trouble begins, changes and ends, rather than at every batch. */
export class Trouble {
  private current: string | undefined = undefined;

  constructor(private readonly source: string) {}

  report(problem: string | undefined): void {
    if (problem === this.current) return;
    this.current = problem;
    const news = problem === undefined ? "reading again" : `${problem}; sparklab keeps trying`;
    environment().err(`note: ${this.source}: ${news}.\n`);
  }
}
