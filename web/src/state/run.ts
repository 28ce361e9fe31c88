/** Running a job. Its request id finds it again after a reload or an outage. */

import { batch, effect, signal } from "@preact/signals";
import { ask, linesOf, patiently } from "../api/client";
import { asJobError, inWords, Outage, Refusal } from "../api/errors";
import type { Job, JobError, View } from "../api/types";
import { tidied } from "../form/trees";
import { jobText, openJob, type Tree } from "./job";
import { accepted } from "./preview";
import { shown } from "./shown";
import { keep, recall } from "./storage";

/** A job that is estimated to take no longer is run as soon as it is sound. */
const UNASKED_SECONDS = 2;
const PAUSE_MS = 300;

interface Ticket {
  requestId: string;
  analysis: string;
  jobText: string;
  cause: "typing" | "asked" | "sizing";
}

export interface Run extends Ticket {
  phase: "queued" | "running" | "reading" | "done" | "failed" | "cancelled";
  progress?: Job["progress"];
  error?: JobError;
}

export const run = signal<Run | null>(null);

let current = new AbortController();

export function isActive(one: Run | null): one is Run {
  return !!one && ["queued", "running", "reading"].includes(one.phase);
}

export function calculate(cause: "typing" | "asked" = "asked"): void {
  const text = jobText.peek();
  if (text) begin(cause, text, text);
}

/** `analysis` is the form's job with a `sizing`. The form then takes the size that is found. */
export function findSize(analysis: string): void {
  const text = jobText.peek();
  if (text) begin("sizing", analysis, text);
}

export function cancel(): void {
  current.abort();
  keep("sessionStorage", "ticket", null);
  if (isActive(run.value)) run.value = { ...run.value, phase: "cancelled" };
}

/** Takes up what this tab was doing, and from then on runs each quick job unasked. */
export function runAsTyped(): void {
  const ticket = recall<Ticket>("sessionStorage", "ticket");
  if (ticket && ticket.jobText === jobText.peek()) void follow(ticket);
  effect(() => {
    const [seconds, last] = [accepted.value?.estimated_seconds, run.value];
    if (seconds === undefined || seconds > UNASKED_SECONDS) return;
    if (last?.jobText === jobText.value || (isActive(last) && last.cause !== "typing")) return;
    const timer = setTimeout(() => calculate("typing"), PAUSE_MS);
    return () => clearTimeout(timer);
  });
}

function begin(cause: Ticket["cause"], analysis: string, jobText: string): void {
  // randomUUID is withheld from a page that is served without TLS to another machine.
  const requestId = crypto.getRandomValues(new Uint32Array(4)).join("-");
  void follow({ requestId, analysis, jobText, cause });
}

async function follow(ticket: Ticket): Promise<void> {
  current.abort();
  current = new AbortController();
  const { signal } = current;
  const report = (news: Pick<Run, "phase" | "progress" | "error">) => {
    if (!signal.aborted) run.value = { ...ticket, ...news };
  };
  keep("sessionStorage", "ticket", ticket);
  report({ phase: "queued" });
  let id = "";
  try {
    const ended = await patiently(async () => {
      // Not aborted, since a job that is stored must be known to be cancelled.
      const query = { request_id: ticket.requestId, include_details: true };
      id = (await ask<Job>("jobs", { body: ticket.analysis, query })).id ?? "";
      return watched(id, signal, ({ state, progress }) =>
        report({ phase: state === "STATE_QUEUED" ? "queued" : "running", progress }),
      );
    }, signal);
    if (ended.state !== "STATE_SUCCEEDED") {
      return report(
        ended.error ? { phase: "failed", error: inWords(ended.error) } : { phase: "cancelled" },
      );
    }
    report({ phase: "reading" });
    const view = await ask<View>("views", { body: ticket.analysis, query: { job_id: id }, signal });
    signal.throwIfAborted();
    show(ticket, id, view);
  } catch (error) {
    report({ phase: "failed", error: asJobError(error) });
    if (signal.aborted && id) void discard(id, { mayRun: true });
  }
}

/** The job as it ended. One that the service has lost counts as an outage, and is sent again. */
async function watched(id: string, signal: AbortSignal, tell: (job: Job) => void): Promise<Job> {
  const query = { include_progress: true, omit_large_result: true };
  let ended: Job | undefined;
  try {
    for await (const job of linesOf<Job>(`jobs/${id}/watch`, { query, signal })) {
      if (job.state === "STATE_QUEUED" || job.state === "STATE_RUNNING") tell(job);
      else ended = job;
    }
  } catch (error) {
    if (!(error instanceof Refusal && error.httpStatus === 404)) throw error;
  }
  if (!ended) throw new Outage();
  return ended;
}

function show(ticket: Ticket, jobId: string, view: View): void {
  const before = shown.peek()?.jobId;
  batch(() => {
    let done = ticket;
    if (ticket.cause === "sizing" && view.sized && ticket.jobText === jobText.peek()) {
      openJob(tidied(view.sized as Tree));
      done = { ...ticket, cause: "asked", jobText: jobText.peek() ?? "" };
      keep("sessionStorage", "ticket", done);
    }
    // A size that the form has not taken is the result of no job in it.
    const resultOf = done.cause === "sizing" ? done.analysis : done.jobText;
    shown.value = { view, jobId, analysis: done.analysis, jobText: resultOf };
    run.value = { ...done, phase: "done" };
  });
  if (before && before !== jobId) void discard(before, { mayRun: false });
}

/** Each keystroke may make a job, and the store would keep them all for days. */
async function discard(id: string, { mayRun }: { mayRun: boolean }): Promise<void> {
  try {
    if (mayRun) await ask(`jobs/${id}/cancel`, { method: "POST" });
    await ask(`jobs/${id}`, { method: "DELETE" });
  } catch {
    // It has gone already, or will expire.
  }
}
