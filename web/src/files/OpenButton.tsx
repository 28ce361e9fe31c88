export function OpenButton() {
  return null;
}
