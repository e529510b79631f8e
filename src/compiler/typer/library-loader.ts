// Turns the library's outlines into symbols, one name at a time, through the same namer as users' code.
import type { Library, Outline } from "../../runtime/outline";
import { parse } from "../syntax/parser";
import type { ClassDef, Definition, Import, ModuleDef, Statement } from "../syntax/trees";
import { type ClassPiece, enterClass, enterModule } from "./class-namer";
import { Context, type Typer } from "./context";
import { installRootPackage } from "./definitions";
import { companionFor, enterSimpleDefinition, importOf } from "./namer";
import { enterPackage } from "./packages";
import { Scope } from "./scope";
import type { ClassSymbol, Linkage } from "./symbols";

const ROOT_IMPORTS = ["import _root_.java.lang._", "import _root_.scala._", "import _root_.scala.Predef._"];

/** Files repeat each other's imports, and a class's header is read for the class and again for its members. */
const snippets = new Map<string, readonly Statement[]>();

function parseSnippet<T extends Statement>(text: string): readonly T[] {
  let trees = snippets.get(text);
  if (!trees) snippets.set(text, (trees = parse(`${text}\n;`).stats));
  return trees as readonly T[];
}

export function withImports(outer: Context, imports: readonly string[]): Context {
  const trees = imports.flatMap((text) => parseSnippet<Import>(text));
  return trees.reduce((cx, tree) => cx.binding({ imported: importOf(cx, tree) }), outer);
}

/** A definition, with the context that it stands in. */
interface Located {
  readonly outline: Outline;
  readonly cx: () => Context;
}

export class LibraryLoader {
  /** Sees the top-level packages and the three imports that all Scala code has. Its errors are faults in a signature. */
  readonly rootContext: Context;
  readonly root: ClassSymbol;
  private readonly fileContexts = new Map<string, Context>();

  constructor(
    private readonly library: Library,
    typer: Typer,
  ) {
    const scope = new Scope();
    this.root = this.enterPackage("", undefined, scope);
    installRootPackage(this.root);
    const settings = { typer, library, errors: [], lateErrors: [], openImplicits: [], allowsViews: true };
    this.rootContext = withImports(new Context(settings).binding({ scope }).binding({ cls: this.root }), ROOT_IMPORTS);
  }

  private enterPackage(name: string, owner: ClassSymbol | undefined, scope: Scope): ClassSymbol {
    const cls = enterPackage(name, owner, scope);
    cls.declarations.fillOnDemand(() => this.fillPackage(cls));
    return cls;
  }

  private fillPackage(cls: ClassSymbol): void {
    const prefix = cls.fullName ? `${cls.fullName}.` : "";
    for (const name of this.library.packages.keys()) {
      const rest = name.slice(prefix.length);
      if (name.startsWith(prefix) && rest && !rest.includes(".")) this.enterPackage(rest, cls, cls.declarations);
    }
    const members = this.library.body(this.library.packages.get(cls.fullName) as number).flatMap((outline) => {
      const cx = (): Context => this.fileContext(cls, outline);
      if (outline.kind !== "package object") return [{ outline, cx }];
      const linkage = { file: outline.file as string, exportName: "package$", isStatic: false, isJava: false };
      return this.membersOf(outline, () => cx().with({ linkage }));
    });
    this.deferAll(members, cls.declarations);
  }

  private fileContext(pack: ClassSymbol, { file = "", imports = 0 }: Outline): Context {
    const key = `${pack.fullName} ${file}`;
    let cx = this.fileContexts.get(key);
    if (!cx) {
      const linkage = { file, exportName: "", isStatic: false, isJava: false };
      const inPackage = this.rootContext.binding({ cls: pack }).with({ owner: pack, linkage });
      const texts = this.library.body(imports).map(({ text }) => text);
      cx = withImports(inPackage, texts);
      this.fileContexts.set(key, cx);
    }
    return cx;
  }

