import { refuses, resolves } from "./cases.ts";

resolves([
  [
    "two last keys, with the comma between them",
    "a.json",
    '{\n  "z": 1,\n  "a": 2«¦,\n  "y": 3¦,\n  "b": 4¦,\n  "y": 3,\n  "b": 4»\n}\n',
  ],
  ["two keys of a sorted map in their order", "a.json", '{"a": 1, «¦"c": 2, ¦"b": 3, ¦"b": 3, "c": 2, »"d": 1}\n'],
  ["two first keys", "a.json", '{«¦"b": 2, ¦"a": 3, ¦"a": 3, "b": 2, »"c": 1}\n'],
  [
    "npm's order of punctuation",
    "package.json",
    `{"dependencies": {"a_b": "1", "a-b": "1"«¦, "c-d": "2"¦, "c_d": "3"¦, "c_d": "3", "c-d": "2"»}}
`,
  ],
  [
    "the removal of the last key beside an addition",
    "a.json",
    '{\n  "a": 1«,\n  "b": 2¦¦,\n  "b": 2,\n  "c": 3¦,\n  "c": 3»\n}\n',
  ],
  [
    "an empty map that both fill",
    "a.json",
    '{\n  "a": {«¦\n    "b": 1\n  ¦\n    "c": 2\n  ¦\n    "b": 1,\n    "c": 2\n  »}\n}\n',
  ],
  [
    "a map that one side empties and the other adds to",
    "a.json",
    '{«\n  "a": 1\n¦¦\n  "a": 1,\n  "b": 2\n¦\n  "b": 2\n»}\n',
  ],
  [
    "a section that both add",
    "package.json",
    `{"name": "x"«¦, "scripts": {"a": "1"}¦, "scripts": {"b": "2"}¦, "scripts": {"a": "1", "b": "2"}»}
`,
  ],
  ["a file that both add", "a.json", '«¦{"a": 1}¦{"b": 2}¦{"a": 1, "b": 2}»'],
  [
    "numbers and escapes as they are spelled",
    "a.json",
    `{"a": «1.1¦1.10¦1.1¦1.10», "b": «9007199254740992¦9007199254740992¦9007199254740993¦9007199254740993», "\\u00e9": 1e3}
`,
  ],
  [
    "keys that objects inherit",
    "a.json",
    '{"__proto__": {"a": 1«¦, "b": 2¦¦, "b": 2»}«¦¦, "constructor": 3¦, "constructor": 3»}\n',
  ],
  [
    "with a mark, CRLF and no final line end",
    "a.json",
    '\uFEFF{\r\n\t"a": 1«¦,\r\n\t"b": 2¦,\r\n\t"c": 3¦,\r\n\t"b": 2,\r\n\t"c": 3»\r\n}',
  ],
  [
    "new line ends against a new key",
    "a.json",
    '«{\n "a": 1\n}¦{\r\n "a": 1\r\n}¦{\n "a": 1,\n "b": 2\n}¦{\r\n "a": 1,\r\n "b": 2\r\n}»',
  ],
  ["mixed line ends", "a.json", '{\r\n "a": «1¦2¦1¦2»,\n "b": «1¦1¦3¦3»\r\n}\n'],
  [
    "new indentation against a new key",
    "a.json",
    '{\n«  "a": 1¦    "a": 1¦  "a": 1,\n  "b": 2¦    "a": 1,\n    "b": 2»\n}\n',
  ],
  [
    "a list that one side spreads over lines",
    "package.json",
    '{"files": [«"a"¦\n  "a",\n  "b"\n¦"a", "c"¦\n  "a",\n  "b",\n  "c"\n»]}\n',
  ],
  [
    "sorting against a new key",
    "a.json",
    '{«"c": 1, "a": 1¦"a": 1, "c": 1¦"c": 1, "a": 1, "b": 2¦"a": 1, "b": 2, "c": 1»}\n',
  ],
  [
    "comments and trailing commas",
    "tsconfig.json",
    `{
  "a": 1, // one, two
«¦  /* b */
  "b": 2,
¦  "c": 3, // c
¦  /* b */
  "b": 2,
  "c": 3, // c
»}
`,
  ],
  ["a comma before a comment", ".eslintrc", '{\n  "a": 1« // a¦, // a\n  "b": 2¦ // one¦, // one\n  "b": 2»\n}\n'],
  ["a new comment against a new value", "a.jsonc", '{\n«¦  // why\n¦¦  // why\n»  "a": «1¦1¦2¦2»\n}\n'],
  ["a removed comment against a new value", "a.jsonc", '{\n  "a": «1 // old¦1¦2 // old¦2»\n}\n'],
  ["a set, the same way from either side", "a.json", '{"keywords": ["z", "m"«¦, "y"¦, "b"¦, "b", "y"»]}\n'],
  ["a long list that is kept sorted", "a.json", '{"icons": ["a", "b", "c", "d", «¦"f", ¦"e", ¦"e", "f", »"g"]}\n'],
  ["changes to two fields of a named item", "a.json", '[{"id": "a", "x": «1¦2¦1¦2», "y": «1¦1¦3¦3»}]\n'],
  [
    "subpaths that a package exports",
    "package.json",
    `{"exports": {".": "./a.js"«¦, "./b": "./b.js"¦, "./c": "./c.js"¦, "./b": "./b.js", "./c": "./c.js"»}}
`,
  ],
  [
    "one package as a peer and for development, at one version",
    "package.json",
    `{"devDependencies": {«¦"a": "1"¦¦"a": "1"»}, "peerDependencies": {«¦¦"a": "1"¦"a": "1"»}}
`,
  ],
]);

