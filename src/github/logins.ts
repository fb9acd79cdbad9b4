const WORKFLOW_BOT = "github-actions[bot]";
const MOST_REMEMBERED = 10;

/**
 * The bots whose comments and reactions are ours. The REST API does not tell an App's token its own login, so that is
 * learned from what the token writes, and stored for later runs.
 */
export class OwnLogins {
  /** The login that this token writes as, once it has written something. */
  current: string | undefined;
  private readonly bots = new Set<string>();

  has(login: string): boolean {
    return login === WORKFLOW_BOT || login === this.current || this.bots.has(login);
  }

  /** A person is never added: what they type is theirs, unless the token is theirs too. */
  add(logins: readonly string[]): void {
    for (const login of logins.filter(isBot)) this.bots.add(login);
  }

  /** Takes the author from GitHub's answer to something that this token created. */
  wroteAs(login: string): void {
    this.current = login || this.current;
    this.add([login]);
  }

  /** What to store, or `undefined` while no bot is known to have written for us. */
  toStore(): string[] | undefined {
    const others = [...this.bots].filter((login) => login !== this.current);
    const all = [...others, ...(this.current !== undefined && isBot(this.current) ? [this.current] : [])];
    return all.length > 0 ? all.slice(-MOST_REMEMBERED) : undefined;
  }
}

export function isBot(login: string): boolean {
  return login.endsWith("[bot]");
}
