import { useId } from "preact/hooks";
import { ask, isCutOff } from "../api/client";
import { Refusal } from "../api/errors";
import type { Messages } from "../api/types";
import { job, jobText, typos, valueAt } from "../state/job";
import { askOf, isStale, type Shown, shown } from "../state/shown";
import { DownloadGroup, type Made } from "./DownloadGroup";
import { draftText } from "./draft";
import "./files.css";
import { hasDesign, textIn } from "./model";
import { fileName, fromBase64 } from "./saving";
import { say } from "./words";

type Document = Messages["CreateReportResponse"] & Messages["CreateDrawingsResponse"];

function named(part: string, format: string): string {
  return fileName(textIn(valueAt(job.peek(), ["label"])), part, format);
}

/** The page writes it itself if the gateway cannot, so that the work can always be saved. */
async function jobFile(format: string, signal: AbortSignal): Promise<Made> {
  const body = jobText.peek() ?? "{}";
  const asTyped = (remark?: string) => {
    const content = draftText(JSON.parse(body));
    return { name: named("", "json"), content, remark };
  };
  const mistyped = say(
    "It was saved as typed, in JSON. Open it on this page to mend its mistakes.",
  );
  if (typos.peek()?.length) return asTyped(mistyped);
  if (format === "json") return asTyped();
  if (isCutOff.peek()) return asTyped(say("The server does not answer, so it was saved in JSON."));
  try {
    const name = named("", format);
    const { content } = await ask<Document>("job-files", { body, query: { format }, signal });
    return { name, content: fromBase64(content) };
  } catch (error) {
    if (error instanceof Refusal && error.httpStatus === 400) return asTyped(mistyped);
    throw error;
  }
}

/** The job that was run has the page's language, and so has its document. */
function maker(result: Shown | null, path: string, part: string) {
  if (!result) return null;
  return async (format: string, signal: AbortSignal): Promise<Made> => {
    const name = named(part, format);
    const made = await askOf<Document>(result, path, { query: { format }, signal });
    return { name, content: made.html || fromBase64(made.pdf || made.content) };
  };
}

function hasBars({ view }: Shown): boolean {
  return !!view.overview?.topics?.some(
    ({ name, tables }) => name === "quantities" && tables?.length,
  );
}

function whatIsMissing(result: Shown | null): string {
  if (!result) {
    return say(
      shown.value
        ? "The job has changed. Its report, drawings and schedule need a new result."
        : "The report, the drawings and the schedule need a result.",
    );
  }
  if (!hasDesign(job.value)) {
    return say(
      "Drawings and a schedule need bars, and this job asks for no design of a whole structure.",
    );
  }
  return hasBars(result) ? "" : say("The design gave no bars to draw. The verdict says why.");
}

export function Downloads() {
  const [id, reasonId] = [useId(), useId()];
  const result = isStale.value ? null : shown.value;
  const reason = whatIsMissing(result);
  const designed = reason ? null : result;
  const common = { subject: result, reasonId };
  return (
    <section class="card" aria-labelledby={id}>
      <h2 id={id}>{say("Download")}</h2>
      <div class="downloads">
        <DownloadGroup
          title={say("Report")}
          formats={["pdf", "html"]}
          make={maker(result, "reports", say("report"))}
          {...common}
        />
        <DownloadGroup
          title={say("Drawings")}
          formats={["pdf", "dxf", "svg"]}
          make={maker(designed, "drawings", say("drawings"))}
          {...common}
        />
        <DownloadGroup
          title={say("Bar schedule")}
          formats={["xlsx", "csv"]}
          make={maker(designed, "schedules", say("schedule"))}
          {...common}
        />
        <DownloadGroup
          title={say("Job file")}
          formats={["yaml", "json"]}
          make={job.value && jobFile}
        />
      </div>
      {reason && (
        <p id={reasonId} class="quiet download-reason">
          {reason}
        </p>
      )}
    </section>
  );
}
