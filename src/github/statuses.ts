import type { ObjectId } from "../model/ids.ts";
import type { Api } from "./api.ts";

export interface CommitStatus {
  context: string;
  state: "success" | "pending" | "failure" | "error";
  description: string;
  url?: string | undefined;
}

export async function setStatus(api: Api, sha: ObjectId, status: CommitStatus): Promise<void> {
  // GitHub refuses emoji and other four-byte characters here, and more than 140 characters.
  const shortened = (text: string, most: number): string => {
    const plain = text.replace(/[\u{10000}-\u{10ffff}]/gu, "?");
    return plain.length > most ? `${plain.slice(0, most - 1)}…` : plain;
  };
  const [context, description] = [shortened(status.context, 255), shortened(status.description, 140)];
  await api.call({ to: "set a commit status", needs: "statuses: write" }, (rest, where) =>
    rest.repos.createCommitStatus({ ...where, sha, state: status.state, context, description, target_url: status.url }),
  );
}
