// Writes docs/supported.md from the library's signatures.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Signature, signatures } from "./signatures";

export const SUPPORTED_PAGE = join(__dirname, "../docs/supported.md");

const INTRODUCTION = `# What sparklab supports

Every class and object that Scala code can name, with the members that it declares. A class also has the members of its
parents: \`List\` gets \`map\` from \`TraversableLike\`. Anything else that real Spark has is refused with "sparklab does not
support X". \`npm run format\` writes this page from the signatures in \`src/library\`.
`;

function title({ outline, path }: Signature): string {
  if (outline.kind === "package object") return "package object";
  const name = path.map((step) => step.replace(/\$$/, "")).join(".");
  return outline.kind === "object" ? `\`${name}\` (object)` : `\`${name}\``;
}

function section(packageName: string): string {
  const members = new Map<string, Set<string>>();
  for (const signature of signatures.filter((candidate) => candidate.packageName === packageName)) {
    const names = signature.members.filter(
      ({ body, name }) => body === undefined && name !== "<init>" && name !== "this",
    );
    members.set(
      title(signature),
      new Set([...(members.get(title(signature)) ?? []), ...names.map(({ name }) => name)]),
    );
  }
  const lines = [...members].map(
    ([owner, names]) => `- ${owner}${names.size > 0 ? `: \`${[...names].sort().join(" ")}\`` : ""}`,
  );
  return `## ${packageName}\n\n${lines.sort().join("\n")}\n`;
}

export function supportedPage(): string {
  const packageNames = [...new Set(signatures.map(({ packageName }) => packageName))].sort();
  return [INTRODUCTION, ...packageNames.map(section)].join("\n");
}

if (require.main === module) writeFileSync(SUPPORTED_PAGE, supportedPage());
