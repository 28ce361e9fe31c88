/** The browser's stores, which may be full or switched off. The page works without them. */

type Store = "localStorage" | "sessionStorage";

export function recall<T>(store: Store, name: string): T | null {
  try {
    return JSON.parse(window[store].getItem(`cisterna.${name}`) ?? "null");
  } catch {
    return null;
  }
}

export function keep(store: Store, name: string, value: unknown): void {
  try {
    // First, so that a value that does not fit leaves no older one behind.
    window[store].removeItem(`cisterna.${name}`);
    if (value !== null) window[store].setItem(`cisterna.${name}`, JSON.stringify(value));
  } catch {
    // The address still holds the job.
  }
}
