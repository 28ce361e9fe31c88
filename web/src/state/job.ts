/** The job in the form: an Analysis in protobuf JSON, with only the fields that are given. */

import { batch, computed, signal } from "@preact/signals";
import type { Violation } from "../api/types";
import { LANGUAGES, language } from "./language";

export type Value = string | number | boolean | Tree | Value[];
export interface Tree {
  [field: string]: Value;
}
export type Path = readonly (string | number)[];

/** A number that was mistyped stays in it as text, so that a reload keeps that too. */
export const job = signal<Tree | null>(null);

/** Counts the times that another job took its place. */
export const openings = signal(0);

/** The texts in it that are no numbers, as the form finds them. Null until it has looked. */
export const typos = signal<Violation[] | null>(null);

export function asSent(tree: Tree): string {
  return JSON.stringify({ ...tree, language: language.value });
}

/** The body of a request. Two jobs are the same if their texts are. */
export const jobText = computed(() => job.value && asSent(job.value));

/** Whether this was the text of the form's job before the language was changed. */
export function isInOtherLanguage(text: string | undefined): boolean {
  const others = Object.keys(LANGUAGES).filter((code) => code !== language.value);
  return others.some((code) => text === JSON.stringify({ ...job.value, language: code }));
}

/** The browser's Back brings the one before it. */
export function openJob({ language: _, ...tree }: Tree): void {
  batch(() => {
    job.value = tree;
    openings.value += 1;
  });
}

export function valueAt(tree: Value | null | undefined, path: Path): Value | undefined {
  return path.reduce<Value | undefined>(
    (owner, step) =>
      typeof owner === "object" && Object.hasOwn(owner, step)
        ? (owner as Tree)[step as string]
        : undefined,
    tree ?? undefined,
  );
}

/** A copy with this value, or without the field or item if it is undefined. */
export function withValue(tree: Tree, path: Path, value: Value | undefined): Tree {
  return changed(tree, path, value) as Tree;
}

function changed(owner: Value | undefined, path: Path, value?: Value): Value | undefined {
  const [step, ...rest] = path;
  if (step === undefined) return value;
  const inner = changed(valueAt(owner, [step]), rest, value);
  if (typeof step === "number") {
    const items = Array.isArray(owner) ? owner : [];
    return inner === undefined ? items.toSpliced(step, 1) : items.toSpliced(step, 1, inner);
  }
  const fields = typeof owner === "object" && !Array.isArray(owner) ? owner : {};
  const { [step]: _, ...others } = fields;
  return inner === undefined ? others : { ...fields, [step]: inner };
}

export function setField(path: Path, value: Value | undefined): void {
  job.value = withValue(job.value ?? {}, path, value);
}
