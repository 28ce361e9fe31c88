export function ResultTables() {
  return null;
}
