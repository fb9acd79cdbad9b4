import { randomBytes } from "node:crypto";

export type Role = "admin" | "maintain" | "write" | "triage" | "read";
export type Permission =
  "actions" | "administration" | "checks" | "contents" | "deployments" | "issues" | "pull-requests" | "statuses";
export type Access = "read" | "write";
export type Grants = Partial<Record<Permission, Access>>;

export interface User {
  readonly id: number;
  readonly login: string;
  readonly type: "User" | "Bot";
  readonly email: string;
  /** Unset for someone who is no collaborator. */
  role?: Role;
  /** A private member of the organisation, whose comments look like an outsider's. */
  isConcealed?: boolean;
}

export type TokenKind = "workflow" | "read-only" | "app" | "pat";

export interface Token {
  readonly secret: string;
  readonly kind: TokenKind;
  readonly user: User;
  readonly grants: Grants;
  /** May create and change files under .github/workflows. */
  readonly workflows: boolean;
}

export interface TokenOptions {
  /** Replaces the kind's usual grants, as a workflow's `permissions:` block does. */
  grants?: Grants;
  workflows?: boolean;
  login?: string;
}

const WORKFLOW_BOT = "github-actions[bot]";
const EVERYTHING: Grants = {
  actions: "write",
  administration: "write",
  checks: "write",
  contents: "write",
  deployments: "write",
  issues: "write",
  "pull-requests": "write",
  statuses: "write",
};
const KINDS: Record<TokenKind, { login: string; grants: Grants }> = {
  workflow: {
    login: WORKFLOW_BOT,
    grants: { checks: "read", contents: "write", "pull-requests": "write", statuses: "read" },
  },
  "read-only": { login: WORKFLOW_BOT, grants: { contents: "read", "pull-requests": "read" } },
  app: { login: "integrator[bot]", grants: EVERYTHING },
  pat: { login: "maintainer", grants: EVERYTHING },
};

/** Users and the tokens issued to them. */
export class Accounts {
  readonly #users = new Map<string, User>();
  readonly #tokens = new Map<string, Token>();

  constructor() {
    this.user("maintainer").role = "admin";
    this.user("author").role = "write";
  }

  /** Signs the user up on first mention. */
  user(login: string): User {
    const user = this.find(login) ?? {
      id: login === WORKFLOW_BOT ? 41898282 : 1000 + this.#users.size,
      login,
      type: login.endsWith("[bot]") ? "Bot" : "User",
      email: `${login}@example.com`,
    };
    this.#users.set(login.toLowerCase(), user);
    return user;
  }

  find(login: string): User | undefined {
    return this.#users.get(login.toLowerCase());
  }

  findByEmail(email: string): User | undefined {
    return [...this.#users.values()].find((user) => user.email === email);
  }

  issue(kind: TokenKind, options: TokenOptions = {}): Token {
    if (options.workflows && KINDS[kind].login === WORKFLOW_BOT) {
      throw new Error("A workflow's own token can never have the workflows permission.");
    }
    const random = randomBytes(18).toString("hex");
    const token: Token = {
      // Installation tokens are long and contain punctuation.
      secret: kind === "pat" ? `ghp_${random}` : `ghs_1_${random}.${random.repeat(12)}-_x`,
      kind,
      user: this.user(options.login ?? KINDS[kind].login),
      grants: options.grants ?? KINDS[kind].grants,
      workflows: options.workflows ?? false,
    };
    this.#tokens.set(token.secret, token);
    return token;
  }

  authenticate(secret: string): Token | undefined {
    return this.#tokens.get(secret);
  }

  secrets(): string[] {
    return [...this.#tokens.keys()];
  }
}

export function allows(token: Token | undefined, permission: Permission, access: Access): boolean {
  const granted = token?.grants[permission];
  return granted === "write" || granted === access;
}
