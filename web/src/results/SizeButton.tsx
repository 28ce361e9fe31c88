export function SizeButton() {
  return null;
}
