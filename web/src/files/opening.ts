/** Opening a file of any kind. Nothing on the page changes unless it could be read. */

import { signal } from "@preact/signals";
import { tidied } from "../form/trees";
import { openJob, type Tree } from "../state/job";
import { draftIn } from "./draft";
import { isSettingUp, openModel } from "./model";
import { readChosen, textOf } from "./reading";
import { openSheet } from "./sheet";
import { say } from "./words";

export interface Opening {
  name: string;
  phase: "reading" | "opened" | "refused";
  problem?: string;
}

export const opening = signal<Opening | null>(null);

let current = new AbortController();

export function stopOpening(): void {
  current.abort();
  opening.value = null;
}

export async function openFiles([file, ...others]: File[]): Promise<void> {
  if (!file) return;
  stopOpening();
  current = new AbortController();
  const [{ name }, { signal }] = [file, current];
  if (others.length) {
    opening.value = { name, phase: "refused", problem: say("Open one file at a time.") };
    return;
  }
  opening.value = { name, phase: "reading" };
  const draft = await draftIn(file);
  if (signal.aborted) return;
  if (draft) {
    openJob(draft);
    opening.value = { name, phase: "opened" };
    return;
  }
  const found = await readChosen(file, signal).catch(() => null);
  if (!found || signal.aborted) return;
  const { answer, held } = found;
  if (answer.error || !held) {
    opening.value = { name, phase: "refused", problem: textOf(answer.error) };
    return;
  }
  if (answer.analysis) openJob(tidied(answer.analysis as Tree));
  if (answer.sheet) await openSheet(held, answer.sheet);
  if (answer.model) await openModel(held, answer.model);
  opening.value = { name, phase: "opened" };
  // A model that stands on nothing can give no result until it is set up.
  isSettingUp.value = !!answer.model?.notes?.some((note) => note.reason === "INCOMPLETE.supports");
}
