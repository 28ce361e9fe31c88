/** The result on the screen. */

import { computed, signal } from "@preact/signals";
import { ask, type Call } from "../api/client";
import { Refusal } from "../api/errors";
import type { View } from "../api/types";
import { jobText } from "./job";

export interface Shown {
  view: View;
  jobId: string;
  /** What was run. After the search for thicknesses it is not the form's job, but gives it. */
  analysis: string;
  /** The form's job that it is the result of. */
  jobText: string;
}

export const shown = signal<Shown | null>(null);

/** The form has changed since, so nothing in the result may be taken for its verdict. */
export const isStale = computed(() => shown.value?.jobText !== jobText.value);

/** A route that takes `job_id`, for this result. It is solved again only if it has expired. */
export async function askOf<T>(result: Shown, path: string, call: Call = {}): Promise<T> {
  const plain = { ...call, body: result.analysis };
  try {
    return await ask<T>(path, { ...plain, query: { ...call.query, job_id: result.jobId } });
  } catch (error) {
    if (error instanceof Refusal && error.httpStatus === 404) return ask<T>(path, plain);
    throw error;
  }
}
