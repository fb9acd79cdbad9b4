import { COMMENT_MARKER, type PullRequest } from "../world/pull-request.ts";

// Comments are read as a person reads them: by their words, never by the stamps hidden in them.

export function reportsOn(pull: PullRequest): string[] {
  return pull.comments().flatMap(({ body }) => (body.startsWith(COMMENT_MARKER) ? [body] : []));
}

/** What a pull request's comment says about one metabranch. The heading is without its icon. */
export function sectionOf(pull: PullRequest, name: string): ReturnType<typeof sectionIn> {
  return sectionIn(reportsOn(pull)[0] ?? "", name);
}

export function sectionIn(body: string, name: string): { heading: string; text: string } | undefined {
  const sections = body.split(/^### \S+ /m).slice(1);
  return sections
    .map((text) => ({ heading: text.slice(0, `${text}\n`.indexOf("\n")), text }))
    .find(({ heading }) => heading.includes(`\`${name}\``));
}

export function commandsIn(text: string): string[] {
  return [...text.matchAll(/^```sh\n(.*?)^```/gms)].map(([, commands = ""]) => commands);
}
