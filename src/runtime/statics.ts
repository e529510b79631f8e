// Statics are the values that every thread has its own twin of: library exports, runtime helpers, the engine's classes.
// They are never copied, and they cross between threads by name.

const valuesByName = new Map<string, object>();
const namesByValue = new Map<object, string>();
const resolvers: ((name: string) => unknown)[] = [];

export function registerStatic(name: string, value: object): void {
  valuesByName.set(name, value);
  if (!namesByValue.has(value)) namesByValue.set(value, name);
}

/** Registers each class, function, object and symbol among `members` as `area/member`. */
export function registerStatics(area: string, members: object): void {
  for (const [name, value] of Object.entries(members)) {
    if (Object(value) === value || typeof value === "symbol") registerStatic(`${area}/${name}`, value as object);
  }
}

export function staticNameOf(value: object): string | undefined {
  return namesByValue.get(value);
}

/** Adds a way to load a static that this thread has not met. It gives the value, or registers it, or does neither. */
export function declareStaticResolver(resolve: (name: string) => unknown): void {
  resolvers.push(resolve);
}

export function staticNamed(name: string): object | undefined {
  for (const resolve of resolvers) {
    if (valuesByName.has(name)) break;
    const value = resolve(name);
    if (value !== undefined) registerStatic(name, value as object);
  }
  return valuesByName.get(name);
}

let registerRemaining: (() => void) | undefined;

/** Gives a slow way to register statics that nothing has asked for by name, such as the classes inside the library. */
export function declareRemainingStatics(register: () => void): void {
  registerRemaining = register;
}

/** False if there is nothing more to register. */
export function registerRemainingStatics(): boolean {
  const register = registerRemaining;
  registerRemaining = undefined;
  register?.();
  return register !== undefined;
}
