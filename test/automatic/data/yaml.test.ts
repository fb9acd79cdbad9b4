import { refuses, resolves } from "./cases.ts";

resolves([
  [
    "two last keys of a nested map",
    "a.yml",
    "a:\n  x: 1\n«¦  y: 'one'\n¦  z: \"two\"\n¦  y: 'one'\n  z: \"two\"\n»b: 010\n",
  ],
  ["two last keys without a final line end", "a.yml", "a: 1«¦\nb: 2¦\nc: 3¦\nb: 2\nc: 3»"],
  ["a blank key that both fill", "a.yml", "env:\n«¦  A: 1\n¦  B: 2\n¦  A: 1\n  B: 2\n»z: 1\n"],
  ["empty brackets that both replace", "a.yml", "env:« {}¦\n  A: 1¦\n  B: 2¦\n  A: 1\n  B: 2»\n"],
  ["keys with blank lines between them", "a.yml", "«¦a: 1\n\n¦b: 2\n\n¦a: 1\n\nb: 2\n\n»c: 3\n\nd: 4\n"],
  ["two keys under the file's header", "a.yml", "# Settings\n\n«¦a: 1\n¦b: 2\n¦a: 1\nb: 2\n»c: 3\n"],
  ["a new header against a new first key", "a.yml", "# «2023¦2024¦2023¦2024»\n\n«¦¦a: 1\n¦a: 1\n»c: 3\n"],
  ["two keys after blank lines that a scalar keeps", "a.yml", "a: |+\n  x\n\n«¦b: 1\n¦c: 2\n¦b: 1\nc: 2\n»"],
  ["two keys under one heading", "a.yml", "a: 1\n\n# Web\n«¦c: 1\n¦b: 2\n¦b: 2\nc: 1\n»d: 3\n"],
  ["a new comment, which stays with its key", "a.yml", "a: 1\n«¦# About c\n¦b: 2\n¦b: 2\n# About c\n»c: 3\n"],
  ["an indented comment, which stays in its map", "a.yml", "a:\n  x: 1\n«¦  # y: 2\n¦b: 2\n¦  # y: 2\nb: 2\n»c: 3\n"],
  ["two keys below a last comment", "a.yml", "a: 1\n# More\n«¦b: 2\n¦c: 3\n¦b: 2\nc: 3\n»"],
  ["other quotes against a new value", "a.yml", "a: «'x'¦\"x\"¦'y'¦'y'»\n"],
  ["other quotes against a removal", "a.yml", "«a: 'x'\n¦a: \"x\"\n¦¦»b: 1\n"],
  [
    "block scalars",
    "a.yml",
    `a: |
  # text
  «x¦y¦x¦y»
«¦b: >-
  one

  two
¦c: | # note
  z
¦b: >-
  one

  two
c: | # note
  z
»`,
  ],
  ["flow collections", "a.yml", "a: { x: 1«¦, y: 2¦, z: 3¦, y: 2, z: 3» }\ntags: [a«¦, c¦, b¦, b, c»]\n"],
  [
    "anchors, aliases and tags",
    "a.yml",
    "a: &a\n  x: 1\n«¦  y: !Ref b\n¦¦  y: !Ref b\n»b:\n  <<: *a\n«¦  c: *a\n¦  d: 1\n¦  c: *a\n  d: 1\n»",
  ],
  [
    "new indentation against a new key",
    "a.yml",
    "a:\n«  x: 1¦    x: 1¦  x: 1\n  y:\n    z: 2¦    x: 1\n    y:\n      z: 2»\n",
  ],
  ["keys in the second document", "a.yml", "a: 1\n---\nb: 1\n«¦c: 2\n¦d: 3\n¦c: 2\nd: 3\n»...\n"],
  ["changes in two documents", "a.yml", "%YAML 1.2\n---\na: «1¦2¦1¦2»\n--- # next\nb: «1¦1¦3¦3»\n"],
  [
    "two new resources",
    "k8s.yaml",
    `kind: A
metadata: {name: a}
«¦---
kind: C
metadata: {name: c}
¦---
kind: B
metadata: {name: b}
¦---
kind: B
metadata: {name: b}
---
kind: C
metadata: {name: c}
»`,
  ],
  [
    "two keys of one step",
    "ci.yml",
    "steps:\n- «¦if: x\n  ¦¦if: x\n  »name: a\n  run: b\n«¦¦  shell: sh\n¦  shell: sh\n»",
  ],
  [
    "a new step against an edit of the one before",
    "ci.yml",
    "steps:\n  - uses: a@«1¦2¦1¦2»\n«¦¦  - run: b\n¦  - run: b\n»",
  ],
  [
    "new steps at two places",
    "ci.yml",
    "steps:\n«¦  - run: a\n¦¦  - run: a\n»  - run: b\n«¦¦  - run: c\n¦  - run: c\n»",
  ],
  ["two edits of an item without a name", "a.yml", "- a: 1\n  b: 2\n  c: «3¦4¦3¦4»\n«¦¦  d: 5\n¦  d: 5\n»- a: 6\n"],
  ["the jobs that a job needs", ".github/workflows/ci.yml", "jobs:\n  z:\n    needs: [a«¦, b¦, c¦, b, c»]\n"],
  [
    "variables of a service",
    "compose.yaml",
    `services:
  a:
    environment:
      - A=«1¦2¦1¦2»
«¦      - B=1
¦      - C=1
¦      - B=1
      - C=1
»`,
  ],
]);

