import { refuses, resolves } from "./cases.ts";

resolves([
  [
    "two requirements, in their order",
    "go.mod",
    `module m

require (
\ta.io/a v1.0.0
«¦\tc.io/c v1.0.0
¦\tb.io/b v2.0.0 // why
¦\tb.io/b v2.0.0 // why
\tc.io/c v1.0.0
»)
`,
  ],
  [
    "versions on neighbouring lines",
    "go.mod",
    "go «1.21¦1.22¦1.21¦1.22»\nrequire a.io/a «v1.0.0¦v1.0.0¦v1.1.0¦v1.1.0»\n",
  ],
  [
    "a line that both turn into a block",
    "go.mod",
    "require «a v1¦(\n\ta v1\n\tb v2\n)¦(\n\ta v1\n\tc v3\n)¦(\n\ta v1\n\tb v2\n\tc v3\n)»\n",
  ],
  [
    "a requirement that becomes direct, beside a new one",
    "go.mod",
    `require (
\ta v1
«¦\tb v1
¦¦\tb v1
»)

require (
«\tb v1 // indirect
¦¦\tb v1 // indirect
\tc v2 // indirect
¦\tc v2 // indirect
»\td v1 // indirect
)
`,
  ],
  [
    "a new block above the indirect one",
    "go.mod",
    "«¦require (\n\ta v1\n)\n¦¦require (\n\ta v1\n)\n»require (\n\tb «v1¦v1¦v2¦v2» // indirect\n)\n",
  ],
  ["a dropped mark against a new version", "go.mod", "require a «v1 // indirect¦v1¦v2 // indirect¦v2»\n"],
  [
    "replacements and retractions",
    "go.mod",
    "module m\n«¦replace a v1 => ../a\n¦retract [v1, v2]\n¦replace a v1 => ../a\nretract [v1, v2]\n»",
  ],
  ["the modules of a workspace", "go.work", "use (\n\t./a\n«¦\t./c\n¦\t./b\n¦\t./b\n\t./c\n»)\n"],
]);

refuses([
  ["two versions of one module", "go.mod", "require a «v1¦v2¦v3»\n"],
  [
    "one module in two blocks",
    "go.mod",
    "require (\n\ta v1\n«¦\tb v1\n¦»)\nrequire (\n«¦¦\tb v1 // indirect\n»\tc v1 // indirect\n)\n",
  ],
  ["one module as direct and indirect", "go.mod", "require (\n\ta v1\n«¦\tb v1\n¦\tb v1 // indirect\n»)\n"],
  ["two replacements of one module", "go.mod", "module m\n«¦replace a => ../a\n¦replace a => b v1\n»"],
  ["a new version against its exclusion", "go.mod", "require a «v1¦v2¦v1»\n«¦¦exclude a v2\n»"],
]);
