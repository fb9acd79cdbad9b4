import { type Api, hasProblem, unlessMissing } from "./api.ts";

const users = new WeakMap<Api, string | undefined>();

/** The user that the token acts as. A workflow's or an App's token has none. */
export async function tokenUser(api: Api): Promise<string | undefined> {
  if (!users.has(api)) users.set(api, await askForUser(api));
  return users.get(api);
}

async function askForUser(api: Api): Promise<string | undefined> {
  try {
    const purpose = { to: "find out whose token this is", needs: "metadata: read" };
    return (await api.call(purpose, (rest) => rest.users.getAuthenticated())).login;
  } catch (error) {
    if (hasProblem(error, "forbidden", "not-found")) return undefined;
    throw error;
  }
}

/** Not from `author_association`, which shows private members of an organisation as outsiders. */
export async function canWrite(api: Api, username: string): Promise<boolean> {
  const purpose = { to: `look up the access of ${username}`, needs: "metadata: read" };
  const access = await unlessMissing(
    api.call(purpose, (rest, where) => rest.repos.getCollaboratorPermissionLevel({ ...where, username })),
  );
  return access?.permission === "admin" || access?.permission === "write";
}
