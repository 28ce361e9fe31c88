/** The job, packed into the address after its #, which a browser never sends to a server. */

import { effect, signal } from "@preact/signals";
import { job, openings, openJob, type Tree } from "./job";
import { keep, recall } from "./storage";

const PREFIX = "#job=";
const MOST_UNPACKED_BYTES = 32 * 2 ** 20;
/** Browsers refuse to change the address much more often. */
const PAUSE_MS = 350;

export const isLinkDamaged = signal(false);

async function packed(tree: Tree): Promise<string> {
  const stream = new Blob([JSON.stringify(tree)]).stream();
  const deflated = new Response(stream.pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await deflated.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function unpacked(hash: string): Promise<Tree> {
  const text = atob(hash.slice(PREFIX.length).replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, next) {
      size += piece.length;
      if (size > MOST_UNPACKED_BYTES) throw new RangeError("the link holds too much");
      next.enqueue(piece);
    },
  });
  const stream = new Blob([Uint8Array.from(text, (letter) => letter.charCodeAt(0))]).stream();
  const inflated = stream.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
  const tree = await new Response(inflated).json();
  if (tree?.constructor !== Object) throw new TypeError("the link holds no job");
  return tree;
}

export async function linkTo(tree: Tree): Promise<string> {
  return new URL(await packed(tree), location.href).href;
}

/** What this tab last held, which is newer than its address for a moment after each key. */
interface Draft {
  hash: string;
  job: Tree;
}

async function inAddress(): Promise<Tree | null> {
  if (!location.hash.startsWith(PREFIX)) return null;
  const tree = await unpacked(location.hash).catch(() => null);
  isLinkDamaged.value = !tree;
  return tree;
}

/** Opens the job of the link, or else the last one here, and keeps the address up to date. */
export async function followLink(): Promise<void> {
  const draft = recall<Draft>("sessionStorage", "draft");
  const last = () => (isLinkDamaged.value ? null : recall<Tree>("localStorage", "job"));
  const first = draft?.hash === location.hash ? draft.job : ((await inAddress()) ?? last());
  if (first) openJob(first);

  let written = Math.max(openings.peek(), 1);
  addEventListener("hashchange", async () => {
    const tree = await inAddress();
    if (!tree) return;
    written = openings.peek() + 1;
    openJob(tree);
  });

  const keepDraft = () => keep("sessionStorage", "draft", { hash: location.hash, job: job.peek() });
  effect(() => {
    const [tree, opening] = [job.value, openings.value];
    if (!tree) return;
    keep("localStorage", "job", tree);
    keepDraft();
    const timer = setTimeout(async () => {
      const hash = await packed(tree);
      if (tree !== job.peek()) return;
      history[opening > written ? "pushState" : "replaceState"](null, "", hash);
      written = opening;
      keepDraft();
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });
}
