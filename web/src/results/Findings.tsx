import type { ComponentChildren } from "preact";
import type { Messages } from "../api/types";
import { say } from "./words";

interface Props {
  heading: string;
  items: ComponentChildren[];
  /** With those that the server left out. */
  total?: number;
  /** How many are seen without unfolding. */
  first: number;
}

function List({ items, unlisted = 0 }: { items: ComponentChildren[]; unlisted?: number }) {
  return (
    <ul>
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
      {unlisted > 0 && <li>{say("{count} more are not listed here.", { count: unlisted })}</li>}
    </ul>
  );
}

/** The first items of a list, with the rest counted and folded. */
export function FirstFew({ heading, items, total = items.length, first }: Props) {
  if (!total) return null;
  return (
    <>
      <dt>{heading}</dt>
      <dd>
        <List items={items.slice(0, first)} />
        {total > first && (
          <details>
            <summary>{say("{count} more", { count: total - first })}</summary>
            <List items={items.slice(first)} unlisted={total - items.length} />
          </details>
        )}
      </dd>
    </>
  );
}

/** The warnings, counted, and all else that the verdict rests on. */
export function SmallPrint({ overview }: { overview: Messages["Overview"] }) {
  const { texts: warnings = [], total = 0 } = overview.warnings ?? {};
  const { texts: assumed = [], total: allAssumed = 0 } = overview.assumptions ?? {};
  const mesh = overview.mesh_error && `${say("The mesh's error")}. ${overview.mesh_error}`;
  return (
    <div class="small-print">
      {total > 0 && (
        <details class="warnings">
          <summary>
            <span aria-hidden="true">⚠ </span>
            {say("Warnings")} ({total})
          </summary>
          <List items={warnings} unlisted={total - warnings.length} />
        </details>
      )}
      <details>
        <summary>{say("Assumptions and limits")}</summary>
        <List
          items={[overview.never_checked, mesh, ...assumed].filter(Boolean)}
          unlisted={allAssumed - assumed.length}
        />
      </details>
    </div>
  );
}
