import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { code, details, fenced, printable, prose, table } from "../../src/report/markdown.ts";

function render(markdown: string): string {
  return micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

const tagsIn = (markdown: string): string => (render(markdown).match(/<[^>]*>/g) ?? []).join("");
/** What a reader sees. Word joiners do not show. */
const textIn = (markdown: string): string =>
  render(markdown)
    .replace(/<[^>]*>|\u2060/g, "")
    .replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: "<", gt: ">", quot: '"' })[name as "lt"] ?? "&");

const MARKUP = [
  ...["```", "~~~", "`".repeat(90), "<img src=x>", "</details>", "<!--", "-->", "[a](b)", "![a](b)", "[^1]", "&amp;"],
  ...[
    "https://example.com",
    "www.example.com",
    "a@example.com",
    "@maintainer",
    "#12",
    "GH-12",
    ":tada:",
    "1. ",
    "- [ ] ",
  ],
  ...["\r\n", "    ", "\u202e", "\u2028", "\u00a0", "😀", ..."`\\|*_~#>=$ \t\n\ra"],
];
const anyText = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...MARKUP) }, fc.string({ unit: "binary", maxLength: 2 })), {
    maxLength: 8,
  })
  .map((parts) => parts.join(""))
  .filter((text) => text.length <= 300 && !/[\u2060\ufeff\p{Noncharacter_Code_Point}]/u.test(text));

const PLACES: Record<string, (inline: string) => string> = {
  "a sentence": (inline) => `See ${inline} here.`,
  "a heading": (inline) => `### In ${inline}`,
  "a list": (inline) => `- ${inline}: changed`,
  "a table": (inline) => table(["A", "B"], [[inline, inline]]),
};

test.each(Object.entries(PLACES))("in %s, anyone's text adds no markup and reads as it was typed", (_place, put) => {
  const [asCode, asProse] = [tagsIn(put(code("x"))), tagsIn(put(prose("x")))];
  fc.assert(
    fc.property(anyText, (text) => {
      expect([tagsIn(put(code(text))), tagsIn(put(prose(text)))]).toEqual([asCode, asProse]);
      for (const quote of [code, prose]) expect(textIn(put(quote(text)))).toContain(printable(text).trim());
    }),
    { numRuns: 60 },
  );
});

test("prose holds nothing that GitHub makes a mention, a reference, a link or an emoji of", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      expect(render(prose(text))).not.toMatch(/@\w|#\d|\bGH-\d|:\w+:|:\/\/|www\./i);
    }),
  );
});

test("a fenced block holds all of its text", () => {
  const put = (text: string): string => `${details("Lines", fenced(text))}\n\nAfter`;
  const tags = tagsIn(put("x"));
  fc.assert(fc.property(anyText, (text) => void expect(tagsIn(put(text))).toBe(tags)));
});

test("no run of backticks is longer than GitHub's parser can count", () => {
  const run = "`".repeat(290);
  expect(`${code(run)} ${fenced(run)}`).not.toMatch(/`{80}/);
});
