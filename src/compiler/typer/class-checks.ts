// The rules of overriding, checked once a class is typed.
import type { Context } from "./context";
import { isPrivate, matches, membersOfClass, overriddenBy } from "./members";
import { isSubtype } from "./subtyping";
import type { ClassSymbol, TermSymbol } from "./symbols";
import { isSubclass, linearization, seenFrom, thisType } from "./type-maps";
import { declarationText, locatedText, memberTypeText, symbolText, typeText } from "./type-text";
import { finalResult, isErroneous } from "./types";

export function checkClass(cx: Context, cls: ClassSymbol): void {
  const caseAncestor = cls.is("case") && linearization(cls).find((base) => base !== cls && base.is("case"));
  if (caseAncestor) {
    const advice = "To overcome this limitation, use extractors to pattern match on non-leaf nodes.";
    cx.error(
      cls.pos,
      `case ${symbolText(cls)} has case ancestor ${caseAncestor.name}, but case-to-case inheritance is prohibited. ${advice}`,
    );
  }
  const own = cls.declarations.allTerms().filter((member) => !member.generated && member.kind !== "constructor");
  for (const member of own) {
    checkOverriding(cx, cls, member);
    const twin = own.find(
      (other) => other.id < member.id && other.name === member.name && matches(other, member, thisType(cls)),
    );
    if (twin) {
      const message = `${symbolText(member)} is defined twice;\n  the conflicting ${symbolText(twin)} was defined`;
      cx.settings.errors.push({ pos: member.pos, message, earlier: twin.pos });
    }
  }
  checkInherited(cx, cls);
  if (cls.kind !== "trait" && !cls.is("abstract")) checkConcrete(cx, cls);
}

function inheritedText(cls: ClassSymbol, member: TermSymbol): string {
  if (member.owner === cls) return symbolText(member);
  const type = seenFrom(member.info, thisType(cls), member);
  const located = locatedText(member).replace(/ in class Any$/, " in class Object");
  return `${located} of type ${member.kind === "def" ? memberTypeText(member, type) : memberTypeText(member, type).replace("=> ", "")}`;
}

/** The signatures mark only the abstract members that subclasses have to define, so others get the benefit of the doubt. */
function isKnownConcrete(member: TermSymbol): boolean {
  const { fullName } = member.owner as ClassSymbol;
  return !member.isAbstract && (!member.linkage || fullName === "scala.Any" || fullName === "java.lang.Object");
}

function checkOverriding(cx: Context, cls: ClassSymbol, member: TermSymbol): void {
  const inherited = overriddenBy(member);
  if (inherited.length === 0 && member.is("override")) {
    const isReal = linearization(cls).some(
      (base) => base.linkage && cx.settings.library.hasRealMember(base.jvmName, member.name),
    );
    if (!isReal && !cls.selfType.get()) cx.lateError(member.pos, `${symbolText(member)} overrides nothing`);
  }
  for (const other of inherited) {
    const problem = overridingProblem(cls, member, other);
    if (problem) {
      return cx.lateError(member.pos, `overriding ${inheritedText(cls, other)};\n ${symbolText(member)} ${problem}`);
    }
  }
}

function overridingProblem(cls: ClassSymbol, member: TermSymbol, other: TermSymbol): string | undefined {
  if (member.is("private")) return "has weaker access privileges; it should not be private";
  if (other.is("final")) return "cannot override final member";
  if (!member.is("override") && !member.isAbstract && isKnownConcrete(other)) return "needs `override' modifier";
  if (other.kind === "var" && !other.isAbstract) return "cannot override a mutable variable";
  if (other.kind === "val" && !member.isStable && !other.linkage) return "needs to be a stable, immutable value";
  const [own, expected] = [member.info, seenFrom(other.info, thisType(cls), other)];
  const isComparable = own.kind !== "poly" && !isErroneous(own);
  return isComparable && !isSubtype(finalResult(own), finalResult(expected)) ? "has incompatible type" : undefined;
}

/** Two parents may define one member only if the later one says `override`. */
function checkInherited(cx: Context, cls: ClassSymbol): void {
  const bases = linearization(cls).filter((base) => base !== cls && !base.linkage);
  const inherited = bases
    .flatMap((base) => base.declarations.allTerms())
    .filter((member) => !member.isAbstract && !isPrivate(member) && member.kind !== "constructor");
  for (const member of inherited.filter(
    (known) => !known.is("override") && membersOfClass(cls, known.name).includes(known),
  )) {
    const isUnrelated = (other: TermSymbol): boolean =>
      !isSubclass(member.owner as ClassSymbol, other.owner as ClassSymbol);
    const rival = inherited.find(
      (other) => other.name === member.name && isUnrelated(other) && matches(member, other, thisType(cls)),
    );
    if (!rival) continue;
    const advice = `(Note: this can be resolved by declaring an override in ${symbolText(cls)}.)`;
    cx.lateError(
      cls.pos,
      `${symbolText(cls)} inherits conflicting members:\n  ${inheritedText(cls, rival)}  and\n  ${inheritedText(cls, member)}\n${advice}`,
    );
  }
}

/** What a case class defines for itself. */
const CASE_MEMBERS = ["productArity", "productElement", "canEqual"];

export function undefinedMembers(cls: ClassSymbol): TermSymbol[] {
  // A concrete class of the library implements all that it inherits, though its signature does not repeat it.
  const concrete = linearization(cls).find((base) => base.linkage && base.kind === "class" && !base.is("abstract"));
  const open = linearization(cls).filter((base) => !concrete || !linearization(concrete).includes(base));
  const candidates = open.flatMap((base) => base.declarations.allTerms().filter((member) => member.isAbstract));
  const isCase = linearization(cls).some((base) => base.is("case"));
  return candidates.filter(
    (member) =>
      !isPrivate(member) &&
      membersOfClass(cls, member.name).includes(member) &&
      !(isCase && CASE_MEMBERS.includes(member.name)),
  );
}

function checkConcrete(cx: Context, cls: ClassSymbol): void {
  const missing = undefinedMembers(cls);
  if (missing.length === 0) return;
  const isInstance = cls.kind === "object" || cls.name === "$anon";
  const lead = isInstance ? "object creation impossible" : `${symbolText(cls)} needs to be abstract`;
  if (missing.length === 1) {
    const variables = missing[0].kind === "var" ? "\n(Note that variables need to be initialized to be defined)" : "";
    return cx.lateError(cls.pos, `${lead}, since ${inheritedText(cls, missing[0])} is not defined${variables}`);
  }
  const stubs = missing
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map((member) => `  ${declarationText(member, seenFrom(member.info, thisType(cls), member))} = ???`);
  const lines = [
    `${lead}, since:`,
    `it has ${missing.length} unimplemented members.`,
    `/** As seen from ${cls.name === "$anon" ? `<$anon: ${cls.parents.get().slice(-1).map(typeText)}>` : symbolText(cls)}, the missing signatures are as follows.`,
    " *  For convenience, these are usable as stub implementations.",
    " */",
  ];
  cx.lateError(cls.pos, [...lines, ...stubs, ""].join("\n"));
}
