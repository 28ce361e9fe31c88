import { signal } from "@preact/signals";

/** The parts that get a numbered marker on the model: the first name gets 1. A name may repeat. */
export const markedParts = signal<readonly string[]>([]);
