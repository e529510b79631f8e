import { formatText } from "../java/lang/string";
import { Console$ } from "./console";

export const Predef$ = {
  print: Console$.print,
  newLine: Console$.newLine,
  println: Console$.println,
  printf: Console$.printf,
  StringFormat: <A>(self: A): A => self,
};

export const Predef$StringFormat = {
  formatted: (self: unknown, format: string): string => formatText(format, [self]),
};
