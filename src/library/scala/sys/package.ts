import { mapOf } from "../../../runtime/collection/immutable-map";
import type { ScalaMap } from "../../../runtime/collection/map";
import { environment, perShell } from "../../../runtime/environment";
import { RuntimeException } from "../../../runtime/exceptions";
import { Tuple2 } from "../../../runtime/tuples";
import { System$, Thread, systemProperties } from "../../java/lang/system";

const shutdownHooks = perShell((): Thread[] => [], { closed: (hooks) => hooks.forEach((hook) => hook.start()) });

export const package$ = {
  error(message: string): never {
    throw new RuntimeException(message);
  },
  exit: (status: number = 0): never => System$.exit(status),
  env: (): ScalaMap<string, unknown> =>
    mapOf(Object.entries(environment().variables).map(([name, value]) => new Tuple2(name, value))),
  props: systemProperties,
  addShutdownHook(body: () => unknown): Thread {
    const hook = new Thread({ run: body }, `shutdownHook${shutdownHooks().length + 1}`);
    shutdownHooks().push(hook);
    return hook;
  },
};
