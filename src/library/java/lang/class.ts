import { type JavaClass, ancestorsOf } from "../../../runtime/java-class";
import { isInstance } from "../../../runtime/reflection";

/** A `$` that separates a nested class from its owner, as opposed to one that spells an operator or ends an object. */
const NESTING = /\$(?=[A-Z])/g;

/** Spells an array class as `int[]`, and any other class as `spell` does. */
function withBrackets(type: JavaClass, spell: (name: string) => string): string {
  const component = type.getComponentType();
  return component ? `${withBrackets(component, spell)}[]` : spell(type.name);
}

export const Class = {
  getName: (self: JavaClass): string => self.name,
  getTypeName: (self: JavaClass): string => withBrackets(self, (name) => name),
  getCanonicalName: (self: JavaClass): string => withBrackets(self, (name) => name.replace(NESTING, ".")),
  getSimpleName: (self: JavaClass): string =>
    withBrackets(self, (name) => name.replace(NESTING, ".").replace(/^.*\./, "")),
  getPackageName: (self: JavaClass): string => Class.getTypeName(self).replace(/\.?[^.]*$/, ""),
  getComponentType: (self: JavaClass): JavaClass | null => self.getComponentType(),
  isArray: (self: JavaClass): boolean => self.name.startsWith("["),
  isPrimitive: (self: JavaClass): boolean => self.isPrimitive(),
  isInstance: (self: JavaClass, value: unknown): boolean => isInstance(value, self.name),
  isAssignableFrom: (self: JavaClass, other: JavaClass): boolean => ancestorsOf(other.name).has(self.name),
};
