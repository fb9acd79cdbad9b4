import type { Api, Purpose } from "./api.ts";

export const RECEIPTS = ["rocket", "confused"] as const;
export type Receipt = (typeof RECEIPTS)[number];

const REACT: Purpose = { to: "react to a comment", needs: "pull-requests: write" };

/** Reacting twice alike leaves one reaction. */
export async function react(api: Api, comment: number, content: Receipt): Promise<void> {
  await api.call(REACT, (rest, where) =>
    rest.reactions.createForIssueComment({ ...where, comment_id: comment, content }),
  );
}

/** Who has put one of our two receipts on a comment. */
export async function receiptGivers(api: Api, comment: number): Promise<string[]> {
  const all = await api.list(
    { ...REACT, to: "read a comment's reactions" },
    (rest, page) => rest.reactions.listForIssueComment({ ...page, comment_id: comment }),
    ({ content, user }) => (RECEIPTS.some((receipt) => receipt === content) && user ? [user.login] : []),
  );
  return all.flat();
}
