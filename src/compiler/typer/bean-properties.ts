// `@BeanProperty var name` also defines `getName` and `setName`.
import {
  type ClassDef,
  type DefDef,
  type ModuleDef,
  NO_MODIFIERS,
  type Param,
  type Statement,
  type ValDef,
  ident,
} from "../syntax/trees";

const GETTER_PREFIXES = new Map([
  ["BeanProperty", "get"],
  ["BooleanBeanProperty", "is"],
]);

function accessorsOf({ name, pos, type, modifiers }: Param | ValDef, isMutable: boolean): DefDef[] {
  const [prefix] = modifiers.annotations.flatMap((annotation) => GETTER_PREFIXES.get(annotation.name) ?? []);
  if (!prefix) return [];
  const suffix = name.charAt(0).toUpperCase() + name.slice(1);
  const method = (name: string, params: Param[], body: DefDef["body"]): DefDef => {
    const paramLists = [{ params, implicit: false }];
    return { kind: "DefDef", pos, modifiers: NO_MODIFIERS, name, typeParams: [], paramLists, body };
  };
  const getter = method(prefix + suffix, [], ident(name, pos));
  if (!isMutable) return [getter];
  const param: Param = {
    name: "x$1",
    pos,
    modifiers: NO_MODIFIERS,
    type: type ?? { kind: "TypeOf", pos, value: ident(name, pos) },
  };
  const assignment = { kind: "Assign", pos, target: ident(name, pos), value: ident(param.name, pos) } as const;
  return [getter, method(`set${suffix}`, [param], assignment)];
}

/** The statements of the body, and after them the accessors. */
export function withBeanAccessors(tree: ClassDef | ModuleDef): readonly Statement[] {
  const { body } = tree.template;
  const params = tree.kind === "ClassDef" ? tree.paramLists.flatMap((list) => list.params) : [];
  return [
    ...body,
    ...params.flatMap((param) => accessorsOf(param, param.binding === "var")),
    ...body.flatMap((stat) => (stat.kind === "ValDef" ? accessorsOf(stat, stat.mutable) : [])),
  ];
}
