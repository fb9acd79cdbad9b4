import { byText } from "../three-way.ts";

function segmentsOf(version: string): string[] {
  return version.match(/\d+|[a-z]+/gi) ?? [];
}

/** As RubyGems does: a segment of letters marks a pre-release, and comes before any number. */
export function compareGemVersions(a: string, b: string): number {
  const [first, second] = [segmentsOf(a), segmentsOf(b)];
  for (let at = 0; at < Math.max(first.length, second.length); at++) {
    const [x, y] = [first[at] ?? "0", second[at] ?? "0"];
    const [isNumber, isOtherNumber] = [/\d/.test(x), /\d/.test(y)];
    const order =
      isNumber && isOtherNumber ? Number(x) - Number(y) : Number(isNumber) - Number(isOtherNumber) || byText(x, y);
    if (order) return order;
  }
  return 0;
}

/** Whether a version meets requirements such as `~> 1.2, != 1.2.5`. */
export function meets(version: string, requirements: string): boolean {
  return requirements.split(", ").every((requirement) => {
    const [operator = "", bound = ""] = requirement.split(" ");
    const order = compareGemVersions(version, bound);
    if (operator === "~>") {
      const numbers = segmentsOf(bound.replace(/[a-z].*/is, ""));
      const [fixed, own] = [numbers.slice(0, Math.max(numbers.length - 1, 1)), segmentsOf(version)];
      return order >= 0 && fixed.every((segment, index) => Number(segment) === Number(own[index] ?? 0));
    }
    if (operator === "!=") return order !== 0;
    return requirement === "" || operator.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
  });
}
