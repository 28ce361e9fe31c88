export function ImportNotes() {
  return null;
}
