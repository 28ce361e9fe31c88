/** The gateway's description of the fields, in the page's language. */

import { effect, signal } from "@preact/signals";
import { ask } from "../api/client";
import { asJobError } from "../api/errors";
import type { JobError, Messages } from "../api/types";
import type { Tree, Value } from "../state/job";
import { language } from "../state/language";

export type Form = Messages["Form"];
export type Field = Messages["Form.Field"] & { name: string; label: string };
export type Oneof = Messages["Form.Oneof"];
export interface Group {
  help?: string;
  fields: Field[];
  oneofs: Oneof[];
}

/** Null until it has come. That of the last language stays until the next has. */
export const form = signal<Form | null>(null);
export const formError = signal<JobError | null>(null);

effect(() => {
  const wanted = language.value;
  ask<Form>("form", { query: { language: wanted } }).then(
    (answer) => {
      if (wanted === language.peek()) [form.value, formError.value] = [answer, null];
    },
    (error) => {
      formError.value = asJobError(error);
    },
  );
});

/** A message by its name in the contract, such as `BoxTank.Lid`. */
export function groupOf(type: string | undefined): Group {
  return { fields: [], oneofs: [], ...form.value?.groups?.[type ?? ""] } as Group;
}

export function fieldOf(type: string | undefined, name: string): Field | undefined {
  return groupOf(type).fields.find((field) => field.name === name);
}

export function isTree(value: Value | undefined): value is Tree {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isNumeric(field: Field): boolean {
  return field.type === "number" || field.type === "integer";
}

/** By its full name, or by the short one that job files and defaults use. */
export function choiceOf(field: Field, word: string): Messages["Form.Choice"] | undefined {
  const wanted = word.toUpperCase();
  const fitting = field.choices?.filter(({ name }) => `_${name}`.endsWith(`_${wanted}`));
  return fitting?.toSorted((a, b) => (a.name?.length ?? 0) - (b.name?.length ?? 0))[0];
}
