import { perShell } from "../../../runtime/environment";
import { parseDouble, parseFloat, parseInt, parseLong } from "../../../runtime/text/parse-number";
import { EOFException } from "../../../storage/exceptions";
import { InputStreamReader } from "../../java/io/readers";
import { standardInput } from "../../java/io/standard-streams";
import { String as JavaString } from "../../java/lang/string";
import { Console$ } from "../console";

const reader = perShell(() => new InputStreamReader(standardInput()));

function reading<T>(convert: (line: string) => T): () => T {
  return () => {
    const line = reader().readLine();
    if (line === null) throw new EOFException("Console has reached end of input");
    return convert(line);
  };
}

export const StdIn$ = {
  readLine(prompt: string = "", args: unknown[] = []): string | null {
    Console$.printf(prompt, args);
    return reader().readLine();
  },
  readBoolean: reading((line) => /^(?:true|t|yes|y)$/i.test(line)),
  readChar: reading((line) => JavaString.charAt(line, 0)),
  readInt: reading(parseInt),
  readLong: reading(parseLong),
  readFloat: reading(parseFloat),
  readDouble: reading(parseDouble),
};
