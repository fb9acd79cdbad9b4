import { expect, test } from "vitest";
import { starterConfig } from "../../src/local/setup/starter.ts";
import { parseConfig } from "../../src/recipe/config.ts";

const read = (text: string) => parseConfig(Buffer.from(text), ".metabranch.yaml");

test("the starter file builds staging from its label", () => {
  expect(read(starterConfig("staging", "acme/metabranch@main")).recipes).toMatchObject([
    { name: "staging", labels: ["metabranch:staging"] },
  ]);
});

test("every setting that the starter file suggests is valid", () => {
  const config = read(starterConfig("staging", "acme/metabranch@main").replace(/^ {4}# /gm, "    "));
  expect(config).toMatchObject({ problems: [], bad: [], recipes: [{ base: "release", adopt: true }] });
});
