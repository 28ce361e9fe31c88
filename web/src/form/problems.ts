/** Where in the form each error shows. */

import type { JobError } from "../api/types";
import { type Tree, type Value, valueAt } from "../state/job";
import { type Field, fieldOf, groupOf, isTree } from "./contract";
import { fits } from "./trees";

/** Texts by the dotted path of the control that shows them; the empty path is the top. */
export type Problems = ReadonlyMap<string, string[]>;

export function placed(error: JobError | null | undefined, tree: Tree, type: string): Problems {
  const problems = new Map<string, string[]>();
  const whole = error?.message ? [{ field: "", description: error.message }] : [];
  for (const { field = "", description = "" } of error?.violations?.length
    ? error.violations
    : whole) {
    const { path, near } = reached(field ? field.split(".") : [], tree, type);
    const text = (path || !field ? "" : `${field}: `) + withLabels(description, near);
    problems.set(path, [...new Set([...(problems.get(path) ?? []), text])]);
  }
  return problems;
}

/** As much of the path as has a control, and the fields on the way, the nearest first. */
function reached(steps: string[], tree: Tree, root: string): { path: string; near: Field[] } {
  const near: Field[] = [];
  let [owner, type, depth]: [Value | undefined, string | undefined, number] = [tree, root, 0];
  while (isTree(owner) && type && depth < steps.length) {
    const name = steps[depth] ?? "";
    const [field, value]: [Field?, Value?] = [fieldOf(type, name), valueAt(owner, [name])];
    near.unshift(...(field ? [field] : []), ...groupOf(type).fields);
    const isOneof = groupOf(type).oneofs.some((oneof) => oneof.name === name);
    if (field || isOneof || value !== undefined) depth += 1;
    if (!field || value === undefined || !fits(field, value)) break;
    [owner, type] = [value, field.group];
    if (field.is_list || field.is_map) {
      // The key of a map may hold points.
      const taken = steps.slice(depth, field.is_map ? undefined : depth + 1);
      owner = field.type === "choice" ? undefined : valueAt(value, [taken.join(".")]);
      if (owner !== undefined) depth += taken.length;
    }
  }
  near.unshift(...(isTree(owner) ? groupOf(type).fields : []));
  return { path: steps.slice(0, depth).join("."), near };
}

/** The user sees labels, and never the contract's names for fields and choices. */
function withLabels(text: string, near: Field[]): string {
  const choices = near.flatMap((field) => field.choices ?? []);
  return text.replace(/`\w+`|(?<![\w.'"])[a-z\d]+(_[a-z\d]+)+(?![\w'"])/gi, (word) => {
    const label = [...near, ...choices].find(
      ({ name }) => name === word.replaceAll("`", ""),
    )?.label;
    return label ? `“${label}”` : word;
  });
}

export function hasProblemWithin(problems: Problems, path: string): boolean {
  return [...problems.keys()].some((key) => key === path || key.startsWith(`${path}.`));
}