refuses([
  ["one key with two values", "a.json", '{"a": «1¦2¦3»}\n'],
  ["two spellings of a number", "a.json", '{«¦"a": 1.1¦"a": 1.10»}\n'],
  ["a removal against a change", "a.json", '{"a": 1«, "b": {"c": 1}¦¦, "b": {"c": 1, "d": 2}»}\n'],
  ["a removal against a new comment", "a.jsonc", '{\n«  "a": 1,\n¦¦  "a": 1, // needed\n»  "b": 2\n}\n'],
  ["two changes of one comment", "a.jsonc", '{\n  // «one¦two¦three»\n  "a": 1\n}\n'],
  ["two names for one key", "a.json", '{"«a¦b¦c»": "Hello"}\n'],
  ["one number for two keys", "a.json", '{"a": 1, "b": 2, "c": 3«¦, "d": 4¦, "e": 4»}\n'],
  ["two orders", "a.json", '{«"a": 1, "b": 1, "c": 1¦"b": 1, "a": 1, "c": 1¦"a": 1, "c": 1, "b": 1»}\n'],
  [
    "two copies of one file, with no ancestor",
    "a.json",
    `«¦{"a": 1, "b": 2, "c": 3, "d": 4, "e": 5, "f": 6, "g": 7}¦{"a": 1, "b": 2, "c": 3, "d": 4, "e": 5, "f": 6}»`,
  ],
  ["two versions of one package", "package.json", '{"dependencies": {«¦"a": "^1"¦"a": "^2"»}}\n'],
  [
    "one package in two exclusive sections",
    "package.json",
    '{"dependencies": {«¦"a": "1"¦»}, "devDependencies": {«¦¦"a": "1"»}}\n',
  ],
  [
    "a new version against an override",
    "package.json",
    '{"dependencies": {"a": "«1¦2¦1»"}, "overrides": {«¦¦"a": "1"»}}\n',
  ],
  [
    "a moved package against its removal",
    "composer.json",
    '{"require": {«"a/a": "1"¦¦»}, "require-dev": {«¦"a/a": "1"¦»}}\n',
  ],
  [
    "two conditions at one place",
    "package.json",
    '{"exports": {".": {«¦"node": "./n.js", ¦"import": "./i.js", »"default": "./a.js"}}}\n',
  ],
  ["two plugins at one place", ".babelrc", '{"plugins": [\n  "a"«¦,\n  "b"¦,\n  "c"»\n]}\n'],
  ["two parts of a list on one line", "a.json", '{"colour": [«1¦9¦1», 2, «3¦3¦8»]}\n'],
  ["globs of which one takes others back", "package.json", '{"files": ["a"«¦, "!a/b"¦, "a/b/c"»]}\n'],
  ["two changes of one word of a set", "a.json", '{"tags": ["a", "«b¦c¦d»"]}\n'],
  ["a changed word of a set against its removal", "a.json", '{"tags": ["a"«, "b"¦, "c"¦»]}\n'],
  ["two versions of one word of a set", "a.json", '{"tags": ["a"«¦, "b@1"¦, "b@2"»]}\n'],
]);
