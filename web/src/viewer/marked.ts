import { signal } from "@preact/signals";

/** The parts that get a numbered marker on the model. A name or a number may repeat. */
export const markedParts = signal<readonly { name: string; number: number }[]>([]);
