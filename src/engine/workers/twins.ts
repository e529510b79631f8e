// Some of a user's definitions must keep their identity on a worker, from task to task: classes, the traits and functions
// that classes captured, and an application's objects. The worker makes a twin of each once. What a twin captured, or
// holds in its fields, is sent again with each stage, since a `var` among it may have changed.
import {
  type Captures,
  type Closure,
  type OpenClosure,
  defineClass,
  isClosure,
  isUserClass,
  reopen,
} from "../../runtime/closure";
import type { Serialized } from "../serialization/format";
import {
  type Name,
  type Naming,
  type Portable,
  fromPortable,
  nameOf,
  toPortable,
  valueNamed,
} from "../serialization/portable";
import { deserialize, serialize } from "../serialization/serialize";
import { isUserSingleton } from "../serialization/value-writer";

type Recipe =
  | { readonly kind: "function"; readonly source: string }
  | { readonly kind: "class"; readonly source: string; readonly serial: number }
  | { readonly kind: "object"; readonly type: number };

interface Original {
  readonly key: number;
  readonly recipe: Recipe;
  /** Each captured variable or field, with its value's name if it has one. Those suffice to define a class. */
  readonly named: ReadonlyMap<string, Name | undefined>;
  /** The entries of those that have no name. */
  readonly rest: Portable;
}

export interface Shipment {
  readonly content: Portable;
  readonly originals: readonly Original[];
}

const keys = new WeakMap<object, number>();
let lastKey = 0;

/** The driver's side, for one worker during one stage. */
export class TwinExporter implements Naming {
  private readonly met = new Map<number | string, object>();
  private unsent: object[] = [];

  keyOf(value: object): number | undefined {
    if (!isUserClass(value) && !isUserSingleton(value) && !isClosure(value)) return undefined;
    const key = keys.get(value) ?? ++lastKey;
    keys.set(value, key);
    if (!this.met.has(key)) this.unsent.push(value);
    this.met.set(key, value);
    return key;
  }

  valueFor(key: number | string): object | undefined {
    return this.met.get(key);
  }

  ship(value: Serialized): Shipment {
    const content = toPortable(value, this);
    const originals: Original[] = [];
    // Describing one may meet more.
    for (const original of this.unsent) originals.push(this.describe(original));
    this.unsent = [];
    return { content, originals };
  }

  private describe(value: object): Original {
    const code = isUserClass(value) ? value.definition : value;
    const parts = Object.entries(isClosure(code) ? code.captures() : value);
    const named = new Map(parts.map(([variable, part]) => [variable, nameOf(part, this)]));
    const unnamed = parts.filter(([variable]) => !named.get(variable));
    const rest = toPortable(serialize(unnamed, "exact"), this);
    return { key: keys.get(value) as number, recipe: this.recipeOf(value), named, rest };
  }

  private recipeOf(value: object): Recipe {
    if (isUserClass(value)) return { kind: "class", source: value.definition.toString(), serial: value.serial };
    if (isClosure(value)) return { kind: "function", source: value.toString() };
    return { kind: "object", type: this.keyOf(value.constructor) as number };
  }
}

interface Twin extends Pick<OpenClosure, "fill"> {
  readonly value: object;
}

/** Functions first, for a class applies its traits; then classes, each after those that it extends; then objects. */
function rank({ recipe }: Original): number {
  if (recipe.kind === "class") return recipe.serial;
  return recipe.kind === "function" ? -1 : Number.MAX_SAFE_INTEGER;
}

/** The worker's side. */
export class TwinImporter implements Naming {
  private readonly twins = new Map<number | string, Twin>();
  private readonly twinKeys = new Map<object, number>();

  /** `onShared` hears how to read each state that all the tasks of this thread will share. */
  constructor(private readonly onShared: (read: () => unknown) => void) {}

  keyOf(value: object): number | undefined {
    return this.twinKeys.get(value);
  }

  valueFor(key: number | string): object | undefined {
    return this.twins.get(key)?.value;
  }

  receive({ content, originals }: Shipment): Serialized {
    for (const original of originals.toSorted((a, b) => rank(a) - rank(b))) {
      if (this.twins.has(original.key)) continue;
      const twin = this.create(original);
      this.twins.set(original.key, twin);
      this.twinKeys.set(twin.value, original.key);
    }
    for (const original of originals) {
      const { value, fill } = this.twins.get(original.key) as Twin;
      const rest = deserialize<[string, unknown][]>(fromPortable(original.rest, this));
      fill({ ...this.namedValues(original), ...Object.fromEntries(rest) });
      this.onShared(() => (original.recipe.kind === "object" ? Object.values(value) : rest));
    }
    return fromPortable(content, this);
  }

  private namedValues({ named }: Original): Captures {
    return Object.fromEntries([...named].map(([variable, name]) => [variable, name && valueNamed(name, this)]));
  }

  private create(original: Original): Twin {
    const { recipe, named } = original;
    if (recipe.kind === "object") {
      const value = Object.create((this.valueFor(recipe.type) as Closure).prototype) as object;
      return { value, fill: (fields) => Object.assign(value, fields) };
    }
    const { code, fill } = reopen(recipe.source, [...named.keys()]);
    fill(this.namedValues(original));
    return { value: recipe.kind === "class" ? defineClass(code as () => object) : code, fill };
  }
}
