import type { Messages } from "../api/types";

interface Props {
  table: Messages["Overview.Table"];
  /** Its name for a screen reader, if it has no caption. */
  topic: string;
}

/** Characters. A longer cell may wrap. */
const SHORT = 22;

export function ResultTable({ table: { caption, columns = [], rows = [], note }, topic }: Props) {
  const isList = columns.every(({ heading }) => !heading);
  const style = (index: number, cell = "") =>
    columns[index]?.is_numeric ? "numeric" : cell.length > SHORT ? "long" : undefined;
  return (
    <>
      {caption && caption !== topic && <h3>{caption}</h3>}
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
      <div class="scrolls" tabIndex={0}>
        <table aria-label={caption || topic} class={isList ? "list" : undefined}>
          {!isList && (
            <thead>
              <tr>
                {columns.map(({ heading }, index) => (
                  <th key={index} scope="col" class={style(index)}>
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {rows.map(({ cells = [], is_marked }, row) => (
              <tr key={row} class={is_marked ? "marked" : undefined}>
                {cells.map((cell, index) => {
                  const Cell = index === 0 && cell ? "th" : "td";
                  return (
                    <Cell
                      key={index}
                      scope={Cell === "th" ? "row" : undefined}
                      class={style(index, cell)}
                    >
                      {cell}
                    </Cell>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {note && <p class="quiet">{note}</p>}
    </>
  );
}
