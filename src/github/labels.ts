import { type Api, ApiFailure, type Purpose, unlessMissing } from "./api.ts";

function labelling(number: number): Purpose {
  return { to: `change the labels of #${number}`, needs: "pull-requests: write" };
}

export async function addLabel(api: Api, number: number, label: string): Promise<void> {
  await api.call(labelling(number), (rest, where) =>
    rest.issues.addLabels({ ...where, issue_number: number, labels: [label] }),
  );
}

export async function removeLabel(api: Api, number: number, name: string): Promise<void> {
  // In an address these two mean "this folder" and "the one above", and the first would remove every label.
  if (name === "." || name === "..")
    throw new ApiFailure("invalid", `The label "${name}" cannot be removed through the API.`, "Remove it by hand.");
  await unlessMissing(
    api.call(labelling(number), (rest, where) => rest.issues.removeLabel({ ...where, issue_number: number, name })),
  );
}
