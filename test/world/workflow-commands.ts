export interface WorkflowCommand {
  name: string;
  properties: Record<string, string>;
  message: string;
}

/** The commands that the runner would obey in a step's log. */
export function parseCommands(log: string): WorkflowCommand[] {
  const commands: WorkflowCommand[] = [];
  let resumeAt: string | undefined;
  for (const line of log.split(/\r\n|\r|\n/)) {
    // The runner still honours the old `##[name]` form, anywhere in a line.
    const match = /^\s*::([^\s:]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([^\s\]]+)(?: (.*?))?\](.*)$/.exec(line);
    if (!match) continue;
    const [, name = "", properties = "", message = ""] = match;
    if (resumeAt !== undefined) {
      if (name === resumeAt) resumeAt = undefined;
    } else if (name === "stop-commands") {
      resumeAt = message;
    } else {
      const pairs = [...properties.matchAll(/([^,=]+)=([^,]*)/g)];
      commands.push({
        name,
        properties: Object.fromEntries(pairs.map(([, key, value = ""]) => [key, decode(value)])),
        message: decode(message),
      });
    }
  }
  return commands;
}

function decode(text: string): string {
  return text.replace(/%(0D|0A|3A|2C|25)/g, (escaped) => decodeURIComponent(escaped));
}

/** Reads the file behind `GITHUB_OUTPUT`. */
export function parseOutputs(file: string): Record<string, string> {
  const entries = file.matchAll(/^([\w-]+)(?:=(.*)|<<(.+)\n([\s\S]*?)\n\3)$/gm);
  return Object.fromEntries([...entries].map(([, name, line, , block]) => [name, line ?? block]));
}
