import { expect, test } from "vitest";
import { parse } from "yaml";
import { starterConfig } from "../../src/cli/starter.ts";

test.each(["main", "release/2.x", "2.0", "true", "#next", 'a"b'])("the starter file builds staging on %s", (base) => {
  expect(parse(starterConfig(base))).toEqual({ version: 1, metabranches: { staging: { base } } });
});
