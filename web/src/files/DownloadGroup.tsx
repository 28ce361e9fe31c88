import { useSignal } from "@preact/signals";
import { useEffect, useId } from "preact/hooks";
import { asJobError } from "../api/errors";
import { save } from "./saving";
import { say } from "./words";

export interface Made {
  name: string;
  content: BlobPart;
  remark?: string;
}

interface Props {
  title: string;
  formats: string[];
  /** Null if there is nothing to make it from. */
  make: ((format: string, signal: AbortSignal) => Promise<Made>) | null;
  /** What it is made from. When that changes, a file that is being made is no longer wanted. */
  subject?: unknown;
  /** The id of the text that says why it cannot be made. */
  reasonId?: string;
}

/** One document, with a button for each of its formats. */
export function DownloadGroup({ title, formats, make, subject, reasonId }: Props) {
  const id = useId();
  const busy = useSignal<{ format: string; stop: AbortController } | null>(null);
  const said = useSignal<{ problem?: string; remark?: string }>({});
  const stop = () => {
    busy.peek()?.stop.abort();
    busy.value = null;
    said.value = {};
  };
  useEffect(() => stop, [subject]);
  const download = async (format: string) => {
    if (!make || busy.value) return;
    const own = { format, stop: new AbortController() };
    [busy.value, said.value] = [own, {}];
    try {
      const { name, content, remark } = await make(format, own.stop.signal);
      if (busy.value !== own) return;
      save(name, content);
      said.value = { remark };
    } catch (error) {
      if (busy.value !== own) return;
      said.value = { problem: asJobError(error).message };
    }
    busy.value = null;
  };
  return (
    <fieldset class="download" aria-labelledby={id}>
      <strong id={id}>{title}</strong>
      <div class="row">
        {formats.map((format) => (
          <button
            key={format}
            type="button"
            aria-label={`${title}, ${format.toUpperCase()}`}
            aria-describedby={make ? undefined : reasonId}
            aria-disabled={!make || !!busy.value}
            aria-busy={busy.value?.format === format}
            onClick={() => download(format)}
          >
            {format.toUpperCase()}
          </button>
        ))}
      </div>
      <div class="download-news" aria-live="polite">
        {busy.value && (
          <p class="row quiet">
            <progress aria-label={title} /> {say("Preparing the file")}
            <button type="button" aria-label={say("Stop preparing the file")} onClick={stop}>
              {say("Stop")}
            </button>
          </p>
        )}
        {said.value.problem && <p class="problem">{said.value.problem}</p>}
        {said.value.remark && <p class="quiet">⚠ {said.value.remark}</p>}
      </div>
    </fieldset>
  );
}
