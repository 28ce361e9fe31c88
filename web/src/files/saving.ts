/** Handing a file to the browser. */

const LONGEST_NAME = 60;
const DEVICES = /^(con|prn|aux|nul|com\d|lpt\d)$/i;
/** Long enough for the browser to have begun the download. */
const KEPT_MS = 60_000;

/** Letters and digits only, so that no system takes it for a path, a device or a hidden file. */
export function fileName(label: string, part: string, suffix: string): string {
  const words = label.normalize("NFC").match(/[\p{L}\p{N}]+/gu) ?? [];
  const stem = [...words.join("-")].slice(0, LONGEST_NAME).join("").replace(/-$/, "");
  const safe = stem && !DEVICES.test(stem) ? stem : "cisterna";
  return `${part ? `${safe}-${part}` : safe}.${suffix}`;
}

export function fromBase64(text = ""): Uint8Array<ArrayBuffer> {
  const letters = atob(text);
  return new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at));
}

export function save(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  // Never a type that the browser would show, since the page's origin would then be its own.
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}
