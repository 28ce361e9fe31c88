/** Having the gateway read a file. */

import { ask } from "../api/client";
import { asJobError, inWords, Refusal } from "../api/errors";
import type { JobError, Messages } from "../api/types";
import type { Tree } from "../state/job";
import { language } from "../state/language";
import { say } from "./words";

type Answer = Messages["ReadFileResponse"];

/** A copy, since the file on the disk may change or go. */
export interface HeldFile {
  name: string;
  content: ArrayBuffer;
}

const MEGABYTE = 2 ** 20;
const TOO_LARGE = 413;

function failure(message: string): Answer {
  return { error: { message } };
}

function toBase64(content: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(content);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,/, ""));
    reader.onerror = () => reject(reader.error);
  });
}

/** Asked beforehand: a server cuts off too large an upload, and that looks like an outage. */
async function sizeFault(size: number, signal: AbortSignal): Promise<Answer | null> {
  const { max_request_bytes: most = 0 } = await ask<Answer>("files", { body: new Blob(), signal });
  if (size <= most) return null;
  return failure(
    say(
      "It takes {size} MB to send, and this server takes at most {most} MB. Zip an IFC model as .ifczip, or ask for a higher CISTERNA_MAX_REQUEST_MEGABYTES.",
      { size: Math.ceil((100 * size) / MEGABYTE) / 100, most: +(most / MEGABYTE).toFixed(2) },
    ),
  );
}

async function sent(file: Blob, signal: AbortSignal, setup?: Tree): Promise<Answer> {
  const body = setup ? JSON.stringify({ content: await toBase64(file), setup }) : file;
  const fault = await sizeFault(new Blob([body]).size, signal);
  return fault ?? ask<Answer>("files", { body, query: { language: language.peek() }, signal });
}

/** Every failure is in the answer. It throws only if it is aborted. */
export async function read(file: Blob, signal: AbortSignal, setup?: Tree): Promise<Answer> {
  const answer = await sent(file, signal, setup).catch((error): Answer => {
    const isProxys = error instanceof Refusal && error.httpStatus === TOO_LARGE;
    return isProxys
      ? failure(say("It is too large for this server."))
      : { error: asJobError(error) };
  });
  signal.throwIfAborted();
  if (!answer.error) return answer;
  if (answer.error.reason !== "IFC_NOT_INSTALLED") return { error: inWords(answer.error) };
  return failure(
    say(
      "This server cannot read IFC models. Whoever runs it can add that by installing Cisterna with its “ifc” extra. SAF workbooks open without it.",
    ),
  );
}

export interface Reading {
  answer: Answer;
  held?: HeldFile;
}

/** Reads a file that the user chose, and keeps a copy. */
export async function readChosen(file: File, signal: AbortSignal, setup?: Tree): Promise<Reading> {
  const fault = await sizeFault(file.size, signal).catch(() => null);
  signal.throwIfAborted();
  if (fault) return { answer: fault };
  const content = await file.arrayBuffer().catch(() => null);
  if (!content) return { answer: failure(say("The browser cannot read it. Is it a folder?")) };
  const answer = await read(new Blob([content]), signal, setup);
  return { answer, held: { name: file.name, content } };
}

export function textOf(error: JobError | undefined): string {
  return error?.message || say("The server gave no reason.");
}
