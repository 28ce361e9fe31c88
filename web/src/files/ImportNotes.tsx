import { useSignal } from "@preact/signals";
import { useEffect, useId } from "preact/hooks";
import { job } from "../state/job";
import { numberText } from "../state/language";
import "./files.css";
import "./model.css";
import { hasDesign, type ImportRecord, isSettingUp, record, type Source, sourceOf } from "./model";
import { NoteList } from "./NoteList";
import { SetupDialog } from "./SetupDialog";
import { Tallies } from "./Tallies";
import { say } from "./words";

const FIGURES = 4;

/** Undefined while it is looked for, and null if this browser does not have it. */
function useSource(fingerprint: string): Source | null | undefined {
  const found = useSignal<{ fingerprint: string; source: Source | null } | null>(null);
  const isOpen = isSettingUp.value;
  useEffect(() => {
    let isWanted = true;
    void sourceOf(fingerprint).then((source) => {
      if (isWanted) found.value = { fingerprint, source: source ?? null };
    });
    return () => {
      isWanted = false;
    };
  }, [fingerprint, isOpen]);
  return found.value?.fingerprint === fingerprint ? found.value.source : undefined;
}

function Cells({ cells }: Pick<Source, "cells">) {
  return (
    <>
      <h3>{say("Spaces filled with liquid")}</h3>
      <ul class="filled-cells">
        {cells.map(({ load_case = "", volume_m3 = 0, level_z_m = 0, panels = [] }) => (
          <li key={load_case}>
            {say("{name}: {volume} m³, up to the level {level} m", {
              name: load_case,
              volume: numberText(volume_m3, FIGURES),
              level: +level_z_m.toFixed(3),
            })}{" "}
            <span class="quiet">({panels.join(", ")})</span>
          </li>
        ))}
      </ul>
      <p class="quiet">
        {say(
          "Every closed space is filled, a valve chamber too, unless the setup lists it as dry.",
        )}
      </p>
    </>
  );
}

function Imported({ fingerprint, notes, tallies }: ImportRecord) {
  const [id, source, isDesigned] = [useId(), useSource(fingerprint), hasDesign(job.value)];
  return (
    <section class="card" id="imported" tabIndex={-1} aria-labelledby={id}>
      <div class="row file-head">
        <h2 id={id}>{say("Imported model")}</h2>
        <span class="quiet gap">{source?.file.name}</span>
        <button
          type="button"
          class={isDesigned ? "" : "primary"}
          onClick={() => {
            isSettingUp.value = true;
          }}
        >
          {say("Set up the design")}
        </button>
      </div>
      {!isDesigned && (
        <p class="quiet">{say("To design it, give its liquid, its ground and the rules.")}</p>
      )}
      <NoteList key={fingerprint} notes={notes} />
      {!!source?.cells.length && <Cells cells={source.cells} />}
      {tallies.length > 0 && <Tallies tallies={tallies} />}
      {isSettingUp.value && source !== undefined && <SetupDialog source={source} />}
    </section>
  );
}

/** They hold back the verdict, but are out of sight below the picture. */
export function WaitingNotes() {
  const count = record.value?.notes.filter((note) => !note.isAccepted).length;
  if (!count) return null;
  return (
    <div class="row">
      <button type="button" onClick={() => document.getElementById("imported")?.focus()}>
        {say("Read and accept the import's notes ({count})", { count })}
      </button>
    </div>
  );
}

export function ImportNotes() {
  return record.value && <Imported {...record.value} />;
}
