import { both } from "../../concurrency.ts";
import type { Api } from "../../github/api.ts";
import { withTaught } from "../../resolutions/store.ts";
import type { Connection } from "../connection.ts";
import { Catalogue } from "./catalogue.ts";
import { Live } from "./live.ts";
import { INDEX_REF } from "./pull-index.ts";
import { Pulls } from "./pulls.ts";

/** Everything that decides what should be built. No event payload is part of it. */
export interface Snapshot {
  live: Live;
  /** Only on GitHub, with a token. */
  pulls: Pulls | undefined;
  catalogue: Catalogue;
}

export async function readSnapshot(connection: Connection, earlier?: Snapshot): Promise<Snapshot> {
  const { api, options } = connection;
  // The refs come first. A push is leased on them, so it fails if any run has published since the members were read.
  const refs = await connection.listRefs();
  const reading = Live.read(connection, refs, earlier?.live);
  const listing = async (known: Api): Promise<Pulls> =>
    Pulls.read(known, earlier?.pulls, refs.ids.has(INDEX_REF) && !earlier ? (await reading).index : undefined);
  const [read, open] = await both(reading, api && listing(api));
  const live = options.dryRun && options.unshared ? read.after([], [], withTaught(read.store, options.unshared)) : read;
  const listed = [
    ...live.config.recipes.flatMap((recipe) => recipe.listed),
    ...[...live.described.values()].flatMap((recipe) => (recipe && "listed" in recipe ? recipe.listed : [])),
    ...(options.given?.listed ?? []),
  ];
  const numbers = listed.flatMap((entry) => (entry.kind === "pull" ? [entry.number] : []));
  const pulls = api && (await open?.including(api, live, numbers));
  return { live, pulls, catalogue: new Catalogue(live, pulls, options) };
}
