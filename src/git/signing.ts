// Git signs by running `ssh-keygen` on a key file. The key must be in no file that a verify command could read, so the
// same signature is made here. Its format is OpenSSH's "SSHSIG".
import { createHash } from "node:crypto";
import { misuse } from "../failure.ts";

/** Signs commits with a private SSH key. */
export interface Signer {
  /** The public key's fingerprint. */
  id: string;
  sign(commit: Buffer): string;
  /** The lines of the private key, to keep them out of a command's environment and its log. */
  secrets(): string[];
}

const MAGIC = Buffer.from("SSHSIG");
const VERSION = Buffer.from([0, 0, 0, 1]);
/** The namespace, a reserved field and the hash. */
const SCHEME = ["git", "", "sha512"];

/** `what` names the input or flag. No error quotes the text. */
export async function signerOf(what: string, text: string): Promise<Signer> {
  // Few runs sign, and the others should not wait for this to load.
  const { parsePrivateKey, KeyEncryptedError } = (await import("sshpk")).default;
  // A secret that was pasted may have gained indentation or other line ends, or had its own written out.
  const lines = text.split(/\r\n?|\n|\\n/).flatMap((line) => line.trim() || []);
  const make = "Make one with `ssh-keygen -t ed25519 -N '' -f key`, and pass all of the file `key`.";
  try {
    const key = parsePrivateKey(`${lines.join("\n")}\n`);
    const publicKey = key.toPublic().toBuffer("rfc4253");
    const sign = (commit: Buffer): string => {
      const signing = key.createSign(key.type === "ecdsa" ? key.defaultHashAlgorithm() : "sha512");
      signing.update(Buffer.concat([MAGIC, fields(...SCHEME, createHash("sha512").update(commit).digest())]));
      const made = signing.sign();
      // sshpk guesses the curve from the length of a number, and fails whenever that happens to be short.
      const signature =
        key.type === "ecdsa"
          ? fields(`ecdsa-sha2-${key.curve}`, fields(...made.parts.map(({ data }) => data)))
          : made.toBuffer("ssh");
      const whole = Buffer.concat([MAGIC, VERSION, fields(publicKey, ...SCHEME, signature)]);
      const body = whole.toString("base64").replace(/.{70}(?!$)/g, "$&\n");
      return `-----BEGIN SSH SIGNATURE-----\n${body}\n-----END SSH SIGNATURE-----`;
    };
    const secrets = (): string[] => lines.filter((line) => /^[\w+/=]{16,}$/.test(line));
    return { id: key.fingerprint("sha256").toString(), sign, secrets };
  } catch (error) {
    if (error instanceof KeyEncryptedError) throw misuse(`${what} is protected by a passphrase.`, make);
    const isPublic = /^(ssh|ecdsa)-\S+ AAAA/.test(text);
    throw misuse(
      `${what} is ${isPublic ? "a public key, and signing takes the private one" : "not a private SSH key"}.`,
      make,
    );
  }
}

/** Each with its length in front. */
function fields(...values: readonly (string | Buffer)[]): Buffer {
  return Buffer.concat(
    values.flatMap((value) => {
      const length = Buffer.alloc(4);
      length.writeUInt32BE(Buffer.byteLength(value));
      return [length, Buffer.from(value)];
    }),
  );
}

/** A commit with its signature, which is its last header. */
export function signed(commit: string, signer: Signer, isSha256: boolean): string {
  const signature = signer.sign(Buffer.from(commit)).replaceAll("\n", "\n ");
  return commit.replace("\n\n", () => `\n${isSha256 ? "gpgsig-sha256" : "gpgsig"} ${signature}\n\n`);
}
