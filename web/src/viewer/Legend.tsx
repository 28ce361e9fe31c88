/** The two parts that each way of showing has: a key beside the picture, and words under it. */

import type { ComponentChildren } from "preact";
import { say } from "./words";

interface Props {
  children: ComponentChildren;
  /** What a reader should know first. */
  headline?: ComponentChildren;
  notes: (string | false | undefined)[];
  /** The rows of a table that is folded away, whose first is its heading. */
  byPart?: string[][];
}

export function Legend({ children, headline, notes, byPart }: Props) {
  const [heading, ...rows] = byPart ?? [];
  return (
    <>
      <figure class="viewer-key" aria-label={say("Legend")}>
        {children}
      </figure>
      <div class="viewer-words">
        {headline && <p class="viewer-headline">{headline}</p>}
        <p class="quiet">{notes.filter(Boolean).join(" ")}</p>
        {heading && rows.length > 1 && (
          <details>
            <summary>{say("By part")}</summary>
            <table aria-label={say("By part")}>
              <thead>
                <tr>
                  {heading.map((text) => (
                    <th key={text} scope="col">
                      {text}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {rows.map(([part, ...cells], row) => (
                  <tr key={row}>
                    <th scope="row">{part}</th>
                    {cells.map((text, column) => (
                      <td key={column}>{text}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
          </details>
        )}
      </div>
    </>
  );
}

export function Swatch({ colour, children }: { colour: string; children: string }) {
  return (
    <li>
      <span
        class="viewer-swatch"
        data-colour={colour}
        style={{ backgroundColor: `var(${colour})` }}
      />
      {children}
    </li>
  );
}
