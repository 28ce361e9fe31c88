/** A job that came from a model: its record of the import, and the file behind it. */

import { computed, signal } from "@preact/signals";
import type { Messages } from "../api/types";
import { tidied } from "../form/trees";
import { job, openJob, type Path, type Tree, type Value, valueAt, withValue } from "../state/job";
import type { HeldFile } from "./reading";
import { shelve, shelved } from "./shelf";

export interface Note {
  /** Of its `accepted`, in the job. */
  path: Path;
  reason: string;
  names: string[];
  message: string;
  isAccepted: boolean;
}

export interface ImportRecord {
  fingerprint: string;
  notes: Note[];
  tallies: Value[];
}

/** What only the browser that opened the file has. */
export interface Source {
  file: HeldFile;
  setup?: Tree;
  cells: Messages["ImportModelResponse.Cell"][];
}

export const isSettingUp = signal(false);

export const record = computed(() => recordIn(job.value));

/** A link may hold anything, so nothing here trusts the shape of the job. */
function recordIn(tree: Tree | null): ImportRecord | null {
  const owner = Object.keys(tree ?? {}).find((name) => valueAt(tree, [name, "imported"]));
  if (!owner) return null;
  const text = (...path: Path) => textIn(valueAt(tree, [owner, "imported", ...path]));
  const list = (...path: Path) => listIn(valueAt(tree, [owner, "imported", ...path]));
  const notes = list("notes").map((note, index) => ({
    path: [owner, "imported", "notes", index, "accepted"],
    reason: text("notes", index, "reason"),
    names: list("notes", index, "names").map(textIn),
    message: text("notes", index, "message"),
    isAccepted: valueAt(note, ["accepted"]) === true,
  }));
  return { fingerprint: text("fingerprint"), notes, tallies: list("tallies") };
}

export function textIn(value: Value | undefined): string {
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

function listIn(value: Value | undefined): Value[] {
  return Array.isArray(value) ? value : [];
}

export function hasDesign(tree: Tree | null): boolean {
  return Object.values(tree ?? {}).some((part) => valueAt(part, ["design"]));
}

export function sourceOf(fingerprint: string): Promise<Source | undefined> {
  return shelved<Source>("models", fingerprint);
}

/** A note that the user has accepted stays so, if it comes again word for word. */
function withAccepted(tree: Tree, earlier: Note[]): Tree {
  const whole = ({ reason, names, message }: Note) => JSON.stringify([reason, names, message]);
  const accepted = new Set(earlier.filter((note) => note.isAccepted).map(whole));
  const again = recordIn(tree)?.notes.filter((note) => accepted.has(whole(note))) ?? [];
  return again.reduce((changed, note) => withValue(changed, note.path, true), tree);
}

/** With a setup, it takes the place of the same model's job, whose label and title block stay. */
export async function openModel(
  file: HeldFile,
  model: Messages["ImportModelResponse"],
  setup?: Tree,
): Promise<void> {
  let tree = tidied(model.analysis as Tree);
  const source: Source = { file, setup, cells: model.cells ?? [] };
  const isSameModel = setup && (await sourceOf(record.peek()?.fingerprint ?? ""));
  await shelve("models", recordIn(tree)?.fingerprint ?? "", source);
  // A file that was chosen again may be another revision, whose notes must be read again.
  if (isSameModel) tree = withAccepted(tree, record.peek()?.notes ?? []);
  for (const name of setup ? ["label", "title_block"] : []) {
    tree = withValue(tree, [name], valueAt(job.peek(), [name]) ?? tree[name]);
  }
  openJob(tree);
}
