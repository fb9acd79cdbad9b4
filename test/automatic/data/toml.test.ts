import { refuses, resolves } from "./cases.ts";

resolves([
  [
    "two dependencies, in their order",
    "Cargo.toml",
    `[dependencies]
a = "1"
«¦c = '2' # why
¦b.workspace = true
¦b.workspace = true
c = '2' # why
»
[features]
`,
  ],
  [
    "two tables",
    "a.toml",
    `[a]
x = 0x1F
«¦
[b]
y = 1_000
¦
# About c
[c."d.e"]
z = 1979-05-27
¦
[b]
y = 1_000

# About c
[c."d.e"]
z = 1979-05-27
»`,
  ],
  [
    "a plain key, which must come before a new table",
    "a.toml",
    "m = 1\n«¦\n[a]\nx = 1\n¦z = 2\n¦z = 2\n\n[a]\nx = 1\n»",
  ],
  ["an empty table that both fill", "a.toml", '[a] # note\n«¦x = 1\n¦y = """\n[b]\n"""\n¦x = 1\ny = """\n[b]\n"""\n»'],
  [
    "a comment that stays at the end of its table",
    "a.toml",
    "[a]\nx = 1\n«¦# y = 2\n¦\n[b]\n¦# y = 2\n\n[b]\n»\n[c]\n",
  ],
  [
    "a version and features in an inline table",
    "Cargo.toml",
    '[dependencies]\na = { version = "«1¦2¦1¦2»", features = ["x"«¦, "z"¦, "y"¦, "y", "z"»] }\n',
  ],
  [
    "two binaries",
    "Cargo.toml",
    `[[bin]]
name = "a"
«¦
[[bin]]
name = "c"
¦
[[bin]]
name = "b"
¦
[[bin]]
name = "b"

[[bin]]
name = "c"
»`,
  ],
  [
    "tables within the tables of an array",
    "a.toml",
    '[[a]]\nname = "x"\n[a.b]\n«¦c = 1\n¦d = 2\n¦c = 1\nd = 2\n»[[a]]\nname = "y"\n[a.b]\nc = «1¦1¦2¦2»\n',
  ],
  [
    "an array of tables with another table in its midst",
    "a.toml",
    '[[a]]\nname = "x"\n[b]\n[[a]]\nname = "y"\n«¦c = 1\n¦d = 2\n¦c = 1\nd = 2\n»',
  ],
  [
    "requirements",
    "pyproject.toml",
    `[project]
dependencies = [
  "a>=«1¦2¦1¦2»",
«¦  "c[x]",
¦  "B==1", # pinned
¦  "B==1", # pinned
  "c[x]",
»]
`,
  ],
  [
    "one requirement for two Pythons, beside another",
    "pyproject.toml",
    `[project]
dependencies = ["a<2; python_version<'3'", "a>=2; python_version>='3'"«¦, "b"¦, "c"¦, "b", "c"»]
`,
  ],
]);

refuses([
  [
    "one requirement at two versions and spellings",
    "pyproject.toml",
    '[project]\ndependencies = [«¦"a_b==1", ¦»"m"«¦¦, "A-B==2"»]\n',
  ],
  [
    "one requirement for running and for development",
    "pyproject.toml",
    '[project]\ndependencies = [«¦"a"¦»]\n[dependency-groups]\ndev = [«¦¦"a"»]\n',
  ],
  [
    "one requirement at two versions in two groups",
    "pyproject.toml",
    '[project.optional-dependencies]\nx = [«¦"a==1"¦»]\ny = [«¦¦"a==2"»]\n',
  ],
  ["one package under two spellings", "pyproject.toml", '[tool.poetry.dependencies]\n«¦Flask = "1"\n¦flask = "1"\n»'],
  ["two sources for one crate", "Cargo.toml", '[dependencies]\n«¦a = { version = "1" }\n¦a = { path = "../a" }\n»'],
  [
    "two versions of one crate in two sections",
    "Cargo.toml",
    '[dependencies]\n«¦a = "1"\n¦»[dev-dependencies]\n«¦¦a = "2"\n»',
  ],
  ["one key, dotted and as a table", "a.toml", "[a]\n«¦b.c = 1\n¦[a.b]\nc = 2\n»"],
  ["a removed table against a new one within it", "a.toml", "«[a]\nx = 1\n¦¦[a]\nx = 1\n[a.b]\ny = 1\n»[c]\n"],
  [
    "two tables at one place of an unknown array",
    "a.toml",
    '[[redirects]]\nfrom = "a"\n«¦[[redirects]]\nfrom = "b"\n¦[[redirects]]\nfrom = "c"\n»',
  ],
]);
