import fc from "fast-check";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { parseCommand } from "../../src/bot/parsing.ts";
import { usageOf, VERBS } from "../../src/bot/verbs.ts";

const anyText = fc.string({
  unit: fc.oneof(fc.constantFrom(..."`\n\r\t @#<>[]()*\\/"), fc.string({ unit: "binary", maxLength: 1 })),
});
const gap = fc.constantFrom(" ", "  ", "\t", "\u00a0");
const rest = fc.oneof(
  fc.constant(""),
  fc.tuple(fc.constantFrom("\n", "\r\n"), anyText).map((parts) => parts.join("")),
);
const command = fc
  .tuple(fc.constantFrom(...VERBS), fc.stringMatching(/^[\w./:-]{1,40}$/))
  .map(([verb, word]) => ({ verb, argument: usageOf(verb) === verb ? undefined : word }));

test("a command is read from the first line, whatever its spacing and case and whatever follows", () => {
  fc.assert(
    fc.property(command, gap, fc.boolean(), rest, ({ verb, argument }, space, shout, more) => {
      const line = ["/metabranch", shout ? verb.toUpperCase() : verb, argument ?? ""].join(space);
      expect(parseCommand(line + more)).toEqual({ verb, argument });
    }),
  );
});

test("nothing is a command with anything before it", () => {
  const lead = fc.oneof(fc.constantFrom("> ", "```\n", "    ", "`", "\n", "<!-- "), anyText.filter(Boolean));
  fc.assert(
    fc.property(lead, command, (before, { verb, argument = "" }) => {
      expect(parseCommand(`${before}/metabranch ${verb} ${argument}`)).toBeUndefined();
    }),
  );
});

test("any other line gives a known verb or a short reply, in which what was typed is only code", () => {
  const typed = fc.oneof(anyText, fc.constantFrom("constructor", "__proto__", "@all".repeat(20_000)));
  fc.assert(
    fc.property(typed, (text) => {
      const parsed = parseCommand(`/metabranch ${text}`);
      if (!parsed || "verb" in parsed) return void expect(VERBS).toContain(parsed?.verb);
      const html = micromark(parsed.mistake, { extensions: [gfm()], htmlExtensions: [gfmHtml()] });
      expect(html.replace(/<code>.*?<\/code>/g, "")).toMatch(/^<p>[\w ,.?]+<\/p>$/);
      expect(parsed.mistake.length).toBeLessThan(1500);
    }),
    { numRuns: 200 },
  );
});

test.each(["approve", "drop", "status please", "freeze staging now"])("`%s` is answered with its usage", (text) => {
  expect(parseCommand(`/metabranch ${text}`)).toEqual({ mistake: expect.stringContaining("Write it as") });
});
