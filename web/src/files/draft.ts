/** A job that the page saved with its mistakes. The gateway would refuse it, or read 30.000 as 30. */

import { fieldOf, form, isTree } from "../form/contract";
import { respelled, typosIn } from "../form/trees";
import type { Tree } from "../state/job";

const MOST_BYTES = 32 * 2 ** 20;

export function draftText(tree: Tree): string {
  return `${JSON.stringify(tree, null, 2)}\n`;
}

/** Null for any other file, which is the gateway's to judge. */
export async function draftIn(file: File): Promise<Tree | null> {
  if (!form.peek() || file.size > MOST_BYTES) return null;
  try {
    const text = await file.text();
    const tree = JSON.parse(text);
    // Written again it must be the same, so that nothing is dropped, such as a repeated key.
    if (!isTree(tree) || draftText(tree) !== text) return null;
    const hasKind = Object.keys(tree).some((name) => fieldOf("Analysis", name)?.oneof);
    return hasKind && typosIn(respelled(tree)).length ? tree : null;
  } catch {
    return null;
  }
}
