/** The search for the cheapest thicknesses: its prices, its start, and a search that fails. */

import { effect, signal, untracked } from "@preact/signals";
import { ask } from "../api/client";
import { asJobError } from "../api/errors";
import type { JobError, Messages } from "../api/types";
import {
  asSent,
  isInOtherLanguage,
  job,
  jobText,
  type Tree,
  valueAt,
  withValue,
} from "../state/job";
import { language } from "../state/language";
import { lastSound, refusal } from "../state/preview";
import { calculate, findSize, isActive, run } from "../state/run";
import { isStale, shown } from "../state/shown";
import { keep, recall } from "../state/storage";
import { say } from "./words";

export type Price = Extract<keyof Messages["Sizing"], `${string}_price_${string}`>;
export type Prices = Partial<Record<Price, number>>;
type Offer = Messages["SizingOffer"];

export const ownPrices = signal(recall<Prices>("localStorage", "prices"));

/** That of the last sound job, kept while the next is checked. Null if it cannot be sized. */
export const offer = signal<Offer | null | undefined>(undefined);

/** Each of these is shown only while the form has the job that it names. */
export const refused = signal<{ jobText: string; error: JobError } | null>(null);
export const fruitless = signal<{ jobText: string; overview: Messages["Overview"] } | null>(null);

/** The last search that had to add `design` to its job. */
export const addedDesignTo = signal("");

export function setPrices(prices: Prices | null): void {
  ownPrices.value = prices;
  keep("localStorage", "prices", prices);
}

function pathOf({ field = "" }: Offer): string[] {
  return field.split(".");
}

export function hasOwnSearch(tree: Tree | null, offered: Offer): boolean {
  return valueAt(tree, pathOf(offered)) !== undefined;
}

function preview(body: string): Promise<Messages["PreviewResponse"]> {
  return ask<Messages["PreviewResponse"]>("preview", { body }).catch((error) => ({
    error: asJobError(error),
  }));
}

/** The form's job with a search, or why it can have none. */
async function withSearch(tree: Tree): Promise<string | JobError> {
  const { sizing: offered, error } = await preview(asSent(tree));
  if (!offered) return error ?? { message: say("This kind of structure cannot be sized.") };
  if (hasOwnSearch(tree, offered)) return error ?? asSent(tree);
  const path = pathOf(offered);
  const sizing = { ...offered.sizing, ...ownPrices.peek() } as Tree;
  const analysis = asSent(withValue(tree, path, sizing));
  addedDesignTo.value = valueAt(tree, path.slice(0, -1)) ? "" : analysis;
  // A design needs more of a job than an analysis does, such as the concrete's strength.
  return (await preview(analysis)).error ?? analysis;
}

export async function startSearch(): Promise<void> {
  const [tree, text] = [job.peek(), jobText.peek()];
  if (!tree || !text) return;
  refused.value = fruitless.value = null;
  const found = await withSearch(tree);
  if (text !== jobText.peek()) return;
  if (typeof found === "string") findSize(found);
  else refused.value = { jobText: text, error: found };
}

effect(() => {
  if (lastSound.value) offer.value = lastSound.value.sizing ?? null;
});

// The form takes no size from a search in the other language, so it begins again in this one.
effect(() => {
  language.value;
  untracked(() => {
    const last = run.value;
    if (isActive(last) && last.cause === "sizing" && isInOtherLanguage(last.jobText)) {
      void startSearch();
    }
  });
});

// A search that fails leaves the result of a thick tank, so the form's own is fetched again.
effect(() => {
  const [last, overview] = [run.value, shown.value?.view.overview];
  if (last?.cause !== "sizing" || last.phase !== "done") return;
  if (!overview?.search || overview.search.has_passed || last.jobText !== jobText.peek()) return;
  if (!isStale.peek()) return;
  fruitless.value = { jobText: last.jobText, overview };
  if (!refusal.peek()) calculate("typing");
});
