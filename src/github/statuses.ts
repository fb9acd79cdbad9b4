import type { ObjectId } from "../model/ids.ts";
import type { Api } from "./api.ts";

export interface CommitStatus {
  context: string;
  state: "success" | "pending" | "failure" | "error";
  description: string;
  url?: string | undefined;
}

export async function setStatus(
  api: Api,
  sha: ObjectId,
  { context, state, description, url }: CommitStatus,
): Promise<void> {
  // GitHub refuses emoji and other four-byte characters here, and more than 140 characters.
  const shortened = (text: string, most: number): string => {
    const plain = text.replace(/[\u{10000}-\u{10ffff}]/gu, "?");
    return plain.length > most ? `${plain.slice(0, most - 1)}…` : plain;
  };
  await api.call({ to: "set a commit status", needs: "statuses: write" }, (rest, where) =>
    rest.repos.createCommitStatus({
      ...where,
      sha,
      state,
      context: shortened(context, 255),
      description: shortened(description, 140),
      target_url: url,
    }),
  );
}
