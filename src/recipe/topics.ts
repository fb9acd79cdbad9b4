/** What stands around a tag. With nothing before and a colon after, tags read `topic: text`. */
export interface Delimiters {
  open: string;
  close: string;
}

export const BRACKETS: Delimiters = { open: "[", close: "]" };

export interface Dependency {
  topic: string;
  /** Written `+topic`: its commits keep their tags on the branch that depends on it. */
  keepsTag: boolean;
}

/** `[topic]` or `[topic:dependency:+dependency]`. */
export interface Tag {
  topic: string;
  dependencies: Dependency[];
}

/** A tag is a message's first word, with more text after it in the same paragraph. `rest` is the message without it. */
export function parseTag(message: string, { open, close } = BRACKETS): (Tag & { rest: string }) | undefined {
  const [head, word] = /^(\S+)(?:[ \t]+|[ \t]*\r?\n[ \t]*)(?=\S)/.exec(message) ?? [];
  if (!head || !word?.startsWith(open) || !word.endsWith(close)) return undefined;
  const [topic, ...fields] = word.slice(open.length, word.length - close.length).split(":");
  if (!topic) return undefined;
  const dependencies = fields
    .map((field) => ({ topic: field.replace(/^\+/, ""), keepsTag: field.startsWith("+") }))
    .filter((dependency) => dependency.topic !== "");
  return { topic, dependencies, rest: message.slice(head.length) };
}

export function formatTag({ topic, dependencies }: Tag, { open, close } = BRACKETS): string {
  const fields = dependencies.map((dependency) => `${dependency.keepsTag ? "+" : ""}${dependency.topic}`);
  return `${open}${[topic, ...new Set(fields)].join(":")}${close}`;
}

/** A topic and all that it depends on, each with whether it keeps its tags. Any of a topic's tags can add to it. */
export function withDependencies(topic: string, tags: readonly Tag[]): Map<string, boolean> {
  const found = new Map([[topic, false]]);
  // A map's iterator also visits what is added on the way, and each key once, so cycles end.
  for (const name of found.keys()) {
    for (const dependency of tags.flatMap((tag) => (tag.topic === name ? tag.dependencies : []))) {
      if (dependency.topic !== topic) found.set(dependency.topic, found.get(dependency.topic) || dependency.keepsTag);
    }
  }
  return found;
}
