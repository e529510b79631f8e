// The text of docs/supported.md, from the library's signatures.
import { libraryOwners } from "../src/compiler/library-classes";
import type { ClassSymbol } from "../src/compiler/typer/symbols";
import { library } from "../src/library/linker";

const INTRODUCTION = `# What sparklab supports

Every class and object that Scala code can name, with the members that it declares. A class also has the members of its
parents: \`List\` gets \`map\` from \`TraversableLike\`. Anything else that real Spark has is refused with "sparklab does not
support X". \`npm run format\` writes this page from the signatures in \`src/library\`.
`;

function packageOf(cls: ClassSymbol): ClassSymbol {
  return cls.kind === "package" ? cls : packageOf(cls.owner as ClassSymbol);
}

function entry(cls: ClassSymbol): string[] {
  const members = cls.declarations
    .allTerms()
    .filter(
      (member) => member.kind !== "constructor" && !member.moduleClass && !member.generated && !member.isPlainParam,
    );
  const names = [...new Set(members.map(({ name }) => name))].sort().join(" ");
  if (cls.kind === "package") return names ? [`- In the package itself: \`${names}\``] : [];
  const name = cls.fullName.slice(packageOf(cls).fullName.length + 1).replace(/\$$/, "");
  return [`- \`${name}\`${cls.kind === "object" ? " (object)" : ""}${names && `: \`${names}\``}`];
}

export function supportedPage(): string {
  const owners = libraryOwners(library).filter((cls) => !cls.is("private"));
  const sections = owners.flatMap((owner) => {
    const entries = owners.filter((cls) => packageOf(cls) === owner).flatMap(entry);
    return entries.length > 0 ? [`## ${owner.fullName}\n\n${entries.sort().join("\n")}\n`] : [];
  });
  return [INTRODUCTION, ...sections.sort()].join("\n");
}
