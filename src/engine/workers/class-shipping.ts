// A user's class crosses to a worker as the closure that defined it. The worker defines a twin once, and is sent the
// closure's captured values again with each stage, since a `var` among them may have changed.
import { type Captures, type OpenClosure, type UserClass, defineClass, reopen } from "../../runtime/closure";
import type { Serialized } from "../serialization/format";
import {
  type ClassNaming,
  type Name,
  type Portable,
  fromPortable,
  nameOf,
  toPortable,
  valueNamed,
} from "../serialization/portable";
import { deserialize, serialize } from "../serialization/serialize";

interface ClassDefinition {
  readonly serial: number;
  readonly source: string;
  /** By each captured variable, its value's name if it has one. Those suffice to define the class. */
  readonly named: ReadonlyMap<string, Name | undefined>;
  readonly captures: Portable;
}

export interface Shipment {
  readonly content: Portable;
  readonly classes: readonly ClassDefinition[];
}

/** The driver's side, for one worker during one stage. */
export class ClassExporter implements ClassNaming {
  private readonly met = new Map<number | string, UserClass>();
  private unsent: UserClass[] = [];

  keyOf(type: UserClass): number {
    if (!this.met.has(type.serial)) this.unsent.push(type);
    this.met.set(type.serial, type);
    return type.serial;
  }

  classOf(serial: number | string): UserClass | undefined {
    return this.met.get(serial);
  }

  ship(value: Serialized): Shipment {
    const content = toPortable(value, this);
    const classes: ClassDefinition[] = [];
    // Describing one class may meet more.
    for (const type of this.unsent) classes.push(this.describe(type));
    this.unsent = [];
    return { content, classes: classes.sort((a, b) => a.serial - b.serial) };
  }

  private describe({ serial, definition }: UserClass): ClassDefinition {
    const captured = Object.entries(definition.captures());
    return {
      serial,
      source: definition.toString(),
      named: new Map(captured.map(([name, value]) => [name, Array.isArray(value) ? undefined : nameOf(value, this)])),
      captures: toPortable(serialize(captured, "exact"), this),
    };
  }
}

/** The worker's side. */
export class ClassImporter implements ClassNaming {
  private readonly twins = new Map<number | string, { type: UserClass; definition: OpenClosure }>();
  private readonly serials = new Map<UserClass, number>();

  /** `onShared` hears of each value that all the tasks of this thread will share. */
  constructor(private readonly onShared: (value: unknown) => void) {}

  keyOf(type: UserClass): number | undefined {
    return this.serials.get(type);
  }

  classOf(serial: number | string): UserClass | undefined {
    return this.twins.get(serial)?.type;
  }

  receive({ content, classes }: Shipment): Serialized {
    for (const shipped of classes) if (!this.twins.has(shipped.serial)) this.define(shipped);
    for (const { serial, captures } of classes) {
      const captured = deserialize<[string, unknown][]>(fromPortable(captures, this));
      this.twins.get(serial)?.definition.fill(Object.fromEntries(captured));
      this.onShared(captured);
    }
    return fromPortable(content, this);
  }

  private define({ serial, source, named }: ClassDefinition): void {
    const definition = reopen(source, [...named.keys()]);
    const values: Captures = Object.fromEntries(
      [...named].map(([variable, name]) => [variable, name && valueNamed(name, this)]),
    );
    definition.fill(values);
    const type = defineClass(definition.code as () => object) as UserClass;
    this.twins.set(serial, { type, definition });
    this.serials.set(type, serial);
  }
}
