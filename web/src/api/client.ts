/** Calls to the gateway's public routes. Paths are relative, so a proxy may add a prefix. */

import { signal } from "@preact/signals";
import { anotherKey, key } from "../state/key";
import { language } from "../state/language";
import { errorIn, Outage } from "./errors";

export interface Call {
  method?: "GET" | "POST" | "DELETE";
  query?: Record<string, string | boolean | undefined>;
  /** JSON, or a file. */
  body?: string | Blob;
  signal?: AbortSignal;
}

const FIRST_PAUSE_MS = 300;
const LONGEST_PAUSE_MS = 3000;

/** Whether the last try to reach the gateway failed, and another is to come. */
export const isCutOff = signal(false);

async function send(path: string, { method, query, body, signal }: Call): Promise<Response> {
  const address = new URL(`v1/${path}`, document.baseURI);
  for (const [name, value] of Object.entries(query ?? {})) {
    if (value) address.searchParams.set(name, String(value));
  }
  const type = typeof body === "string" ? "application/json" : "application/octet-stream";
  for (;;) {
    const used = key.peek();
    const headers = {
      "content-type": type,
      "accept-language": language.peek(),
      ...(used && { authorization: `Bearer ${used}` }),
    };
    const request = { method: method ?? (body === undefined ? "GET" : "POST"), headers, body };
    const response = await reaching(fetch(address, { ...request, signal }), signal);
    if (response.status === 401) {
      await anotherKey(used);
      continue;
    }
    const error = response.ok ? null : await errorIn(response);
    if (!(error instanceof Outage)) isCutOff.value = false;
    if (error) throw error;
    return response;
  }
}

async function reaching<T>(step: Promise<T>, signal?: AbortSignal): Promise<T> {
  try {
    return await step;
  } catch {
    signal?.throwIfAborted();
    throw new Outage();
  }
}

/** Repeats `attempt`, which must be safe to repeat, for as long as an outage lasts. */
export async function patiently<T>(attempt: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    signal?.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Outage)) throw error;
    }
    isCutOff.value = true;
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

/** It waits out an outage, and for a key if one is wanted. Throws a `Refusal`. */
export function ask<T>(path: string, call: Call = {}): Promise<T> {
  return patiently(async () => reaching((await send(path, call)).json(), call.signal), call.signal);
}

/** Each line of a stream. Throws an `Outage` if it fails, since only the caller can resume it. */
export async function* linesOf<T>(path: string, call: Call = {}): AsyncGenerator<T> {
  const { body } = await send(path, call);
  if (!body) throw new Outage();
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    const { done, value } = await reaching(reader.read(), call.signal);
    if (done) return;
    const lines = (rest + value).split("\n");
    rest = lines.pop() ?? "";
    for (const line of lines) {
      const item = JSON.parse(line);
      // A job that has failed has an error too, beside its state.
      if ("error" in item && Object.keys(item).length === 1) throw new Outage();
      yield item;
    }
  }
}
