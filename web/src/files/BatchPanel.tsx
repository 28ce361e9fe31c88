import { useEffect, useId } from "preact/hooks";
import { ask } from "../api/client";
import { Refusal } from "../api/errors";
import type { Messages } from "../api/types";
import { BatchRows } from "./BatchRows";
import { DownloadGroup } from "./DownloadGroup";
import "./files.css";
import "./sheet.css";
import { fileName, fromBase64 } from "./saving";
import {
  cancelSheet,
  closeSheet,
  reopenSheet,
  runSheet,
  type Sheet,
  type SheetRun,
  sheet,
  sheetRun,
} from "./sheet";
import { say } from "./words";

function activity(run: SheetRun | null, total: number): string {
  if (!run) return "";
  const counts = { done: run.outcomes.size, total };
  if (run.phase === "done") return say("Finished: {done} of {total}", counts);
  if (run.phase !== "running") return say("Stopped at {done} of {total}", counts);
  return run.isCancelled ? say("Cancelling") : say("Running: {done} of {total}", counts);
}

async function results({ file }: Sheet, run: SheetRun, format: string, signal: AbortSignal) {
  const call = {
    body: new Blob([file.content]),
    query: { format, language: run.language },
    signal,
  };
  try {
    const path = `batches/${run.batchId}/sheet`;
    const { content } = await ask<Messages["CreateBatchSheetResponse"]>(path, call);
    const name = fileName(file.name.replace(/\.\w+$/, ""), say("results"), format);
    return { name, content: fromBase64(content) };
  } catch (error) {
    if (!(error instanceof Refusal && error.httpStatus === 404)) throw error;
    throw new Refusal(404, { message: say("The server no longer has them. Run the rows again.") });
  }
}

/** The focus would go with the button. */
function close() {
  document.getElementById("result")?.focus();
  closeSheet();
}

function Panel({ open, run }: { open: Sheet; run: SheetRun | null }) {
  const [id, total, isRunning] = [useId(), open.rows.length, run?.phase === "running"];
  return (
    <section class="card sheet" aria-labelledby={id} data-phase={run?.phase ?? "idle"}>
      <div class="row file-head">
        <h2 id={id}>{say("Spreadsheet of jobs")}</h2>
        <span class="quiet gap">{open.file.name}</span>
        <button type="button" aria-label={say("Close the spreadsheet")} onClick={close}>
          {say("Close")}
        </button>
      </div>
      {open.remarks.map((remark) => (
        <p key={remark} class="quiet">
          ⓘ {remark}
        </p>
      ))}
      <div class="row">
        <button
          type="button"
          class={run ? "" : "primary"}
          onClick={isRunning ? cancelSheet : runSheet}
        >
          {say(isRunning ? "Stop the rows" : "Run all rows")}
        </button>
        {run && isRunning && (
          <progress aria-label={say("Rows run")} max={total} value={run.outcomes.size} />
        )}
        <span class="sheet-activity" aria-live={isRunning ? "off" : "polite"}>
          {activity(run, total)}
        </span>
        {run?.batchId && (
          <DownloadGroup
            title={say("Results")}
            formats={["xlsx", "csv"]}
            make={(format, signal) => results(open, run, format, signal)}
          />
        )}
      </div>
      {run?.problem && (
        <p class="problem" role="alert">
          {run.problem}
        </p>
      )}
      <BatchRows rows={open.rows} outcomes={run?.outcomes} />
    </section>
  );
}

export function BatchPanel() {
  useEffect(() => void reopenSheet(), []);
  return sheet.value && <Panel key={sheet.value.id} open={sheet.value} run={sheetRun.value} />;
}
