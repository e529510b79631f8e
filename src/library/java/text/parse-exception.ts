import { Exception } from "../../../runtime/exceptions";

export class ParseException extends Exception {
  static override readonly className = "java.text.ParseException";

  constructor(
    message: string,
    private readonly errorOffset: number,
  ) {
    super(message);
  }

  getErrorOffset(): number {
    return this.errorOffset;
  }
}
