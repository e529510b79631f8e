import { bound } from "../../../engine/bound";
import type { Pairs } from "../../../engine/operations/pairs";
import type { Partitioner } from "../../../engine/partitioner";
import { clean } from "../../../engine/serialization/serialize";
import { type Option, Some } from "../../../runtime/option";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { registerStatics } from "../../../runtime/statics";
import type { Mapping } from "../../../streaming/map-with-state";
import { State } from "../../../streaming/state";
import { type Duration, Time, millisOf } from "./time";

export { State };

type Plain = (key: unknown, value: Option, state: State) => unknown;
type Timed = (time: Time, key: unknown, value: Option, state: State) => Option;

export class StateSpec extends ScalaObject {
  static override readonly className = "org.apache.spark.streaming.StateSpecImpl";
  initial: Pairs | undefined = undefined;
  how: number | Partitioner | undefined = undefined;
  timeLimit: number | undefined = undefined;

  constructor(readonly map: Mapping["map"]) {
    super();
  }

  initialState(rdd: Pairs): this {
    this.initial = rdd;
    return this;
  }

  numPartitions(how: number | Partitioner): this {
    this.how = how;
    return this;
  }

  timeout(idleDuration: Duration): this {
    this.timeLimit = millisOf(idleDuration);
    return this;
  }

  override toString(): string {
    return `StateSpecImpl(${stringOf(this.map)})`;
  }
}

function callPlain(f: Plain, _time: number, key: unknown, value: Option, state: State): Option {
  return new Some(f(key, value, state));
}

function callTimed(f: Timed, time: number, key: unknown, value: Option, state: State): Option {
  return f(new Time(time), key, value, state);
}

export const StateSpec$ = {
  function: (f: Plain) => new StateSpec(bound(callPlain, clean(f))),
  function$timed: (f: Timed) => new StateSpec(bound(callTimed, clean(f))),
};

registerStatics("streaming", { callPlain, callTimed });
