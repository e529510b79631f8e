// Code that was written for another language, or that a word processor has touched.
import type { Hint } from "./hint";

function rule(pattern: RegExp, advice: (...groups: string[]) => string): Hint {
  return ({ input, reply }) => {
    const match = reply.includes(": error: ") ? pattern.exec(input.replace(/"(?:\\.|[^"\\])*"/g, '""')) : null;
    return match ? advice(...match.slice(1)) : undefined;
  };
}

export const curlyQuotes = rule(
  /[“”‘’]/,
  () => `these are a word processor's curly quotes. Type straight ones: "like this"`,
);

export const noBreakSpace = rule(
  /\u00a0/,
  () => "this line has a no-break space, as text from a web page does. Type its spaces again.",
);

const javaArrow = rule(
  /[({]\s*(\w+|\([\w\s,]+\))\s*->/,
  (params) => `-> makes a pair in Scala. A function is written ${params} => ...`,
);

export const javaLambda: Hint = (situation) =>
  situation.reply.includes("not found: value") ? javaArrow(situation) : undefined;

export const javaGenerics = rule(/\b(?:Java(?:Pair)?)?([A-Z]\w*)<([A-Z][\w\s,]*)>/, (name, args) => {
  const inside = name === "RDD" && args.includes(",") ? `(${args})` : args;
  return `this is Java. Scala writes ${name}[${inside.replaceAll("Integer", "Int")}], and val name = ... needs no type at all.`;
});

export const pythonLambda = rule(
  /\blambda\s+([\w\s,]+?)\s*:/,
  (params) => `this is Python. Scala writes ${params.includes(",") ? `(${params})` : params} => ...`,
);

export const squareBrackets = rule(
  /\b([a-z]\w*)\[(\d+)\]/,
  (name, index) => `Scala indexes with parentheses: ${name}(${index})`,
);

export const singleQuotes = rule(
  /'([^'\\\n]{2,})'/,
  (text) => `single quotes hold one character. A string takes double quotes: "${text}"`,
);
