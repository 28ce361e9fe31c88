/** What the gateway says of the job as it is typed. */

import { computed, effect, signal } from "@preact/signals";
import { ask } from "../api/client";
import { asJobError, inWords } from "../api/errors";
import type { JobError, Messages } from "../api/types";
import { jobText, openings, typos } from "./job";

const PAUSE_MS = 250;

const latest = signal<{ jobText: string; answer: Messages["PreviewResponse"] } | null>(null);

/** Of the last sound job, so that the picture and the defaults stay while a field is retyped. */
export const lastSound = signal<Messages["PreviewResponse"] | null>(null);

/** A model that lacks its loads or supports is refused, but its parts are still sketched. */
export const latestSketch = computed(() => latest.value?.answer.sketch);

/** Of the job as it stands. Null while it is being checked, or is not sound. */
export const accepted = computed(() => {
  const isCurrent = latest.value?.jobText === jobText.value && typos.value?.length === 0;
  return (isCurrent && latest.value?.answer.accepted) || null;
});

/** It stays until the next answer, so that messages do not flicker with each key. */
export const refusal = computed<JobError | null>(() =>
  typos.value?.length ? { violations: typos.value } : (latest.value?.answer.error ?? null),
);

export function previewAsTyped(): void {
  effect(() => {
    openings.value;
    latest.value = lastSound.value = null;
  });
  effect(() => {
    const [body] = [jobText.value, openings.value];
    if (!body || typos.value?.length !== 0) return;
    const superseded = new AbortController();
    const timer = setTimeout(async () => {
      const answer = await ask<Messages["PreviewResponse"]>("preview", {
        body,
        signal: superseded.signal,
      }).catch((error): Messages["PreviewResponse"] => ({ error: asJobError(error) }));
      if (superseded.signal.aborted) return;
      latest.value = {
        jobText: body,
        answer: { ...answer, error: answer.error && inWords(answer.error) },
      };
      if (answer.accepted) lastSound.value = answer;
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      superseded.abort();
    };
  });
}
