import type { AriaAttributes } from "preact";
import { useState } from "preact/hooks";
import { numberText } from "../state/language";
import { numberIn } from "./numbers";

type Typed = number | string | undefined;

interface Props extends AriaAttributes {
  id?: string;
  placeholder?: string;
  /** A text is what was typed and is no number: `whyNoNumber` says why. Undefined is empty. */
  value: Typed;
  onValue(value: Typed): void;
}

/** It takes a decimal point or comma, and leaves the text as it is while that is being typed. */
export function NumberInput({ value, onValue, ...attributes }: Props) {
  const [draft, setDraft] = useState<string | null>(null);
  const written = typeof value === "number" ? numberText(value, 15) : (value ?? "");
  return (
    <input
      {...attributes}
      type="text"
      class="number"
      autocomplete="off"
      spellcheck={false}
      value={draft !== null && (numberIn(draft) ?? "") === (value ?? "") ? draft : written}
      onInput={({ currentTarget }) => {
        setDraft(currentTarget.value);
        onValue(numberIn(currentTarget.value));
      }}
      onBlur={() => setDraft(null)}
    />
  );
}
