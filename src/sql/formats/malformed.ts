// What becomes of a record that does not fit the schema: the three parse modes, and the column for corrupt records.
import { SparkException } from "../../engine/exceptions";
import { currentTask } from "../../engine/task-context";
import { note } from "../../runtime/environment";
import { AnalysisException } from "../analysis-exception";
import type { Row } from "../plans/data-source";
import { type DataType, type StructField, isNumeric } from "../types/data-type";
import { stringifierOf } from "../types/text";
import type { Value } from "../types/value";
import { type Options, type ParseMode, corruptColumnOf, parseModeOf } from "./options";

const SHOWN_LENGTH = 60;

export function excerpt(text: string): string {
  return JSON.stringify(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}...` : text);
}

/** Spark's message shows the values as it keeps them, so a date is a number of days. */
function internalText(value: Value, type: DataType): string {
  if (value === null) return "null";
  return type.kind === "date" || type.kind === "timestamp" ? String(value) : stringifierOf(type, "UTC")(value);
}

function likelyCause(text: string, type: DataType): string {
  if (isNumeric(type) && /^-?[\d.]+,\d+$/.test(text)) {
    return ' For decimal commas, read a DECIMAL with .option("locale", "de-DE").';
  }
  if (isNumeric(type) && text !== text.trim()) {
    return ' To drop the spaces, add .option("ignoreLeadingWhiteSpace", true).';
  }
  if (type.kind === "date" || type.kind === "timestamp") {
    return ` Its pattern goes in .option("${type.kind}Format", ...).`;
  }
  return "";
}

export class MalformedRecords {
  /** The place of the corrupt record in a row, or -1. */
  readonly corruptColumn: number;
  private readonly mode: ParseMode;
  private nulled = 0;
  private firstNulled = "";

  /** `source` names the file that is read, if the user should hear of its values that became null. */
  constructor(
    private readonly fields: readonly StructField[],
    options: Options,
    source?: string,
  ) {
    this.mode = parseModeOf(options);
    this.corruptColumn = fields.findIndex(({ name }) => name === corruptColumnOf(options));
    if (this.corruptColumn >= 0 && fields[this.corruptColumn].dataType.kind !== "string") {
      throw new AnalysisException("The field for corrupt records must be string type and nullable.");
    }
    if (source !== undefined && this.mode === "PERMISSIVE" && this.corruptColumn < 0) {
      currentTask()?.completionListeners.push(() => this.report(source));
    }
  }

  /** Counts a value that its column's type does not hold. */
  countNulled(text: string, { name, dataType }: StructField): void {
    if (this.nulled++ > 0) return;
    const cause =
      text === name ? ' If that line is a header, add .option("header", true).' : likelyCause(text, dataType);
    this.firstNulled = `${excerpt(text)} in the ${dataType.sql()} column ${name}.${cause}`;
  }

  /** What stands for a bad record, of which `partial` holds the values that could be read. */
  rowFor(partial: Value[], record: string): Row | undefined {
    if (this.mode === "DROPMALFORMED") return undefined;
    if (this.mode === "FAILFAST") throw this.failure(partial);
    if (this.corruptColumn >= 0) partial[this.corruptColumn] = record;
    return partial;
  }

  private failure(partial: Row): unknown {
    const texts = partial.map((value, column) => internalText(value, this.fields[column].dataType));
    const values = texts.filter((_, column) => column !== this.corruptColumn).join(",");
    return new SparkException(
      `[MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION] Malformed records are detected in record parsing: [${values}].\n` +
        "Parse Mode: FAILFAST. To process malformed records as null result, try setting the option 'mode' as 'PERMISSIVE'. ",
    );
  }

  private report(source: string): void {
    if (this.nulled === 0) return;
    const count = this.nulled === 1 ? "1 value was" : `${this.nulled} values were`;
    note(`${source}: ${count} read as null, as in Spark. The first is ${this.firstNulled}`);
  }
}
