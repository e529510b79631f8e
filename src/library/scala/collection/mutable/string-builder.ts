import { BoxedChar } from "../../../../runtime/boxes";
import { type Elements, elementsOf } from "../../../../runtime/collection/iterable";
import { StringBuilder as Text, stringOfChars } from "../../../../runtime/collection/strings";
import { StringIndexOutOfBoundsException } from "../../../../runtime/exceptions";
import { stringOf } from "../../../../runtime/reflection";

function checkRange(self: Text, start: number, end: number): void {
  if (start >= 0 && start <= end && end <= self.length()) return;
  throw new StringIndexOutOfBoundsException(`start ${start}, end ${end}, length ${self.length()}`);
}

function replace(self: Text, start: number, end: number, text: string): Text {
  checkRange(self, start, Math.min(end, self.length()));
  return self.splice(start, end, text);
}

function insert(self: Text, index: number, value: unknown): Text {
  if (index < 0 || index > self.length()) {
    throw new StringIndexOutOfBoundsException(`offset ${index}, length ${self.length()}`);
  }
  return self.splice(index, index, stringOf(value));
}

function setLength(self: Text, length: number): void {
  if (length < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${length}`);
  self.repr = self.repr.slice(0, length).padEnd(length, "\0");
}

export const StringBuilder = {
  create: (...capacityOrText: (number | string)[]): Text => new Text(capacityOrText.find((x) => typeof x === "string")),
  length: (self: Text): number => self.length(),
  "length_=": setLength,
  isEmpty: (self: Text): boolean => self.isEmpty(),
  append: (self: Text, value: unknown): Text => self.append(stringOf(value)),
  appendAll: (self: Text, chars: Elements<BoxedChar>): Text => self.addAll(elementsOf(chars)),
  insert,
  insertAll: (self: Text, index: number, chars: Elements<BoxedChar>): Text =>
    insert(self, index, stringOfChars(elementsOf(chars))),
  delete: (self: Text, start: number, end: number): Text => replace(self, start, end, ""),
  deleteCharAt(self: Text, index: number): Text {
    self.apply(index);
    return self.splice(index, index + 1, "");
  },
  replace,
  charAt: (self: Text, index: number): number => self.apply(index).value,
  setCharAt: (self: Text, index: number, char: number): void => self.update(index, new BoxedChar(char)),
  setLength,
  substring(self: Text, start: number, end = self.length()): string {
    checkRange(self, start, end);
    return self.repr.slice(start, end);
  },
  indexOfText: (self: Text, text: string, from?: number): number => self.repr.indexOf(text, from),
  lastIndexOfText: (self: Text, text: string): number => self.repr.lastIndexOf(text),
  reverseContents: (self: Text): Text => self.splice(0, self.length(), [...self.repr].reverse().join("")),
};

export const StringBuilder$ = {
  newBuilder: (): Text => new Text(),
};