refuses([
  [
    "two steps at one place",
    ".github/workflows/ci.yml",
    "jobs:\n  a:\n    steps:\n      - run: a\n«¦      - name: b\n¦      - name: c\n»",
  ],
  ["one step at two places", "ci.yml", "steps:\n«¦- name: b\n¦»- name: a\n«¦¦- name: b\n»"],
  ["a moved step against its removal", "ci.yml", "steps:\n«- id: a\n¦¦»- id: b\n«¦- id: a\n¦»"],
  ["a removed step against its edit", "ci.yml", "steps:\n«- run: a\n¦¦- run: b\n»- run: c\n"],
  ["arguments, even far apart", "a.yml", "args:\n«¦- --a\n¦»- x\n- y\n«¦¦- --b\n»"],
  ["one image at two versions, even far apart", "a.yml", "images:\n«¦- redis:6\n¦»- x\n«¦¦- redis:7\n»"],
  ["edits among equal items", "a.yml", "a:\n- «x¦y¦x»\n- x\n«- x\n¦- x\n¦»"],
  ["two edits of one block scalar", "a.yml", "a: |\n  «x¦X¦x»\n  y\n  «z¦z¦Z»\n"],
  ["a map that the removals leave blank", "a.yml", "a:\n«  x: 1\n¦¦  x: 1\n»«  y: 2\n¦  y: 2\n¦»b: 1\n"],
  ["a removed anchor against a new alias", "a.yml", "a: «&x ¦¦&x »1\n«¦¦b: *x\n»"],
  ["one anchor for two values", "a.yml", "«¦a: &x 1\n¦»«¦¦b: &x 2\n»c: 1\n«¦d: *x\n¦»"],
  ["quotes that change a type against a new value", "a.yml", 'a: «no¦"no"¦yes»\n'],
  ["a list with a tag", "a.yml", "a: !If\n  - «a¦b¦a»\n  - c\n  - «d¦d¦e»\n"],
  ["two changes of a template's expression", "a.yml", "a: {{ «x¦y¦z» }}\n"],
  ["a heading that both rewrite above new keys", "a.yml", "# «One¦Two¦Three»\n«¦a: 1\n¦b: 2\n»c: 3\n"],
  [
    "one variable with two values",
    "compose.yaml",
    "services:\n  a:\n    environment:\n      - A=1\n«¦      - B=1\n¦      - B=2\n»",
  ],
  [
    "one port for two purposes",
    "compose.yaml",
    "services:\n  a:\n    ports:\n      - 1:1\n«¦      - 80:2\n¦      - 80:3\n»",
  ],
  ["keys that exclude each other", "ci.yml", "push:\n  branches: [a]\n«¦  paths: [b]\n¦  paths-ignore: [c]\n»"],
]);
