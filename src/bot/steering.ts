import { shortId } from "../model/ids.ts";
import type { Partner } from "../model/member.ts";
import type { StrayStatus } from "../model/status.ts";
import { code, series } from "../report/markdown.ts";
import { countResolutions } from "../report/resolutions.ts";
import { withoutResolutions } from "../resolutions/store.ts";
import type { MetabranchRecord } from "../sync/record.ts";
import { type Answer, chooseName, metabranchNames, namesOfPull, type Request } from "./request.ts";

const DROPS_KEPT = 200;

export function freeze(request: Request): Answer {
  const { live } = request.snapshot;
  const name = chooseName(request);
  if (typeof name !== "string") return name;
  if (!live.branch(name))
    return { refusal: `${code(name)} has not been built yet, so there is nothing to hold still.` };
  if (live.orders.freezes.some((frozen) => frozen.name === name)) return {};
  return { orders: { ...live.orders, freezes: [...live.orders.freezes, { name, by: request.by }] } };
}

export function thaw(request: Request): Answer {
  const { orders } = request.snapshot.live;
  const name = chooseName(
    request,
    orders.freezes.map((frozen) => frozen.name),
  );
  if (typeof name !== "string") return name;
  const freezes = orders.freezes.filter((frozen) => frozen.name !== name);
  return freezes.length < orders.freezes.length
    ? { orders: { ...orders, freezes } }
    : { refusal: `${code(name)} is not frozen.` };
}

export function rebuild(request: Request): Answer {
  const { snapshot, comment, argument } = request;
  const named = argument === undefined ? undefined : chooseName(request);
  if (typeof named === "object") return named;
  const own = namesOfPull(request);
  const all = metabranchNames(snapshot);
  const names = named === undefined ? (own.length > 0 ? own : all) : [named];
  const { orders } = snapshot.live;
  const others = orders.rebuilds.filter(({ name }) => all.includes(name) && !names.includes(name));
  return { orders: { ...orders, rebuilds: [...others, ...names.map((name) => ({ name, comment }))] } };
}

export function strayNamed({
  snapshot: { live },
  argument = "",
}: Request): { stray: StrayStatus; record: MetabranchRecord } | { refusal: string } {
  const all = live.records().flatMap((record) => record.strays.map((stray) => ({ stray, record })));
  const [found, ...others] =
    argument.length < 7 ? [] : all.filter(({ stray }) => stray.sha.startsWith(argument.toLowerCase()));
  if (found && others.every(({ stray }) => stray.sha === found.stray.sha)) return found;
  const ids = [...new Set(all.map(({ stray }) => shortId(stray.sha)))];
  const listing = ids.length === 0 ? "There is none." : `There ${ids.length === 1 ? "is" : "are"} ${series(ids, 20)}.`;
  return {
    refusal: `${code(argument)} does not name one commit that was pushed straight onto a metabranch. ${listing}`,
  };
}

export function drop(request: Request): Answer {
  const found = strayNamed(request);
  if ("refusal" in found) return found;
  const { orders } = request.snapshot.live;
  return { orders: { ...orders, droppedStrays: [...orders.droppedStrays, found.stray.sha].slice(-DROPS_KEPT) } };
}

export function forget({ snapshot: { live }, pull }: Request): Answer {
  const used = live
    .records()
    .flatMap(({ members }) =>
      members
        .filter(({ pr }) => pr === pull.number)
        .flatMap(({ outcome }) => (outcome.state === "resolved" ? outcome.answers : [])),
    );
  const isThisPull = ({ branch, pr }: Partner): boolean =>
    pr === undefined ? !pull.isFork && branch === pull.branch : pr === pull.number;
  const own = live.store.resolutions.filter(
    (resolution) =>
      (resolution.kind === "fixup"
        ? resolution.partners.some(isThisPull)
        : resolution.members.some((branch) => isThisPull({ branch }))) ||
      used.some((use) => "id" in use && use.id === resolution.id),
  );
  if (own.length === 0) return { refusal: "Nothing is remembered for this pull request." };
  const store = withoutResolutions(
    live.store,
    own.map(({ id }) => id),
  );
  return {
    store,
    reply: `Forgot ${countResolutions(live.store.resolutions.filter((resolution) => !store.resolutions.includes(resolution)))}.`,
  };
}
