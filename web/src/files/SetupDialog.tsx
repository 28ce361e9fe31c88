import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { JobError } from "../api/types";
import { MessageFields } from "../form/MessageFields";
import { typosIn } from "../form/trees";
import { Dialog } from "../frame/Dialog";
import type { Tree } from "../state/job";
import { isSettingUp, openModel, type Source } from "./model";
import { type Reading, read, readChosen, textOf } from "./reading";
import { say } from "./words";

const TYPE = "ModelSetup";
const PREFIX = /^setup\.?/;
/** No value is given for the user: only the groups that every tank needs are open. */
const FIRST: Tree = { liquid: {}, ground: {}, design: { rules: {} } };

/** The faults that lie in the setup, by their paths in it. */
function ofSetup(error: JobError | null): JobError | null {
  const own = error?.violations?.filter(({ field = "" }) => PREFIX.test(field)) ?? [];
  if (!own.length) return null;
  return { violations: own.map((one) => ({ ...one, field: one.field?.replace(PREFIX, "") })) };
}

function close() {
  isSettingUp.value = false;
}

/** `source` is null for a job from a link or a job file, whose model must be chosen again. */
export function SetupDialog({ source }: { source: Source | null }) {
  const setup = useSignal(source?.setup ?? FIRST);
  const chosen = useSignal<File | undefined>(undefined);
  const error = useSignal<JobError | null>(null);
  const busy = useSignal<AbortController | null>(null);
  useEffect(() => () => busy.peek()?.abort(), []);

  const imported = async (signal: AbortSignal, given: Tree): Promise<Reading> => {
    if (chosen.value) return readChosen(chosen.value, signal, given);
    if (!source) return { answer: { error: { message: say("Choose the model’s file.") } } };
    return {
      answer: await read(new Blob([source.file.content]), signal, given),
      held: source.file,
    };
  };
  const apply = async (event: Event) => {
    event.preventDefault();
    if (busy.value) return;
    const given = setup.value;
    if (typosIn(given, TYPE).length) {
      error.value = { message: say("Mend the marked fields.") };
      return;
    }
    const own = new AbortController();
    [busy.value, error.value] = [own, null];
    const found = await imported(own.signal, given).catch(() => null);
    if (!found) return;
    if (found.answer.model && found.held) {
      await openModel(found.held, found.answer.model, given);
      return close();
    }
    [busy.value, error.value] = [null, found.answer.error ?? {}];
  };
  const placed = ofSetup(error.value);
  useEffect(() => {
    const first = error.value && document.querySelector(".setup-fields .problem");
    first?.scrollIntoView({ block: "center" });
  }, [error.value]);

  return (
    <Dialog title={say("Set up the design")} onClose={close}>
      <form onSubmit={apply}>
        <p class="quiet">
          {say(
            "Levels are the model’s own heights (z). The job is made again from the model, so changes made to its structure in the form are replaced.",
          )}
        </p>
        {!source && (
          <label class="setup-file">
            {say("This browser does not have the model or its setup. Choose the model’s file:")}
            <input
              type="file"
              onChange={(event) => {
                chosen.value = event.currentTarget.files?.[0];
              }}
            />
          </label>
        )}
        <div class="setup-fields" inert={!!busy.value}>
          <MessageFields
            type={TYPE}
            tree={setup.value}
            error={placed}
            omit={["accepted"]}
            onChange={(tree) => {
              setup.value = tree;
            }}
          />
        </div>
        <div role="alert">
          {error.value && (
            <p class="problem file-problem">
              {placed ? say("Mend the marked fields.") : textOf(error.value)}
            </p>
          )}
        </div>
        <div class="row file-actions">
          {busy.value && <progress aria-label={say("Reading the model")} />}
          <button type="button" onClick={close}>
            {say("Cancel")}
          </button>
          <button type="submit" class="primary" aria-disabled={!!busy.value}>
            {say("Apply")}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
