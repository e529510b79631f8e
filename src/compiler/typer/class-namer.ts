// Symbols for classes, traits and objects. Their members are entered when one is first looked for.
import {
  ANONYMOUS_CLASS,
  type ClassDef,
  type Expr,
  type ModuleDef,
  type ParamList,
  type Parent,
  type Template,
  apply,
  typeSplice,
} from "../syntax/trees";
import {
  caseCompanionParents,
  caseParents,
  enterCaseCompanionMembers,
  enterCopy,
  enterImplicitFactory,
} from "./case-classes";
import { checkClass } from "./class-checks";
import type { Context } from "./context";
import { objectType } from "./definitions";
import { enclosingClasses } from "./lookup";
import { constructorsOnlyDelegate } from "./members";
import { Scope } from "./scope";
import { isSubtype } from "./subtyping";
import { ClassSymbol, Completion, CyclicReference, TermSymbol } from "./symbols";
import { type Entered, declarationOf, enterParams, once, typeInside } from "./term-namer";
import { classOf, ownType, substitute, thisType, typeArgsOf, widen } from "./type-maps";
import { symbolText, typeText } from "./type-text";
import {
  type ResolvedList,
  anyRefType,
  enterTypeParams,
  methodTypeOf,
  resolveConstructor,
  resolveLists,
  resolveType,
} from "./type-trees";
import type { Call, Parameter } from "./typed-trees";
import { type Type, isErroneous } from "./types";
import { checkVariance } from "./variance-checks";

/** Enters the members that a body declares, from a syntax tree or from the library's outlines. */
export type ClassPiece = (inside: Context, cls: ClassSymbol) => readonly Entered[];

interface Constructor {
  readonly fields: readonly TermSymbol[];
  /** The parameters, and the context in which the superclass's arguments are typed. */
  readonly params: () => [() => Parameter[], Context];
}

export function enterClass(outer: Context, tree: ClassDef, scope: Scope, piece: ClassPiece): Entered {
  const cls = new ClassSymbol(tree.isTrait ? "trait" : "class", declarationOf(outer, tree), new Scope());
  const [typeParams, cx] = enterTypeParams(outer.with({ owner: undefined, method: undefined }), tree.typeParams);
  cls.typeParams = typeParams;
  if (tree.name === ANONYMOUS_CLASS) cls.enclosingClass = enclosingClasses(outer)[0]?.cls;
  cls.hasParameterList = tree.paramLists.length > 0;
  cls.companion = () => scope.terms(tree.name).find((term) => term.kind === "object")?.moduleClass;
  scope.enter(cls);

  const needsEmptyList = tree.paramLists.length === 0 || tree.paramLists[0].implicit;
  const paramLists = needsEmptyList ? [{ params: [], implicit: false }, ...tree.paramLists] : tree.paramLists;
  const lists = once(() => resolveLists(cx, paramLists));
  const fields = fieldsOf(cls, paramLists, lists);
  cls.fields = fields.slice(0, paramLists[0].params.length);
  if (!tree.isTrait) {
    const declaration = {
      name: "this",
      owner: cls,
      pos: tree.pos,
      modifiers: tree.constructorModifiers,
      linkage: cls.linkage,
    };
    cls.primaryConstructor = new TermSymbol("constructor", declaration, () =>
      methodTypeOf(typeParams, lists(), ownType(cls)),
    );
  }
  if (cls.is("implicit")) enterImplicitFactory(cls, scope);
  return enterTemplate(cx, cls, tree.template, piece, {
    fields,
    params: once(() => enterParams(cx, paramLists, lists())),
  });
}

function fieldsOf(cls: ClassSymbol, trees: readonly ParamList[], lists: () => ResolvedList[]): TermSymbol[] {
  return trees.flatMap(({ params, implicit }, listIndex) =>
    params.map(({ name, pos, modifiers: written, binding, type }, index) => {
      const modifiers = implicit ? { ...written, flags: [...written.flags, "implicit" as const] } : written;
      const declaration = { name, pos, modifiers, owner: cls, linkage: cls.linkage };
      const field = new TermSymbol(binding ?? "val", declaration, () => typeInside(lists()[listIndex].params[index]));
      field.isPlainParam = !binding && !(cls.is("case") && listIndex === 0);
      field.isByName = type?.kind === "ByNameType";
      return field;
    }),
  );
}

export function enterModule(outer: Context, tree: ModuleDef, scope: Scope, piece: ClassPiece): Entered {
  const declaration = declarationOf(outer, tree);
  const cls = new ClassSymbol("object", declaration, new Scope());
  cls.module = new TermSymbol("object", declaration, () => ownType(cls));
  cls.module.moduleClass = cls;
  cls.companion = () => {
    const type = scope.type(tree.name);
    return type instanceof ClassSymbol ? type : undefined;
  };
  scope.enter(cls.module);
  const cx = outer.with({ owner: undefined, method: undefined });
  return enterTemplate(cx, cls, tree.template, piece, { fields: [], params: () => [() => [], cx] });
}

