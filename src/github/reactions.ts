import { type Api, type Purpose, unlessMissing } from "./api.ts";

export const RECEIPTS = ["rocket", "confused"] as const;
export type Receipt = (typeof RECEIPTS)[number];

const REACT: Purpose = { to: "react to a comment", needs: "pull-requests: write" };

export interface GivenReceipt {
  receipt: Receipt;
  by: string;
}

/** Reacting twice alike leaves one reaction. */
export async function react(api: Api, comment: number, content: Receipt): Promise<{ id: number; isNew: boolean }> {
  let isNew = false;
  const { id, user } = await api.call(REACT, async (rest, where) => {
    const answer = await rest.reactions.createForIssueComment({ ...where, comment_id: comment, content });
    isNew = answer.status === 201;
    return answer;
  });
  if (user) api.logins.wroteAs(user.login);
  return { id: Number(id), isNew };
}

export async function unreact(api: Api, comment: number, id: number): Promise<void> {
  await unlessMissing(
    api.call(REACT, (rest, where) =>
      rest.reactions.deleteForIssueComment({ ...where, comment_id: comment, reaction_id: id }),
    ),
  );
}

/** The reactions on a comment that look like one of our two receipts. */
export async function receiptsOn(api: Api, comment: number): Promise<GivenReceipt[]> {
  const all = await api.list(
    { ...REACT, to: "read a comment's reactions" },
    ({ rest, paginate }, page) =>
      paginate.iterator(rest.reactions.listForIssueComment, { ...page, comment_id: comment }),
    ({ content, user }) =>
      RECEIPTS.flatMap((receipt) => (receipt === content && user ? [{ receipt, by: user.login }] : [])),
  );
  return all.flat();
}
