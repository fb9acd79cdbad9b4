/**
 * Four versions in one drawing. Before each `|` stand those that have the line: `a` for the ancestor, `o` for ours, `t`
 * for theirs and `m` for the merged file. A line with no letters is in all.
 */
export function versionsOf(drawing: string): Record<"ancestor" | "ours" | "theirs" | "merged", string> {
  const rows = [...drawing.matchAll(/^ *([aotm]*) *\|(.*)$/gm)];
  const version = (letter: string) =>
    rows.map(([, letters, line]) => (!letters || letters.includes(letter) ? `${line}\n` : "")).join("");
  return { ancestor: version("a"), ours: version("o"), theirs: version("t"), merged: version("m") };
}

export type Case = [title: string, path: string, drawing: string];

export const ADDITIONS: Case[] = [
  [
    "two functions, each with its closing brace",
    "a.js",
    `   |function first() {
        |  return 1;
        |}
     om |
     om |function left() {
     om |  return 2;
     om |}
     tm |
     tm |function right() {
     tm |  return 3;
     tm |}`,
  ],
  [
    "calls with different numbers of arguments, where the old call stays",
    "a.js",
    `   |log("first");
     om |log(left, 1);
     tm |log(right());`,
  ],
  [
    "additions to a file in which one side takes a parameter out and the other puts one in",
    "a.js",
    `    |function draw(
     at  |  size,
         |  colour,
         |  shape,
     tm  |  theme,
         |) {}
     om  |left();
     tm  |right();`,
  ],
  [
    "two tests that begin with the same line",
    "ATest.java",
    `   |class ATest {
     om |  @Test
     om |  void left() {
     om |    checkLeft();
     om |  }
     tm |  @Test
     tm |  void right() {
     tm |    checkRight();
     tm |  }
        |  @Test
        |  void last() {}
        |}`,
  ],
  [
    "a statement stays in its function",
    "a.py",
    `   |def first():
        |    start()
     tm |    finish()
     om |
     om |def second():
     om |    pass`,
  ],
  [
    "a decorator stays on its function",
    "a.py",
    `   |import cache
     tm |def other():
     tm |    pass
     om |@cache.forever
        |def slow():
        |    pass`,
  ],
  [
    "a statement stays before a new return",
    "a.py",
    `   |def run():
        |    start()
     tm |    finish()
     om |    return 1`,
  ],
  [
    "a sorted list stays sorted",
    "words",
    `   |apple
     tm |banana
     om |cherry
        |date`,
  ],
  [
    "a list without a trailing comma",
    "a.js",
    `   |const all = [
     a  |  first
     otm|  first,
     o  |  left
     m  |  left,
     tm |  right
        |];`,
  ],
  [
    "a union that ends in a semicolon",
    "a.ts",
    `   |type Kind =
     a  |  | "a";
     otm|  | "a"
     o  |  | "b";
     m  |  | "b"
     tm |  | "c";`,
  ],
  [
    "an addition that begins with all of the other",
    "a.js",
    `   |start();
     otm|shared();
     tm |more();`,
  ],
  [
    "an entry stays out of a new section",
    "CHANGELOG.md",
    `   |## Next
        |- Old
     tm |- Fix a crash
     om |### Removed
     om |- The flag`,
  ],
  [
    "entries under the same new heading",
    "CHANGELOG.md",
    `   |# Changes
        |
     otm|## Next
     otm|
     om |- Left
     tm |- Right
     otm|
        |## 1.0`,
  ],
  [
    "two migrations",
    "db/schema.rb",
    `a  |ActiveRecord::Schema[7.0].define(version: 2024_01_01_000000) do
     o  |ActiveRecord::Schema[7.1].define(version: 2024_02_01_000000) do
     t  |ActiveRecord::Schema[7.0].define(version: 2024_03_01_000000) do
     m  |ActiveRecord::Schema[7.1].define(version: 2024_03_01_000000) do
        |end`,
  ],
];

export const IMPORTS: Case[] = [
  [
    "an import stays above the other side's statement",
    "a.ts",
    `   |import a from "a";
     tm |import b from "b";
     om |const limit = 1;`,
  ],
  [
    "names from one module",
    "a.ts",
    `a  |import { b, gone } from "m";
     o  |import { b, c } from "m";
     t  |import { a, b, gone } from "m";
     m  |import { a, b, c } from "m";`,
  ],
  [
    "a list that one side has broken into lines",
    "a.ts",
    `a  |import { b } from "m";
     t  |import { a, b } from "m";
     om |import {
     m  |  a,
     om |  b,
     om |  c,
     om |} from "m";`,
  ],
  [
    "one new module on both sides",
    "a.py",
    `   |import os
     o  |from m import b
     t  |from m import a
     m  |from m import a, b`,
  ],
  [
    "imports that one side has sorted",
    "a.go",
    `   |import (
     at |	"os"
        |	"fmt"
     tm |	"io"
     om |	"os"
        |)`,
  ],
  [
    "Rust's nested lists",
    "a.rs",
    `a  |use m::{b::{X, Y}, C};
     o  |use m::{a, b::{X, Y}, C};
     t  |use m::{b::{X, Y}, C, D};
     m  |use m::{
     m  |    a,
     m  |    b::{X, Y},
     m  |    C, D,
     m  |};`,
  ],
];

export const ADJACENT: Case[] = [
  [
    "edits to neighbouring lines",
    "a.py",
    `at |width = 1
     om |width = 2
     ao |height = 1
     tm |height = 3`,
  ],
  [
    "an addition next to an edit",
    "a.js",
    `at |start(slowly);
     om |start(quickly);
     tm |finish();`,
  ],
  [
    "a removal next to an edit",
    "a.js",
    `at |trace();
     ao |start(slowly);
     tm |start(quickly);`,
  ],
  [
    "the same edit, and one more",
    "a.js",
    `a  |start(slowly);
     otm|start(quickly);
     ao |finish(early);
     tm |finish(late);`,
  ],
];
