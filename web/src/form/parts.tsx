/** The small pieces that the controls are made of. */

import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import type { Path, Value } from "../state/job";
import { useEditing, useProblems } from "./editing";
import { say } from "./words";

const LONGEST_QUOTE = 60;

/** Always there, since a screen reader announces only what changes in a region that it knows. */
export function ProblemList({ id, texts }: { id?: string; texts: string[] }) {
  return (
    <div id={id} class="problems" aria-live="polite">
      {texts.map((text) => (
        <p key={text} class="problem">
          {text}
        </p>
      ))}
    </div>
  );
}

/** What ties a control to its label, help and errors. */
export interface Ties {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

interface RowProps {
  label: string;
  unit?: string;
  help?: string;
  problems: string[];
  shape: string;
  children(ties: Ties): ComponentChildren;
}

export function FieldRow({ label, unit, help, problems, shape, children }: RowProps) {
  const [{ hint }, id] = [useEditing(), useId()];
  const describers = `${id}-problems ${id}-help`;
  return (
    <div
      class={`field ${shape}`}
      onFocusIn={() => {
        hint.value = help ? { label, text: help } : null;
      }}
    >
      <label for={id} title={help || undefined}>
        {label}
        {unit && <span class="unit"> ({unit})</span>}
      </label>
      {children({ id, "aria-describedby": describers, "aria-invalid": problems.length > 0 })}
      <span id={`${id}-help`} hidden>
        {help}
      </span>
      <ProblemList id={`${id}-problems`} texts={problems} />
    </div>
  );
}

interface SectionProps {
  label: string;
  /** In place of the plain label, such as one with a checkbox. It is given the id of the errors. */
  heading?: (problemsId: string) => ComponentChildren;
  help?: string;
  problems: string[];
  children?: ComponentChildren;
}

export function Section({ label, heading, help, problems, children }: SectionProps) {
  const [[isHelping, setHelping], id] = [useState(false), useId()];
  return (
    <fieldset class="section" aria-label={label} aria-describedby={id}>
      <div class="heading">
        {heading?.(id) ?? <span>{label}</span>}
        {help && (
          <button
            type="button"
            class="icon"
            aria-label={say("Help: {label}", { label })}
            aria-expanded={isHelping}
            onClick={() => setHelping(!isHelping)}
          >
            ?
          </button>
        )}
      </div>
      {isHelping && <p class="help">{help}</p>}
      <ProblemList id={id} texts={problems} />
      {children}
    </fieldset>
  );
}

interface FoldProps {
  summary: string;
  startsOpen?: boolean;
  /** Opens it, and it stays open once the error is mended. */
  hasProblem: boolean;
  children(): ComponentChildren;
}

/** What it holds is not rendered while it is shut. */
export function Fold({ summary, startsOpen = false, hasProblem, children }: FoldProps) {
  const [isOpen, setOpen] = useState(startsOpen || hasProblem);
  useLayoutEffect(() => {
    if (hasProblem) setOpen(true);
  }, [hasProblem]);
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {summary}
        {hasProblem && !isOpen && <span class="flag"> ✕ {say("has an error")}</span>}
      </summary>
      {isOpen && children()}
    </details>
  );
}

export function RemoveButton({ label, onRemove }: { label: string; onRemove(): void }) {
  const name = say("Remove {label}", { label });
  const remove = ({ currentTarget }: { currentTarget: HTMLElement }) => {
    // The focus would otherwise fall to the top of the page.
    const section = currentTarget.closest(".section");
    section?.querySelector<HTMLElement>(":scope > .add button")?.focus({ preventScroll: true });
    onRemove();
  };
  return (
    <button type="button" class="icon remove" aria-label={name} title={name} onClick={remove}>
      ×
    </button>
  );
}

/** Something in the tree that no control can show. It is kept until the user removes it. */
export function Stray({ path, value }: { path: Path; value: Value | undefined }) {
  const [{ set }, { here }] = [useEditing(), useProblems(path)];
  const [name, text] = [String(path.at(-1)), JSON.stringify(value)];
  return (
    <div class="stray">
      <code>
        {name}: {text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}
      </code>
      <RemoveButton label={name} onRemove={() => set(path, undefined)} />
      <ProblemList texts={here} />
    </div>
  );
}
