/** What all the controls of one form share. */

import type { Signal } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Path, Value } from "../state/job";
import type { Field } from "./contract";
import { hasProblemWithin, type Problems } from "./problems";

export interface Hint {
  label: string;
  text: string;
}

export interface Editing {
  set(path: Path, value: Value | undefined): void;
  problems: Problems;
  /** By dotted path, what the gateway took for the fields that are left out. */
  defaults: Record<string, string>;
  /** Of the field that has the focus. */
  hint: Signal<Hint | null>;
}

/** The props of every control: a field, where it is in the tree, and what the tree has there. */
export interface Place {
  field: Field;
  path: Path;
  value: Value | undefined;
}

export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = useContext(EditingContext);
  if (!editing) throw new Error("a control must be inside an Editor");
  return editing;
}

export function useProblems(path: Path): { here: string[]; isWithin: boolean } {
  const [{ problems }, key] = [useEditing(), path.join(".")];
  return { here: problems.get(key) ?? [], isWithin: hasProblemWithin(problems, key) };
}
