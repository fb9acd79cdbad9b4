import { expect, test } from "vitest";
import { Api } from "../../src/github/api.ts";
import { commitThread } from "../../src/github/comments.ts";
import { StickyComments } from "../../src/github/sticky.ts";
import { objectId } from "../../src/model/ids.ts";
import { newWorld } from "../world/scenario.ts";

test("of two runs that comment on a commit at once, only the first one's comment stays", async () => {
  const world = await newWorld();
  const { serverUrl, apiUrl, commitComments } = world.github;
  const { secret, user } = world.github.token("workflow");
  const api = new Api({ serverUrl, apiUrl, owner: "acme", repo: "shop", token: secret, patienceMs: 60_000 });
  const sha = objectId(world.sha("main"));
  const rival = { ...world.github.stamp(user), sha, body: "<!-- mark --> Theirs" };
  const match = "POST /commits/{commit_sha}/comments";
  world.github.intercept({ when: "before", match, run: () => commitComments.set(rival.id, rival) });

  const wanted = { marker: "<!-- mark -->", body: "<!-- mark --> Ours", id: undefined, mayCreate: true };
  await new StickyComments(api).putAlone(commitThread(api, sha), wanted);
  expect([...commitComments.values()]).toMatchObject([{ id: rival.id, body: wanted.body }]);
});
