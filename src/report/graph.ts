import type { MemberId } from "../model/member.ts";
import { commitOnBranch, type MemberStatus, rivalsOf, type Status } from "../model/status.ts";
import { fenced, printable, shorten } from "./markdown.ts";
import { baseName } from "./wording.ts";

/** Past this many, members that are simply in become one box, and the picture shows who conflicts with whom. */
const MOST_PLAIN_MEMBERS = 12;
/** Mermaid refuses a graph of more than 500 edges. */
const MOST_CONFLICTS = 40;
const MOST_RIVALS = 4;

function label(text: string): string {
  // Mermaid's own entities, so that a name can neither end the label nor be read as markup.
  return `"${printable(shorten(text, 48)).replace(/[^\p{L}\p{N} ./-]/gu, (c) => `#${c.codePointAt(0)};`)}"`;
}

/** The base and the members flowing into the branch, and a dotted line for each conflict. */
export function mermaidGraph(status: Status, show: "all" | "conflicts" = "all"): string {
  const everyone: MemberId[] = [...status.members, ...status.below];
  const id = (member: MemberId): string => `m${everyone.indexOf(member)}`;
  const node = (member: MemberId): string =>
    `${id(member)}[${label([member.pr && `#${member.pr}`, member.branch].filter(Boolean).join(" "))}]`;
  const inside = status.members.filter((member) => commitOnBranch(status, member));
  const conflicting = status.members
    .filter(({ outcome }) => outcome.state === "conflict" || outcome.state === "broken")
    .slice(0, MOST_CONFLICTS);
  const rivals = (member: MemberStatus): MemberId[] => rivalsOf(status, member).slice(0, MOST_RIVALS);
  const involved = new Set([...conflicting, ...conflicting.flatMap(rivals)]);
  const isCondensed = show === "conflicts" || inside.length > MOST_PLAIN_MEMBERS;
  const drawn = isCondensed ? inside.filter((member) => involved.has(member)) : inside;
  const others = inside.length - drawn.length;
  const clash = ({ outcome }: MemberStatus): string => (outcome.state === "broken" ? "fails with" : "conflicts");

  const lines = [
    `base([${label(baseName(status))}]) ==> tip([${label(status.name)}])`,
    ...drawn.map((member) => `${node(member)}:::good --> tip`),
    ...(others > 0 ? [`rest[${label(`${others} without conflicts`)}]:::good --> tip`] : []),
    ...conflicting.flatMap((member) => [
      `${node(member)}:::bad`,
      ...(member.outcome.reason === "conflicts-with-base" ? [`${id(member)} -. conflicts .- base`] : []),
      ...rivals(member).map((rival) => `${id(member)} -. ${clash(member)} .- ${node(rival)}`),
    ]),
    "classDef good fill:#dafbe1,stroke:#1a7f37,color:#1f2328",
    "classDef bad fill:#ffebe9,stroke:#cf222e,color:#1f2328",
  ];
  return fenced(["flowchart LR", ...lines.map((line) => `  ${line}`)].join("\n"), "mermaid");
}
