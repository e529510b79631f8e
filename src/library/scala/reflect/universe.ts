import { type List, listOf } from "../../../runtime/collection/list";
import { hashCode } from "../../../runtime/equality";
import { ScalaObject } from "../../../runtime/scala-object";
import type { TypeTag } from "../../../runtime/type-tag";

function isSameType(a: TypeTag, b: TypeTag): boolean {
  return a.name === b.name && a.args.every((arg, index) => isSameType(arg, b.args[index]));
}

export class universe$Type extends ScalaObject {
  static override readonly className = "scala.reflect.api.Types$TypeApi";

  constructor(private readonly tag: TypeTag) {
    super();
  }

  "=:="(that: universe$Type): boolean {
    return isSameType(this.tag, that.tag);
  }

  typeArgs(): List<universe$Type> {
    return listOf(this.tag.args.map(typeOf));
  }

  override equals(that: unknown): boolean {
    return that instanceof universe$Type && that.tag.text === this.tag.text;
  }

  override hashCode(): number {
    return hashCode(this.tag.text);
  }

  override toString(): string {
    return this.tag.text;
  }
}

function typeOf(tag: TypeTag): universe$Type {
  return new universe$Type(tag);
}

export const universe$TypeTag = { tpe: typeOf };

export const universe$ = { typeOf, typeTag: (tag: TypeTag): TypeTag => tag };
