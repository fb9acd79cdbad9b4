import { z } from "zod";
import { created, found, noContent, ok, type Routes } from "../call.ts";
import { node } from "../filler.ts";
import type { Ruleset } from "../model.ts";
import type { Project } from "../project.ts";

const ruleSchema = z.discriminatedUnion("type", [
  z.object({ type: z.enum(["non_fast_forward", "required_signatures"]) }),
  z.object({
    type: z.literal("file_path_restriction"),
    parameters: z.object({ restricted_file_paths: z.tuple([z.string()]) }),
  }),
]);

/** One rule, for one branch or one path, which is all that `npm run live` sets up. */
const rulesetSchema = z.object({
  name: z.string(),
  enforcement: z.literal("active"),
  conditions: z.object({ ref_name: z.object({ include: z.tuple([z.string()]) }) }).optional(),
  rules: z.tuple([ruleSchema]),
});

/** Returns what lifts the rule again. */
function enforce({ protections, pushRules }: Project, rule: z.infer<typeof ruleSchema>, branch: string): () => void {
  switch (rule.type) {
    case "non_fast_forward":
      protections.set(branch, "ruleset");
      return () => protections.delete(branch);
    case "required_signatures":
      pushRules.signedBranches.set(branch, "range");
      return () => pushRules.signedBranches.delete(branch);
    case "file_path_restriction": {
      const [path] = rule.parameters.restricted_file_paths;
      pushRules.restrictedPaths.add(path);
      return () => pushRules.restrictedPaths.delete(path);
    }
  }
}

function rulesetPayload(project: Project, { id, name }: Ruleset): object {
  return { id, name, source: project.fullName, source_type: "Repository", enforcement: "active" };
}

export const ruleRoutes = {
  "GET /rulesets": (call) => call.page([...call.project.rulesets.values()], (it) => rulesetPayload(call.project, it)),

  "POST /rulesets": (call) => {
    call.need("write", "administration");
    const { name, conditions, rules } = call.body(rulesetSchema);
    const branch = conditions?.ref_name.include[0].replace("refs/heads/", "") ?? "";
    const ruleset = { id: call.project.stamp(call.user).id, name, lift: enforce(call.project, rules[0], branch) };
    call.project.rulesets.set(ruleset.id, ruleset);
    return created(rulesetPayload(call.project, ruleset));
  },

  "DELETE /rulesets/{ruleset_id}": (call) => {
    call.need("write", "administration");
    const { id, lift } = found(call.project.rulesets.get(Number(call.param("ruleset_id"))));
    lift();
    call.project.rulesets.delete(id);
    return noContent;
  },

  "PUT /branches/{branch}/protection": (call) => {
    call.need("write", "administration");
    const branch = call.param("branch");
    found(call.project.repository.tip(branch));
    call.project.protections.set(branch, "classic");
    return ok({ url: node(call.project, `branches/${branch}/protection`).url });
  },

  "DELETE /branches/{branch}/protection": (call) => {
    call.need("write", "administration");
    found(call.project.protections.get(call.param("branch")));
    call.project.protections.delete(call.param("branch"));
    return noContent;
  },
} satisfies Routes;
