// Draws the manual's pictures from the comments that the test of docs/first-steps.md gets.
// Run `npm run pictures` when their wording changes. It needs chromium, pngquant and a font with emoji.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { micromark } from "micromark";
import { gfm, gfmHtml } from "micromark-extension-gfm";

const PICTURES: Record<string, readonly string[]> = {
  "first-steps-in": ["in"],
  "first-steps-conflict": ["conflict"],
  "first-steps-resolved": ["resolved"],
  "first-steps-update": ["update"],
  comments: ["conflict", "resolved"],
};

const WIDTH = 860;

const STYLE = `
html { background: white; overflow: hidden }
body { margin: 0; display: flow-root; font: 14px/1.5 "Liberation Sans", sans-serif; color: #1f2328 }
article { margin: 12px; border: 1px solid #d0d7de; border-radius: 6px; overflow: hidden }
header { padding: 8px 16px; background: #f6f8fa; border-bottom: 1px solid #d0d7de; color: #59636e }
header b { color: #1f2328 }
section { padding: 2px 16px }
h3 { font-size: 17.5px }
h3, p, ul, pre, details { margin: 14px 0 }
code { padding: .2em .4em; border-radius: 6px; background: #eff1f3; font: 85% "Liberation Mono", monospace }
h3 code { font-weight: bold }
pre { padding: 12px 16px; border-radius: 6px; background: #f6f8fa; line-height: 1.3 }
pre code { padding: 0; background: none; font-size: 12px }
`;

const root = fileURLToPath(new URL("..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "metabranch-pictures-"));

function comment(name: string): string {
  const markdown = readFileSync(join(folder, `${name}.md`), "utf8");
  const html = micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  return `<article><header><b>github-actions</b> commented</header><section>${html}</section></article>`;
}

function chromium(page: string, ...options: string[]): string {
  // As root, which is usual in a container, it does not start with its sandbox. The page is our own.
  const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const quiet = [
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND",
  ];
  const always = ["--headless", "--disable-lcd-text", `--user-data-dir=${join(folder, "profile")}`];
  return execFileSync("chromium", [...always, ...quiet, ...sandbox, ...options, pathToFileURL(page).href], {
    encoding: "utf8",
    stdio: "pipe",
  });
}

function draw(name: string, comments: readonly string[]): void {
  const [page, shot] = [join(folder, `${name}.html`), join(folder, `${name}.png`)];
  const body = `<body style="width: ${WIDTH}px" onload="document.title = document.body.offsetHeight">`;
  writeFileSync(
    page,
    `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>${body}${comments.map(comment).join("")}`,
  );
  // A screenshot has the size of the window, so the page is asked for its height first.
  const height = /<title>(\d+)</.exec(chromium(page, "--dump-dom"))?.[1];
  if (!height) throw new Error(`Chromium did not lay out ${name}.`);
  chromium(page, `--window-size=${WIDTH},${height}`, `--screenshot=${shot}`);
  execFileSync("pngquant", [
    "--force",
    "--strip",
    "--nofs",
    "--output",
    join(root, "docs", `${name}.png`),
    "128",
    shot,
  ]);
}

try {
  execFileSync("npm", ["run", "-s", "test:all", "--", "test/runs/first-steps.test.ts", "--maxWorkers", "1"], {
    cwd: root,
    env: { ...process.env, METABRANCH_TEST_COMMENTS: folder },
    stdio: "inherit",
  });
  for (const [name, comments] of Object.entries(PICTURES)) draw(name, comments);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
