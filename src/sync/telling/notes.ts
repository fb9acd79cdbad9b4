import type { RefUpdate } from "../../git/remote.ts";
import type { Connection } from "../connection.ts";
import { Live } from "../reading/live.ts";
import { formatRecord, type MetabranchRecord, recordRef, writeRecord } from "../record.ts";

export async function readAgain(connection: Connection, live: Live): Promise<Live> {
  return Live.read(connection, await connection.listRefs(), live);
}

const MOST_TRIES = 4;

/**
 * Amends records in one small push, reading them again if another run got there first. Returns the new state, or
 * `undefined` when the amendment could not be pushed.
 */
export async function amendRecords(
  connection: Connection,
  read: Live,
  amend: (record: MetabranchRecord) => MetabranchRecord,
): Promise<Live | undefined> {
  const repository = await connection.shallow();
  let live = read;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const changed = [...live.stored.values()].flatMap((stored) => {
      if (stored.state !== "sound") return [];
      const record = amend(stored.value);
      return record === stored.value || formatRecord(record) === formatRecord(stored.value)
        ? []
        : [{ from: stored.id, record }];
    });
    if (changed.length === 0) return live;
    await connection.remote.fetchAlone(
      repository,
      changed.map(({ from }) => from),
      "commits",
    );
    const updates: RefUpdate[] = [];
    for (const { from, record } of changed) {
      // The old record as parent keeps the tips reachable without our having fetched them.
      updates.push({
        ref: recordRef(record.name),
        from,
        to: await writeRecord(repository.objects, record, [from], live.configBlobs),
      });
    }
    const outcome = await connection.remote.push(repository, updates);
    if (outcome.kind === "pushed")
      return live.after(
        updates,
        changed.map(({ record }) => record),
      );
    if (outcome.kind !== "raced") return undefined;
    live = await readAgain(connection, live);
  }
  return undefined;
}
