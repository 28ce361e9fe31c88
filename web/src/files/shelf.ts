/** What is too large for the browser's other stores: opened files, and what was read from them. */

const KINDS = ["sheets", "outcomes", "models"] as const;
type Kind = (typeof KINDS)[number];
/** Of each kind. The oldest make way. */
const MOST_KEPT = 8;

/** For a browser whose store is full or switched off. Only a reload then loses it. */
const latest = new Map<Kind, { id: string; value: unknown }>();

function answerTo<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function within<T>(kind: Kind, use: (store: IDBObjectStore) => Promise<T>) {
  try {
    const opening = indexedDB.open("cisterna");
    opening.onupgradeneeded = () => {
      for (const name of KINDS) opening.result.createObjectStore(name).createIndex("time", "time");
    };
    const database = await answerTo(opening);
    const transaction = database.transaction(kind, "readwrite");
    const ended = new Promise((resolve) => {
      transaction.oncomplete = transaction.onabort = resolve;
    });
    database.close();
    const found = await use(transaction.objectStore(kind));
    await ended;
    return found;
  } catch {
    return undefined;
  }
}

export async function shelve(kind: Kind, id: string, value: unknown): Promise<void> {
  latest.set(kind, { id, value });
  await within(kind, async (store) => {
    store.put({ time: Date.now(), value }, id);
    const oldestFirst = await answerTo(store.index("time").getAllKeys());
    for (const old of oldestFirst.slice(0, -MOST_KEPT)) store.delete(old);
  });
}

export async function shelved<T>(kind: Kind, id: string): Promise<T | undefined> {
  const held = latest.get(kind);
  if (held?.id === id) return held.value as T;
  return (await within(kind, (store) => answerTo(store.get(id))))?.value;
}

export async function unshelve(kind: Kind, id: string): Promise<void> {
  if (latest.get(kind)?.id === id) latest.delete(kind);
  await within(kind, (store) => answerTo(store.delete(id)));
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
