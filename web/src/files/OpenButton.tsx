import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { Dialog } from "../frame/Dialog";
import "./files.css";
import { type Opening, openFiles, opening, stopOpening } from "./opening";
import { say } from "./words";

const SUFFIXES = ".yaml,.yml,.json,.xlsx,.csv,.tsv,.txt,.ifc,.ifczip,.zip";

/** Whether a file is being dragged over the page. One that is dropped anywhere is opened. */
function useDropping(): boolean {
  const depth = useSignal(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      name: "dragenter" | "dragleave" | "dragover" | "drop",
      act?: (files: File[]) => void,
    ) =>
      addEventListener(
        name,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault(); // Or the browser would leave the page for the file.
          act?.([...event.dataTransfer.files]);
        },
        { signal: listening.signal },
      );
    on("dragover");
    on("dragenter", () => depth.value++);
    on("dragleave", () => {
      depth.value = Math.max(0, depth.value - 1);
    });
    on("drop", (files) => {
      depth.value = 0;
      void openFiles(files);
    });
    return () => listening.abort();
  }, []);
  return depth.value > 0;
}

function Progress({ name, phase, problem }: Opening) {
  const isRefused = phase === "refused";
  return (
    <Dialog
      title={say(isRefused ? "The file was not opened" : "Opening the file")}
      onClose={stopOpening}
    >
      <p class="file-name">{name}</p>
      <div role="alert">{isRefused && <p class="problem file-problem">{problem}</p>}</div>
      {isRefused && <p class="quiet">{say("Nothing on the page has changed.")}</p>}
      <div class="row file-actions">
        {!isRefused && <progress aria-label={say("Opening the file")} />}
        <button type="button" onClick={stopOpening}>
          {say(isRefused ? "Close" : "Cancel")}
        </button>
      </div>
    </Dialog>
  );
}

export function OpenButton() {
  const [input, isDropping, now] = [useRef<HTMLInputElement>(null), useDropping(), opening.value];
  const kinds = say("A job, a spreadsheet of jobs, or an IFC or SAF model");
  return (
    <>
      <button type="button" title={kinds} onClick={() => input.current?.click()}>
        {say("Open a file")}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={SUFFIXES}
        onChange={({ currentTarget }) => {
          void openFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = ""; // So that the same file can be chosen again.
        }}
      />
      <span class="for-readers" aria-live="polite">
        {now?.phase === "opened" && say("{name} is open", { name: now.name })}
      </span>
      {now && now.phase !== "opened" && <Progress {...now} />}
      {isDropping && (
        <div class="drop-zone">
          <strong>{say("Drop the file to open it")}</strong>
          {kinds}
        </div>
      )}
    </>
  );
}