  private membersOf({ body = 0 }: Outline, inside: () => Context): Located[] {
    const outlines = this.library.body(body);
    const imports = outlines.filter(({ kind }) => kind === "import").map(({ text }) => text);
    let known: Context | undefined;
    const cx = (): Context => (known ??= withImports(inside(), imports));
    return outlines.filter(({ kind }) => kind !== "import").map((outline) => ({ outline, cx }));
  }

  private deferAll(members: readonly Located[], scope: Scope): void {
    const byName = new Map<string, Located[]>();
    for (const member of members) {
      const namesakes = byName.get(member.outline.name);
      if (namesakes) namesakes.push(member);
      else byName.set(member.outline.name, [member]);
    }
    for (const [name, namesakes] of byName) {
      const implicit = namesakes.find(({ outline }) => outline.implicit)?.outline.implicit;
      scope.defer(name, implicit, () => this.enterAll(namesakes, scope));
    }
  }

  private enterAll(namesakes: readonly Located[], scope: Scope): void {
    const ofKind = (kind: Outline["kind"]): Located[] => namesakes.filter(({ outline }) => outline.kind === kind);
    for (const { outline, cx } of [...ofKind("term"), ...ofKind("type")]) {
      const trees = parseSnippet<Exclude<Definition, ClassDef | ModuleDef>>(outline.text);
      const tree = trees.find(({ name }) => name === outline.name);
      if (tree) enterSimpleDefinition(cx(), tree, scope);
    }
    const [classes, objects] = [ofKind("class"), ofKind("object")];
    const cls = classes.length > 0 ? this.enterPieces(classes, scope) : undefined;
    if (objects.length > 0) this.enterPieces(objects, scope);
    else if (cls?.kind === "ClassDef" && cls.modifiers.flags.includes("case")) {
      const companion = companionFor(cls);
      enterModule(classes[0].cx().with({ linkage: linkageOf(classes[0].cx(), companion) }), companion, scope, () => []);
    }
  }

  /** Enters a class or an object, of which all pieces but one only add members. */
  private enterPieces(pieces: readonly Located[], scope: Scope): ClassDef | ModuleDef {
    const headerOf = ({ outline }: Located): ClassDef | ModuleDef =>
      parseSnippet<ClassDef | ModuleDef>(outline.text)[0];
    const main = pieces.find(({ outline }) => !outline.partial) ?? pieces[0];
    const tree = headerOf(main);
    const fill: ClassPiece = (_inside, cls) => {
      const members = pieces.flatMap((piece) =>
        this.membersOf(piece.outline, () => insideOf(piece.cx(), headerOf(piece), cls)),
      );
      this.deferAll(members, cls.declarations);
      return [];
    };
    const cx = main.cx().with({ linkage: linkageOf(main.cx(), tree) });
    if (tree.kind === "ClassDef") enterClass(cx, tree, scope, fill);
    else enterModule(cx, tree, scope, fill);
    return tree;
  }
}

function linkageOf({ settings }: Context, tree: ClassDef | ModuleDef): Linkage {
  const outer = settings.linkage as Linkage;
  const annotation = (wanted: string): { argument?: string } | undefined =>
    tree.modifiers.annotations.find(({ name }) => name === wanted);
  const isTopLevel = outer.exportName === "" || outer.exportName === "package$";
  const name = annotation("js")?.argument ?? tree.name;
  const isObject = tree.kind === "ModuleDef";
  return {
    file: outer.file,
    exportName: `${isTopLevel ? "" : outer.exportName.replace(/\$?$/, "$")}${name}${isObject && !name.endsWith("$") ? "$" : ""}`,
    isStatic: !isObject && annotation("static") !== undefined,
    isJava: annotation("java") !== undefined,
  };
}

/** A piece may give the class's type parameters other names. */
function insideOf(outer: Context, header: ClassDef | ModuleDef, cls: ClassSymbol): Context {
  const scope = new Scope();
  if (header.kind === "ClassDef") {
    header.typeParams.forEach(({ name }, index) => scope.enterType(name, cls.typeParams[index]));
  }
  const linkage = linkageOf(outer, header);
  return outer
    .binding({ scope })
    .binding({ cls })
    .with({ owner: cls, linkage: { ...linkage, isJava: linkage.isJava || !!cls.linkage?.isJava } });
}
