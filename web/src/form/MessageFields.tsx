import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { JobError } from "../api/types";
import { type Tree, withValue } from "../state/job";
import { form } from "./contract";
import { type Editing, EditingContext, type Hint } from "./editing";
import "./form.css";
import "./lists.css";
import { GroupFields } from "./Groups";
import { ProblemList } from "./parts";
import { placed } from "./problems";
import { typosIn } from "./trees";

interface Props {
  /** The message's name in the contract, such as `ModelSetup`. */
  type: string;
  tree: Tree;
  onChange(tree: Tree): void;
  /** Its paths start from this message. Typos show in its place: see `typosIn` before sending. */
  error?: JobError | null;
  defaults?: Record<string, string>;
  /** Names of its own fields that are not to be shown. */
  omit?: readonly string[];
  /** In place of its fields as they come. */
  children?: ComponentChildren;
}

/** Edits any message that the form describes. Give it a new `key` when another tree is opened. */
export function MessageFields({ type, tree, onChange, error, defaults, omit, children }: Props) {
  const hint = useSignal<Hint | null>(null);
  if (!form.value) return null;
  const violations = typosIn(tree, type);
  const editing: Editing = {
    set: (path, value) => onChange(withValue(tree, path, value)),
    problems: placed(violations.length ? { violations } : error, tree, type),
    defaults: defaults ?? {},
    hint,
  };
  const dismiss = () => {
    hint.value = null;
  };
  return (
    <EditingContext.Provider value={editing}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears its controls. */}
      <div
        class="editor"
        onFocusOut={dismiss}
        onKeyDown={(event) => event.key === "Escape" && dismiss()}
      >
        <ProblemList texts={editing.problems.get("") ?? []} />
        {children ?? <GroupFields type={type} path={[]} tree={tree} omit={omit} />}
        <HintStrip hint={hint} />
      </div>
    </EditingContext.Provider>
  );
}

/** At the foot, where it moves no field. A screen reader has the same from the field itself. */
function HintStrip({ hint: { value } }: { hint: Signal<Hint | null> }) {
  return (
    <div class="hint" aria-hidden="true">
      {value && (
        <p>
          <b>{value.label}.</b> {value.text}
        </p>
      )}
    </div>
  );
}
