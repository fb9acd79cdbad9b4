import { expect, test } from "vitest";
import { APART, Desk } from "./desk.ts";

test("what a hook has done to refs and settings counts for the rest of the command", async () => {
  const desk = await Desk.with(APART);
  await desk.run("checkout -b test a b --base main");
  desk.script(
    "hooks/post-commit",
    [
      'git update-ref refs/heads/a "$(git commit-tree -p a -m "By the hook" "a^{tree}")"',
      "git config committer.name Hook",
    ].join("\n"),
  );
  desk.clone.write({ "a.txt": "more\n" });
  await desk.run("commit -a -b a -m More");
  expect(await desk.log("main..a")).toEqual(["Start a", "By the hook", "More"]);
  expect(await desk.clone.git("log", "-1", "--format=%cn", "a")).toBe("Hook");
});

test("a member that another program moves while the merges are made stops the command before any file moves", async () => {
  const desk = await Desk.with(APART);
  await desk.run("checkout -b test a b --base main");
  await desk.sh(
    "git switch -qc newer main",
    "echo new > new.txt",
    "git add .",
    "git commit -qm New",
    "git switch -q test",
  );
  // Signing happens in the middle of the script, where no hook is expected.
  const signer = desk.script(
    "signer",
    [
      "cat > /dev/null",
      "git update-ref refs/heads/a main",
      'printf "\\n[GNUPG:] SIG_CREATED \\n" >&2',
      'printf -- "-----BEGIN PGP SIGNATURE-----\\n-----END PGP SIGNATURE-----\\n"',
    ].join("\n"),
  );
  await desk.sh("git config commit.gpgSign true", `git config gpg.program "${signer}"`);
  const files = await desk.files();
  expect(await desk.stops("rebase -r newer")).toContain("a has moved in the meantime");
  expect(await desk.files()).toBe(files);
});
