// The JUnit XML that CI servers and autograders read: a suite for each file, and a case for each exchange.
import { painter } from "../shell/colour";
import type { ExchangeResult } from "./replay";
import { type FileResult, describeFailure } from "./report";

/** XML has no way to write most control characters, or half a surrogate pair. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(text: string): string {
  return text.replace(UNWRITABLE, "\ufffd").replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `content` is XML. */
function element(name: string, attributes: Record<string, string | number>, content = ""): string {
  const opening = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escape(String(value))}"`)];
  return content === "" ? `<${opening.join(" ")}/>\n` : `<${opening.join(" ")}>${content}</${name}>\n`;
}

function testCase(path: string, exchange: ExchangeResult): string {
  const { line, input, status, reason = "the reply differs" } = exchange;
  const attributes = { name: `${line}: ${input.split("\n")[0].trim()}`, classname: path, file: path, line };
  if (status === "passed") return element("testcase", attributes);
  if (status === "skipped") return element("testcase", attributes, element("skipped", { message: reason }));
  const diff = escape(describeFailure(path, exchange, painter(false)));
  return element("testcase", attributes, element("failure", { message: reason }, diff));
}

function countsOf(files: readonly FileResult[]): Record<string, string | number> {
  const exchanges = files.flatMap((file) => file.exchanges);
  const errors = files.filter(({ error }) => error).length;
  return {
    tests: exchanges.length + errors,
    failures: exchanges.filter(({ status }) => status === "failed").length,
    errors,
    skipped: exchanges.filter(({ status }) => status === "skipped").length,
    time: files.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  };
}

function testSuite(file: FileResult): string {
  const { path, exchanges, error } = file;
  const cases = exchanges.map((exchange) => testCase(path, exchange));
  if (error) cases.push(element("testcase", { name: path, classname: path }, element("error", { message: error })));
  return element("testsuite", { name: path, ...countsOf([file]) }, `\n${cases.join("")}`);
}

export function junitReport(files: readonly FileResult[]): string {
  const suites = element("testsuites", { name: "sparklab", ...countsOf(files) }, `\n${files.map(testSuite).join("")}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${suites}`;
}
