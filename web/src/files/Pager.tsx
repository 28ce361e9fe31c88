import { type Signal, useSignal } from "@preact/signals";
import { say } from "./words";

export interface Paging<T> {
  shown: T[];
  /** The index of the first that is shown. */
  first: number;
  total: number;
  size: number;
  wanted: Signal<number>;
}

/** A page of a list, so that a long one costs no more than a short one. */
export function usePaging<T>(items: readonly T[], size: number): Paging<T> {
  const wanted = useSignal(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1) * size;
  const first = Math.min(wanted.value, last);
  return { shown: items.slice(first, first + size), first, total: items.length, size, wanted };
}

export function Pager({ first, total, size, wanted }: Paging<unknown>) {
  if (total <= size) return null;
  // Not disabled at the ends, where the focus would be lost.
  const step = (name: "Previous" | "Next", to: number) => (
    <button
      type="button"
      aria-disabled={to < 0 || to >= total}
      onClick={() => {
        if (to >= 0 && to < total) wanted.value = to;
      }}
    >
      {say(name)}
    </button>
  );
  const last = Math.min(first + size, total);
  return (
    <div class="row pager">
      <span class="quiet" aria-live="polite">
        {say("{first} to {last} of {total}", { first: first + 1, last, total })}
      </span>
      {step("Previous", first - size)}
      {step("Next", first + size)}
    </div>
  );
}
