import type { Line } from "./line.ts";
import type { Syntax } from "./syntax.ts";

const MODIFIERS =
  /^((export|default|pub(\(\w+\))?|public|private|protected|internal|static|async|abstract|final|readonly|override|unsafe|declare|const(?= fn)) )+/;

const CONTROL = /^(if|else|for|foreach|while|switch|catch|with|match|return|throw|await|new|yield|go|defer|delete)\b/;

/** The first pattern that fits a line has, in a group, the name that the line declares. */
const DECLARATIONS: readonly RegExp[] = [
  // A Go method, with its receiver.
  /^func \(\w* ?\*?(\w+\) \w+)/,
  /^(?:function\*?|func|fn|fun|def|class|interface|type|struct|enum|trait|mod|module|const|let(?: mut)?|var|val|model|#define) ((?:self\.)?[\w$]+)/,
  /^(case .+):|^(when .+)/,
  // A key, an attribute or an assignment.
  /^(?:["']([^"']+)["']|([:@]?[\w$.-]+))\??\s*(?::(?!:)|=(?!=))/,
  /^([\w$]+),?$/,
  // A call that is known by its first argument: a route, a test, a gem.
  /^([\w$.:>-]+[( ](?:["'][^"']+["']|:\w+))/,
  // A variable or field after its type, and a method with its parameters.
  /^[\w<>[\].?]+(?:, [\w<>]+)* [*&]?([\w$]+)(?: ?=|;| \{ get)/,
  /^[\w<>[\].?]+(?:, [\w<>]+)* (\w+\([^)]*\)?)/,
];

/** The names that a line declares. We know no grammar, and a name too many only keeps a conflict. */
export function namesDeclaredBy(syntax: Syntax, line: Line, opensBlock: boolean): string[] {
  if (syntax.isComment(line) || syntax.closes(line)) return [];
  const text = syntax.trimmed(line).replace(MODIFIERS, "");
  if (syntax.isProse) return /\w/.test(text) && !text.startsWith("```") ? [text] : [];
  const pattern = /^(?:const|let|var) [[{]([\w$\s,:.]+)[\]}] =/.exec(text)?.[1];
  if (pattern) return pattern.match(/[\w$]+(?![\w$:])/g) ?? [];
  if (CONTROL.test(text)) return opensBlock ? [] : [text];
  for (const declaration of DECLARATIONS) {
    const name = declaration.exec(text)?.slice(1).find(Boolean);
    if (name) return [name];
  }
  const field = /\.(go|prisma|sql)$/.test(syntax.path) && !opensBlock ? /^(\w+)\s+[\w*[]/.exec(text)?.[1] : undefined;
  if (field && !/^[A-Z]{3,}$/.test(field)) return [field];
  if (opensBlock) return /=>|function|func\(|\(\{$/.test(text) ? [] : (/^([\w$]+)\(.*\{$/.exec(text)?.slice(1) ?? []);
  // Any other statement of one line is its own name: both sides may have added it, each in a place of its own.
  return /\w\w/.test(text) && !syntax.leadsOn(line) && !/^<\w+ ?\/?>$/.test(text) ? [text] : [];
}
