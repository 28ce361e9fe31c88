/** The API key. It goes only into a header, and is forgotten when the tab closes. */

import { signal } from "@preact/signals";
import { keep, recall } from "./storage";

export const key = signal(recall<string>("sessionStorage", "key") ?? "");
export const keyWanted = signal<"missing" | "refused" | null>(null);

const waiting: (() => void)[] = [];

/** Resolves when there is a key to try other than this one, which the gateway has refused. */
export async function anotherKey(refused: string): Promise<void> {
  if (key.peek() !== refused) return;
  keyWanted.value = refused ? "refused" : "missing";
  await new Promise<void>((resume) => waiting.push(resume));
}

export function setKey(given: string): void {
  key.value = given;
  keyWanted.value = given ? null : "missing";
  keep("sessionStorage", "key", given || null);
  if (given) for (const resume of waiting.splice(0)) resume();
}
