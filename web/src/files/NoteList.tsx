import { useEffect, useId } from "preact/hooks";
import { setField } from "../state/job";
import { lastSound } from "../state/preview";
import { markedParts } from "../viewer/marked";
import type { Note } from "./model";
import { Pager, usePaging } from "./Pager";
import { say } from "./words";

/** Few, so that their markers do not bury the model. */
const NOTES_AT_ONCE = 8;
const NAMES_SHOWN = 4;

const CODES = { LEFT_OUT: "Left out", ASSUMED: "Assumed", IMPLAUSIBLE: "Implausible" } as const;

function codeOf({ reason }: Note): string {
  const [code = ""] = reason.split(".");
  return Object.hasOwn(CODES, code) ? say(CODES[code as keyof typeof CODES]) : code;
}

/** Where elements share a name, the job numbers them as "wall (2)", and a note may mean any. */
function partsOf({ names }: Note, parts: string[]): string[] {
  const named = new Set(names.map((name) => name.trim()));
  return [...names, ...parts.filter((part) => named.has(part.replace(/ \(\d+\)$/, "")))];
}

function Item({ note, number }: { note: Note; number: number }) {
  const [id, { names }] = [useId(), note];
  const first = names.slice(0, NAMES_SHOWN).join(", ");
  return (
    <li>
      <span class="note-number">{number}</span>
      <div id={id}>
        <strong>{first}</strong>
        <div>
          {codeOf(note)}: {note.message}
        </div>
        {names.length > NAMES_SHOWN && (
          <details class="quiet">
            <summary>{say("And {count} more", { count: names.length - NAMES_SHOWN })}</summary>
            {names.slice(NAMES_SHOWN).join(", ")}
          </details>
        )}
      </div>
      <label>
        <input
          type="checkbox"
          aria-label={say("Accept note {number}", { number })}
          aria-describedby={id}
          checked={note.isAccepted}
          onChange={(event) => setField(note.path, event.currentTarget.checked)}
        />
        {say("Accept")}
      </label>
    </li>
  );
}

export function NoteList({ notes }: { notes: Note[] }) {
  const paging = usePaging(notes, NOTES_AT_ONCE);
  const { shown, first } = paging;
  const parts = lastSound.value?.sketch?.bodies?.map((body) => body.surface?.part ?? "") ?? [];
  const marks = shown.flatMap((note, at) =>
    partsOf(note, parts).map((name) => ({ name, number: first + at + 1 })),
  );
  useEffect(() => {
    markedParts.value = marks;
    return () => {
      markedParts.value = [];
    };
  }, [JSON.stringify(marks)]);
  if (!notes.length)
    return <p>✓ {say("The import has no notes: nothing was assumed or left out.")}</p>;
  const count = notes.filter((note) => note.isAccepted).length;
  return (
    <>
      <h3>{say("Notes: {count} of {total} accepted", { count, total: notes.length })}</h3>
      <p class="quiet">
        {say(
          "No design passes until you accept each note. Where one matters, mend the model or the job first. In the model’s picture, its number marks every part of that name that was not left out.",
        )}
      </p>
      <ol class="import-notes" start={first + 1} aria-label={say("Notes of the import")}>
        {shown.map((note, at) => (
          <Item key={first + at} note={note} number={first + at + 1} />
        ))}
      </ol>
      <Pager {...paging} />
    </>
  );
}
