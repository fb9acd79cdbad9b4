import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { projectFile } from "../world/process.ts";

const read = (path: string) => readFileSync(projectFile(path), "utf8");
const under = (folder: string, suffix: string) =>
  readdirSync(projectFile(folder), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(suffix))
    .map((file) => join(folder, file));

test("the messages that troubleshooting quotes are ones that we print", () => {
  const source = under("src", ".ts").map(read).join("\n");
  const quoted = [...read("docs/troubleshooting.md").matchAll(/^\| (`.*?) \|/gm)]
    .flatMap(([, cell = ""]) => [...cell.matchAll(/`(.+?)`/g)])
    .flatMap(([, message = ""]) => message.split("…").map((words) => words.trim()));
  expect(quoted.length).toBeGreaterThan(30);
  expect(quoted.filter((words) => !source.includes(words))).toEqual([]);
});

test.each(["README.md", ...under("docs", ".md")])("%s names only pages, headings and sources that exist", (page) => {
  const anchorsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map(([, title = ""]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(projectFile(path)) || (anchor && !anchorsOf(path).includes(anchor));
  });
  const sources = [...read(page).matchAll(/`(src\/\w+\/\S+\.ts)`/g)].filter(
    ([, path = ""]) => !existsSync(projectFile(path)),
  );
  expect([...links, ...sources].map(([text]) => text)).toEqual([]);
});
