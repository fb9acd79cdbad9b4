// These depend on settings of an account, which the command never changes.
import { observed } from "../points.ts";
import { type Trial, Untestable } from "../trial.ts";
import { saying } from "./rules.ts";

/** GitHub's reasons that speak of the account, and not of the signature. */
const NOT_SET_UP = ["unknown_key", "no_user", "unverified_email", "bad_email", "not_signing_key"];

export const sshSignature: Trial = {
  points: ["ssh-verified"],
  async *run({ api, git, where, start, settings: { signer } }) {
    if (!signer)
      throw new Untestable("It takes a key that an account has registered. Pass --signing-key and --signer.");
    const ref = git.commit(start, {}, { committer: signer, isSigned: true });
    git.push({ "live/ssh": ref });
    const { verified = false, reason = "none" } =
      (await api.repos.getCommit({ ...where, ref })).data.commit.verification ?? {};
    if (NOT_SET_UP.includes(reason)) {
      throw new Untestable(`The server says ${reason}. Add the key as a signing key to the account of ${signer}.`);
    }
    yield observed("ssh-verified", verified, `the server's reason is ${reason}`);
  },
};

export const privateAddress: Trial = {
  points: ["private-address"],
  async *run({ api, git, where, start, settings: { privateAddress: address } }) {
    if (!address)
      throw new Untestable("It takes an account that blocks pushes of its address. Pass --private-address.");
    if (!(await api.repos.get(where)).data.private) {
      throw new Untestable("The repository is public, so a push that got through would publish the address.");
    }
    const push = (as: { author?: string; committer?: string }) =>
      git.tryPush({ "live/private": git.commit(start, {}, as) });
    const { isAccepted, words } = push({ committer: address });
    if (!isAccepted)
      yield saying("private-address", words, "GH007:", "push declined due to email privacy restrictions");
    else if (push({ author: address }).isAccepted) throw new Untestable("The account does not block that address.");
    else yield observed("private-address", false, "it was refused as the author's, and accepted as the committer's");
  },
};
