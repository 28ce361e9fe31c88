import { useEffect, useId } from "preact/hooks";
import { setField } from "../state/job";
import { markedParts } from "../viewer/marked";
import type { Note } from "./model";
import { Pager, usePaging } from "./Pager";
import { say } from "./words";

/** Few, so that their markers do not bury the model. */
const NOTES_AT_ONCE = 8;
const NAMES_SHOWN = 6;

const CODES = { LEFT_OUT: "Left out", ASSUMED: "Assumed", IMPLAUSIBLE: "Implausible" } as const;

function codeOf({ reason }: Note): string {
  const [code = ""] = reason.split(".");
  return Object.hasOwn(CODES, code) ? say(CODES[code as keyof typeof CODES]) : code;
}

function Item({ note, number }: { note: Note; number: number }) {
  const [id, { names }] = [useId(), note];
  const first = names.slice(0, NAMES_SHOWN).join(", ");
  return (
    <li>
      <span class="note-number">{number}</span>
      <div id={id}>
        <strong>{codeOf(note)}:</strong> {note.message}
        {names.length > NAMES_SHOWN ? (
          <details class="quiet">
            <summary>
              {say("{names} and {count} more", { names: first, count: names.length - NAMES_SHOWN })}
            </summary>
            {names.slice(NAMES_SHOWN).join(", ")}
          </details>
        ) : (
          <div class="quiet">{first}</div>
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
  const marks = shown.flatMap(({ names }, at) =>
    names.map((name) => ({ name, number: first + at + 1 })),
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
          "No design passes until you accept each note. Where one matters, mend the model or the job first. The numbers mark the parts on the picture; what was left out is not there.",
        )}
      </p>
      <ol class="notes" start={first + 1} aria-label={say("Notes of the import")}>
        {shown.map((note, at) => (
          <Item key={first + at} note={note} number={first + at + 1} />
        ))}
      </ol>
      <Pager {...paging} />
    </>
  );
}
