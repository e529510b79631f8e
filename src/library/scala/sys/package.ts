import { perShell } from "../../../runtime/environment";
import { RuntimeException } from "../../../runtime/exceptions";
import { System$, environmentVariables, systemProperties } from "../../java/lang/system";
import { Thread } from "../../java/lang/thread";

const shutdownHooks = perShell((): Thread[] => [], { closed: (hooks) => hooks.forEach((hook) => hook.start()) });

export const package$ = {
  error(message: string): never {
    throw new RuntimeException(message);
  },
  exit: (status: number = 0): never => System$.exit(status),
  env: environmentVariables,
  props: systemProperties,
  addShutdownHook(body: () => unknown): Thread {
    const hook = new Thread({ run: body }, `shutdownHook${shutdownHooks().length + 1}`);
    shutdownHooks().push(hook);
    return hook;
  },
};
