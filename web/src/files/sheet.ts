/** The spreadsheet that is open in this tab, and its run. Both are found again after a reload. */

import { batch, signal } from "@preact/signals";
import { ask } from "../api/client";
import { asJobError } from "../api/errors";
import type { Messages } from "../api/types";
import { language } from "../state/language";
import { keep, recall } from "../state/storage";
import { type BatchTicket, followBatch, type Outcomes, type SheetRow } from "./batch";
import type { HeldFile } from "./reading";
import { newId, shelve, shelved, unshelve } from "./shelf";

export interface Sheet {
  id: string;
  file: HeldFile;
  rows: SheetRow[];
  remarks: string[];
}

export interface SheetRun extends BatchTicket {
  phase: "running" | "done" | "cancelled" | "failed";
  outcomes: Outcomes;
  batchId?: string;
  problem?: string;
}

export const sheet = signal<Sheet | null>(null);
export const sheetRun = signal<SheetRun | null>(null);

let current = new AbortController();

export async function openSheet(
  file: HeldFile,
  { rows = [], remarks = [] }: Messages["ReadFileResponse.JobSheet"],
): Promise<void> {
  const opened = { id: newId(), file, rows, remarks };
  await shelve("sheets", opened.id, opened);
  batch(() => {
    closeSheet();
    keep("sessionStorage", "sheet", opened.id);
    sheet.value = opened;
  });
}

export function closeSheet(): void {
  dropRun();
  if (sheet.value) void unshelve("sheets", sheet.value.id);
  keep("sessionStorage", "sheet", null);
  sheet.value = null;
}

export async function reopenSheet(): Promise<void> {
  const id = recall<string>("sessionStorage", "sheet");
  const ticket = recall<BatchTicket>("sessionStorage", "batch");
  const found = id && (await shelved<Sheet>("sheets", id));
  const ended = ticket && (await shelved<SheetRun>("outcomes", ticket.requestId));
  if (!found || sheet.value) return;
  sheet.value = found;
  if (ended) sheetRun.value = ended;
  else if (ticket) void follow(ticket, new Map());
}

export function runSheet(): void {
  dropRun();
  void follow({ requestId: newId(), language: language.peek(), isCancelled: false }, new Map());
}

/** The rows that have ended keep their results. */
export function cancelSheet(): void {
  if (sheetRun.value?.phase !== "running") return;
  const { requestId, language, outcomes } = sheetRun.value;
  void follow({ requestId, language, isCancelled: true }, outcomes);
}

async function follow(ticket: BatchTicket, outcomes: Outcomes): Promise<void> {
  current.abort();
  current = new AbortController();
  const { signal } = current;
  let run: SheetRun = { ...ticket, phase: "running", outcomes };
  keep("sessionStorage", "batch", ticket);
  sheetRun.value = run;
  try {
    const { id, state } = await followBatch(ticket, sheet.peek()?.rows ?? [], signal, (news) => {
      sheetRun.value = run = { ...run, outcomes: news };
    });
    run = { ...run, batchId: id, phase: state === "STATE_DONE" ? "done" : "cancelled" };
  } catch (error) {
    run = { ...run, phase: "failed", problem: asJobError(error).message };
  }
  if (signal.aborted) return;
  await shelve("outcomes", ticket.requestId, run);
  if (!signal.aborted) sheetRun.value = run;
}

function dropRun(): void {
  current.abort();
  const requestId = sheetRun.value?.requestId;
  keep("sessionStorage", "batch", null);
  sheetRun.value = null;
  if (requestId) void discard(requestId);
}

async function discard(requestId: string): Promise<void> {
  await unshelve("outcomes", requestId);
  try {
    // Its request id finds it, even if its own id had not come back yet.
    const body = JSON.stringify({ request_id: requestId });
    const { id } = await ask<Messages["Batch"]>("batches", { body });
    await ask(`batches/${id}`, { method: "DELETE" });
  } catch {
    // It will expire.
  }
}
