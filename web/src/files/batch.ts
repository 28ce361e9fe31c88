/** Running a sheet's rows as a batch. Each step is safe to repeat, so an outage loses nothing. */

import { ask, linesOf, patiently } from "../api/client";
import { inWords, Outage, Refusal } from "../api/errors";
import type { Job, Messages } from "../api/types";
import type { Language } from "../state/language";

export type SheetRow = Messages["ReadFileResponse.SheetRow"];
type Batch = Messages["Batch"];

export interface BatchTicket {
  requestId: string;
  language: Language;
  isCancelled: boolean;
}

export interface RowOutcome {
  outcome: Messages["Verdict.Outcome"] | "ERROR";
  utilisation: number;
  /** Its error, its worst failure, or else a check that is missing. */
  remark: string;
  warnings: number;
}

/** By position in the batch, which is the row's index. */
export type Outcomes = ReadonlyMap<number, RowOutcome>;

const ROWS_AT_ONCE = 200;
const CHARACTERS_AT_ONCE = 2 ** 19;
const TELLING_MS = 250;
/** The store has lost the batch, or its latest part. */
const LOSSES = ["BATCH_NOT_FOUND", "BATCH_REWOUND", "BATCH_POSITION"];

function outcomeOf({ result, error }: Job): RowOutcome {
  const { outcome = "OUTCOME_UNSPECIFIED", utilisation = 0, ...found } = result?.verdict ?? {};
  return {
    outcome: result ? outcome : "ERROR",
    utilisation,
    remark: ((error && inWords(error)) ?? found.failures?.[0] ?? found.missing?.[0])?.message ?? "",
    warnings: result?.warnings?.length ?? 0,
  };
}

async function send(batch: Batch, rows: SheetRow[], language: Language, signal: AbortSignal) {
  for (let position = batch.accepted ?? 0; position < rows.length; ) {
    const analyses = [];
    let room = CHARACTERS_AT_ONCE;
    for (const { analysis } of rows.slice(position, position + ROWS_AT_ONCE)) {
      if (room < 0) break;
      // A row that could not be read keeps its position with a blank.
      analyses.push({ ...analysis, language });
      room -= JSON.stringify(analysis ?? {}).length;
    }
    const last = position + analyses.length === rows.length;
    const body = JSON.stringify({ position, analyses, last });
    await ask(`batches/${batch.id}/items`, { body, signal });
    position += analyses.length;
  }
}

/** The batch as it ended. `tell` gets all the outcomes so far, a few times a second. */
export function followBatch(
  { requestId, language, isCancelled }: BatchTicket,
  rows: SheetRow[],
  signal: AbortSignal,
  tell: (outcomes: Outcomes) => void,
): Promise<Batch> {
  const outcomes = new Map<number, RowOutcome>();
  let cursor = "";
  let timer: number | undefined;
  const tellNow = () => {
    clearTimeout(timer);
    timer = undefined;
    if (!signal.aborted) tell(new Map(outcomes));
  };

  async function receive(batch: Batch, signal: AbortSignal): Promise<Batch> {
    const lines = linesOf<Messages["StreamBatchResultsResponse"]>(`batches/${batch.id}/results`, {
      query: { cursor, only_verdicts: true },
      signal,
    });
    let latest: Batch | undefined;
    for await (const line of lines) {
      for (const job of line.jobs ?? []) outcomes.set(job.position ?? 0, outcomeOf(job));
      [cursor, latest] = [line.cursor ?? "", line.batch];
      timer ??= setTimeout(tellNow, TELLING_MS);
    }
    if (latest?.state !== "STATE_DONE" && latest?.state !== "STATE_CANCELLED") throw new Outage();
    tellNow();
    return latest;
  }

  return patiently(async () => {
    const attempt = new AbortController();
    const either = AbortSignal.any([signal, attempt.signal]);
    try {
      const body = JSON.stringify({ request_id: requestId });
      const batch = await ask<Batch>("batches", { body, signal });
      if (isCancelled) await ask(`batches/${batch.id}/cancel`, { method: "POST", signal });
      const takesRows = batch.state === "STATE_OPEN" && !isCancelled;
      const sending = takesRows && send(batch, rows, language, either);
      return (await Promise.all([receive(batch, either), sending]))[0];
    } catch (error) {
      if (!(error instanceof Refusal && LOSSES.includes(error.error.reason ?? ""))) throw error;
      cursor = "";
      outcomes.clear();
      throw new Outage();
    } finally {
      attempt.abort();
    }
  }, signal);
}