function enterTemplate(
  cx: Context,
  cls: ClassSymbol,
  template: Template,
  piece: ClassPiece,
  constructor: Constructor,
): Entered {
  const { self } = template;
  const superContext = (): Context => constructor.params()[1];
  cls.parents = new Completion(cls, () => resolveParents(cx, cls, template.parents, superContext));
  cls.selfType = new Completion(cls, () => self?.type && resolveType(cx, self.type));

  let members: readonly Entered[] = [];
  cls.declarations.fillOnDemand(() => {
    for (const field of constructor.fields) cls.declarations.enter(field);
    members = piece(cx.binding({ cls, selfName: self?.name }).with({ owner: cls }), cls);
    enterCopy(cls);
    enterCaseCompanionMembers(cls);
  });

  return () => {
    cls.typeParams.forEach((param) => param.bounds.get());
    cls.primaryConstructor?.completion.get();
    cls.declarations.names();
    const superCall = cls.kind === "trait" ? undefined : typedSuperCall(superContext(), cls, template.parents[0]);
    checkSelfTypes(cx, cls, template.parents);
    const params = constructor.params()[0]();
    const body = members.flatMap((finish) => finish());
    checkClass(cx, cls);
    for (const field of constructor.fields) checkVariance(cx, cls, field, []);
    for (const member of body) {
      if (member.kind === "ValDef") checkVariance(cx, cls, member.symbol, []);
      if (member.kind === "DefDef") {
        checkVariance(
          cx,
          cls,
          member.symbol,
          member.params.map(({ symbol }) => symbol),
        );
      }
    }
    return [{ kind: "ClassDef", symbol: cls, params, fields: constructor.fields, superCall, body }];
  };
}

function resolveParents(cx: Context, cls: ClassSymbol, trees: readonly Parent[], superContext: () => Context): Type[] {
  if (cls.fullName === "scala.Any") return [];
  const types = trees.map((tree) => resolveParent(cx, tree, superContext));
  const written = types.flatMap((type, index) => {
    const problem = cls.linkage || isErroneous(type) ? undefined : inheritanceProblem(cls, types, index);
    if (problem) cx.error(trees[index].type.pos, problem);
    return problem || !classOf(type) ? [] : [type];
  });
  const parents = [...written, ...caseParents(cls), ...caseCompanionParents(cls)];
  const first = written[0] && classOf(written[0]);
  if (first && first.kind !== "trait") return parents;
  // A trait in first place brings its own superclass.
  const inherited = first?.parents.get()[0];
  const isRoot = !inherited || ["scala.Any", "java.lang.Object"].includes(classOf(inherited)?.fullName ?? "");
  return [isRoot ? (cls.linkage ? objectType() : anyRefType()) : inherited, ...parents];
}

/** `extends Box(3)` takes its type arguments from the call. */
function resolveParent(cx: Context, tree: Parent, superContext: () => Context): Type {
  if (tree.argLists.length === 0) return resolveType(cx, tree.type);
  const type = resolveConstructor(cx, tree.type);
  const cls = classOf(type);
  if (type.kind !== "ref" || type.args.length === type.symbol.typeParams.length) return type;
  return superContext()
    .with({ constructing: cls })
    .attempt((trial) => trial.typed(creation(type, tree))).result.type;
}

function inheritanceProblem(cls: ClassSymbol, parents: readonly Type[], index: number): string | undefined {
  const type = parents[index];
  const parent = classOf(type);
  if (!parent || parent.isSingleton) return `class type required but ${typeText(type)} found`;
  try {
    parent.parents.get();
  } catch (thrown) {
    if (thrown instanceof CyclicReference) return `illegal cyclic reference involving ${symbolText(cls)}`;
    throw thrown;
  }
  if (parents.filter((other) => classOf(other) === parent).length > 1) {
    return `${symbolText(parent)} is inherited twice`;
  }
  if (index > 0 && parent.kind !== "trait") return `${symbolText(parent)} needs to be a trait to be mixed in`;
  if (parent.is("final")) return `illegal inheritance from final ${symbolText(parent)}`;
  if (
    parent.linkage?.isStatic &&
    parent.kind === "class" &&
    !/^scala\.(?:Any|AnyVal)$|^java\.lang\.Object$/.test(parent.fullName)
  ) {
    return `sparklab does not support extending ${parent.fullName}`;
  }
  return undefined;
}

/** A trait that says `this: Animal =>` can be mixed only into an Animal. */
function checkSelfTypes(cx: Context, cls: ClassSymbol, written: readonly Parent[]): void {
  for (const parent of cls.parents.get()) {
    const trait = classOf(parent);
    const declared = trait?.selfType.get();
    const required = trait && declared && substitute(declared, trait.typeParams, typeArgsOf(parent));
    const own = widen(thisType(cls));
    if (!required || isSubtype(own, required)) continue;
    const { pos } = written.find(({ type }) => type.kind === "TypeName" && type.name === trait.name)?.type ?? cls;
    const name = typeText(parent);
    cx.error(
      pos,
      `illegal inheritance;\n self-type ${typeText(own)} does not conform to ${name}'s selftype ${name} with ${typeText(required)}`,
    );
  }
}

function creation(type: Type, { type: { pos }, argLists }: Parent): Expr {
  const lists = argLists.length > 0 ? argLists : [[]];
  return lists.reduce<Expr>((fun, args) => apply(fun, args, pos), { kind: "New", pos, type: typeSplice(type, pos) });
}

function typedSuperCall(cx: Context, cls: ClassSymbol, written: Parent | undefined): Call | undefined {
  const [superType, firstTrait] = cls.parents.get();
  const superclass = classOf(superType) as ClassSymbol;
  const isRoot = ["java.lang.Object", "scala.AnyVal", "scala.Any"].includes(superclass.fullName);
  if (isRoot) {
    const trait = written?.argLists[0]?.length && firstTrait && classOf(firstTrait);
    if (trait) cx.error(written.type.pos, `${symbolText(trait)} is a trait; does not take constructor arguments`);
    return undefined;
  }
  const call = cx.with({ constructing: superclass }).typed(creation(superType, written as Parent));
  if (call.kind !== "Call") return undefined;
  if (!superclass.linkage && call.symbol !== superclass.primaryConstructor && !constructorsOnlyDelegate(superclass)) {
    cx.error(
      call.pos,
      "sparklab does not support extending a class through an auxiliary constructor that has statements",
    );
  }
  return call;
}
