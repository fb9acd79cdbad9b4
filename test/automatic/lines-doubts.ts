import type { Doubt } from "../../src/resolutions/automatic/lines/line.ts";
import type { Case } from "./lines-cases.ts";

export const DOUBTS: [Doubt, ...Case][] = [
  [
    "manifest",
    "one package in two sections",
    "web/package.json",
    `   |{
        |  "dependencies": {
     o  |    "zod": "3",
     o  |    "left": "1",
     t  |    "right": "1",
        |    "a": "1"
        |  },
        |  "devDependencies": {
     t  |    "zod": "4",
        |    "b": "1"
        |  }
        |}`,
  ],
  [
    "order",
    "an import and a directive, of which either may have to come first",
    "a.ts",
    `o  |import a from "a";
     t  |"use client";
        |run();`,
  ],
  [
    "order",
    "two imports that each come with a statement",
    "a.py",
    `   |import os
     o  |import left
     o  |left.start()
     t  |import right
     t  |right.open()`,
  ],
  [
    "order",
    "an import after an edit that ends in a statement",
    "a.py",
    `at |from m import a
     o  |from m import a, b
     o  |b.start()
     t  |import right.inner.part`,
  ],
  [
    "same lines",
    "a list of names that is broken into lines at will",
    "a.js",
    `   |import { a, b,
     a  |  c } from "m";
     o  |  c, d } from "m";
     t  |  c, e } from "m";`,
  ],
  [
    "alike",
    "two comments on one line",
    "a.js",
    `   |start();
     o  |// Frees the port.
     t  |// Must come last.
        |finish();`,
  ],
  [
    "alike",
    "two wordings of one sentence",
    "NEWS.md",
    `   |# Known faults
     o  |- The list of servers is empty until the page has been loaded a second time.
     t  |- The list of servers stays empty until the page has been loaded a second time.`,
  ],
  [
    "old pattern",
    "a copy of a line that the other side has edited",
    "a.js",
    `at |router.get("/a", open);
     o  |router.get("/a", signedIn, open);
     t  |router.get("/b", open);`,
  ],
  [
    "old pattern",
    "a new call of a function to which the other side has added a parameter",
    "a.js",
    `at |const first = render(page, [1, 2]);
     o  |const first = render(page, [1, 2], theme);
        |start();
     o  |left();
     t  |const second = render(
     t  |  other,
     t  |  "a, b",
     t  |);`,
  ],
  [
    "same lines",
    "two values",
    "a.js",
    `a  |limit = 1;
     o  |limit = 2;
     t  |limit = 3;`,
  ],
  [
    "same lines",
    "a line that one side removed and the other edited",
    "a.js",
    `a  |start(slowly);
     ot |start(quickly);
     a  |finish(early);
     t  |finish(late);`,
  ],
  [
    "same lines",
    "a migration that was taken out",
    "db/schema.rb",
    `a  |ActiveRecord::Schema.define(version: 2) do
     o  |ActiveRecord::Schema.define(version: 1) do
     t  |ActiveRecord::Schema.define(version: 3) do`,
  ],
  [
    "same lines",
    "a new name from a module that has moved",
    "a.ts",
    `a  |import { a } from "old";
     o  |import { a } from "new";
     t  |import { a, b } from "old";`,
  ],
  [
    "alike",
    "two versions of one addition",
    "a.js",
    `   |start();
     ot |open();
     o  |read(1);
     t  |read(2);
     ot |close();`,
  ],
  [
    "declared twice",
    "a function",
    "a.py",
    `   |import os
     o  |def load(path):
     o  |    return 1
     t  |def load(name):
     t  |    return 2`,
  ],
  [
    "declared twice",
    "a key, far from the conflict",
    "a.js",
    `   |const all = {
     o  |  size: 1,
        |  first: 1,
        |  second: 2,
     o  |  left: 3,
     t  |  size: 4,
        |};`,
  ],
  [
    "declared twice",
    "a name from two modules",
    "a.ts",
    `   |import a from "a";
     o  |import { Link } from "left";
     t  |import { Link } from "right";`,
  ],
  [
    "declared twice",
    "a route",
    "routes.rb",
    `   |root "home"
     o  |get "/about", to: "pages#about"
     t  |get "/about", to: "company#show"`,
  ],
  [
    "declared twice",
    "the next free number",
    "a.proto",
    `   |message A {
        |  string id = 1;
     o  |  string name = 2;
     t  |  int32 age = 2;
        |}`,
  ],
  [
    "removed word",
    "a rename",
    "a.js",
    `at |const total = sum(all);
     o  |const amount = sum(all);
     t  |show(total);`,
  ],
  [
    "removed word",
    "a rename in one of two functions",
    "a.py",
    `   |def first(total):
        |    pass
        |def second():
     at |    total = sum(all)
     o  |    amount = sum(all)
     t  |    show(total)`,
  ],
  [
    "removed word",
    "an import that the other side uses",
    "a.ts",
    `a  |import { a, format } from "m";
     o  |import { a } from "m";
     t  |import { a, b, format } from "m";
        |
        |a.format();
     t  |format(b);`,
  ],
  [
    "removed word",
    "a name from a module that the other side may have deleted",
    "a.ts",
    `   |import z from "z";
     a  |import { a } from "m";
     t  |import { a, b } from "m";`,
  ],
  [
    "brackets",
    "two further branches",
    "a.js",
    `   |if (a) {
        |  first();
     o  |} else if (b) {
     o  |  left();
     t  |} else {
     t  |  right();
        |}`,
  ],
  [
    "left behind",
    "an addition to code that is gone",
    "a.py",
    `   |def run():
        |    start()
     at |    if ready:
     at |        go()
     t  |        wait()`,
  ],
  [
    "nesting",
    "a line whose block has ended",
    "a.py",
    `   |if ready:
        |    start()
     at |    go()
     o  |go()
     t  |    wait()`,
  ],
  [
    "nesting",
    "a block that is left empty",
    "a.py",
    `   |def run():
     at |    start()
     ao |    finish()
        |run()`,
  ],
  [
    "nesting",
    "an entry under a heading that was released",
    "CHANGELOG.md",
    `   |## Next
     o  |## 1.1
     at |- Fix the lst
     o  |- Fix the list
     t  |- Add a flag`,
  ],
  [
    "order",
    "two returns",
    "a.py",
    `   |def run():
        |    start()
     o  |    return left
     t  |    return right`,
  ],
  [
    "left behind",
    "a decorator on a function that is gone",
    "a.py",
    `   |import cache
     o  |@cache.forever
     ao |def slow(): pass
        |def other(): pass`,
  ],
  [
    "order",
    "an addition after a line that now returns",
    "a.py",
    `   |def run():
     at |    start(now)
     o  |    return start(now)
     t  |    finish()`,
  ],
  [
    "separator",
    "the first entries of a list",
    "a.js",
    `   |const all = [
     o  |  left
     t  |  right
        |];`,
  ],
  [
    "separator",
    "a comment where a comma must go",
    "a.js",
    `   |const all = [
     a  |  first
     ot |  first,
     o  |  left // why
     t  |  right
        |];`,
  ],
  [
    "rewritten",
    "a line that has become another",
    "a.js",
    `at |connect(host, port);
     o  |useCache();
     t  |login();`,
  ],
  [
    "too large",
    "a long removal",
    "a.txt",
    `at |one
     at |two
     at |three
     at |four
     at |five
     at |six
     t  |seven`,
  ],
];
