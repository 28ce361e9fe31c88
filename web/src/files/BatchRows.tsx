import { useSignal } from "@preact/signals";
import { inWords } from "../api/errors";
import { tidied } from "../form/trees";
import { openings, openJob, type Tree } from "../state/job";
import { language } from "../state/language";
import type { Outcomes, RowOutcome, SheetRow } from "./batch";
import { Pager, usePaging } from "./Pager";
import { say } from "./words";

const ROWS_AT_ONCE = 50;
/** A failure must not be rounded to 100 %. */
const VISIBLY_OVER = 1.001;
const ROUND_OFF = 1e-9;
/** Past it, the number says only that there is next to no capacity. */
const FAR_OVER = 10;

const STATES = {
  OUTCOME_PASSES: { sign: "✓", name: "Passes", tone: "passes" },
  OUTCOME_FAILS: { sign: "✕", name: "Fails", tone: "fails" },
  OUTCOME_INCOMPLETE: { sign: "⚠", name: "Incomplete", tone: "caution" },
  OUTCOME_ANALYSIS_ONLY: { sign: "○", name: "Analysis only", tone: "plain" },
  OUTCOME_UNSPECIFIED: { sign: "?", name: "No verdict", tone: "caution" },
  ERROR: { sign: "!", name: "Error", tone: "fails" },
  NOT_RUN: { sign: "–", name: "Not run", tone: "plain" },
} as const;
type State = keyof typeof STATES;

interface Line {
  row: SheetRow;
  state: State;
  found?: RowOutcome;
}

function percent(share: number): string {
  if (share > FAR_OVER) return `> ${100 * FAR_OVER}%`;
  const shown = share > 1 + ROUND_OFF ? Math.max(share, VISIBLY_OVER) : share;
  const digits = { minimumFractionDigits: 1, maximumFractionDigits: 1, useGrouping: false };
  return `${(100 * shown).toLocaleString(language.value, digits)}%`;
}

function Row({ row, state, found, isOpen, open }: Line & { isOpen: boolean; open: () => void }) {
  const [{ sign, name, tone }, { number = 0 }] = [STATES[state], row];
  const remark = row.error ? inWords(row.error).message : found?.remark;
  const warnings = found?.warnings ? say("Warnings: {count}", { count: found.warnings }) : "";
  return (
    <tbody aria-current={isOpen}>
      <tr>
        <th scope="row" class="count">
          {number}
        </th>
        <td class="row-label">{row.analysis?.label}</td>
        <td class="row-outcome" data-tone={tone}>
          <span aria-hidden="true">{sign}</span> {say(name)}
        </td>
        <td class="count">{found?.utilisation ? percent(found.utilisation) : ""}</td>
        <td>
          {row.analysis && (
            <button type="button" aria-label={say("Open row {number}", { number })} onClick={open}>
              {say("Open")}
            </button>
          )}
        </td>
      </tr>
      {(remark || warnings) && (
        <tr>
          <td />
          <td colSpan={4} class="quiet row-remark">
            {[remark, warnings].filter(Boolean).join(" · ")}
          </td>
        </tr>
      )}
    </tbody>
  );
}

export function BatchRows({ rows, outcomes }: { rows: SheetRow[]; outcomes?: Outcomes }) {
  const only = useSignal<State | null>(null);
  const opened = useSignal<{ row: SheetRow; opening: number } | null>(null);
  const counts = new Map<State, number>();
  const lines = rows.map((row, position): Line => {
    const found = outcomes?.get(position);
    const state = row.error ? "ERROR" : (found?.outcome ?? "NOT_RUN");
    counts.set(state, (counts.get(state) ?? 0) + 1);
    return { row, state, found };
  });
  const filter = only.value && counts.has(only.value) ? only.value : null;
  const paging = usePaging(
    filter ? lines.filter((one) => one.state === filter) : lines,
    ROWS_AT_ONCE,
  );
  const choice = (state: State | null, text: string, count = 0) => (
    <button
      key={state}
      type="button"
      aria-pressed={filter === state}
      onClick={() => {
        only.value = state;
        paging.wanted.value = 0;
      }}
    >
      {text}: {count}
    </button>
  );
  const open = (row: SheetRow) => {
    openJob(tidied(row.analysis as Tree));
    opened.value = { row, opening: openings.peek() };
  };
  return (
    <>
      <fieldset class="row row-filters" aria-label={say("Rows to show")}>
        {choice(null, say("All"), rows.length)}
        {(Object.keys(STATES) as State[])
          .filter((state) => counts.has(state))
          .map((state) => choice(state, say(STATES[state].name), counts.get(state)))}
      </fieldset>
      <div class="sheet-rows" key={`${filter} ${paging.first}`}>
        <table class="file-table" aria-label={say("Rows")}>
          <thead>
            <tr>
              <th scope="col" class="count">
                {say("Row")}
              </th>
              <th scope="col">{say("Job")}</th>
              <th scope="col">{say("Outcome")}</th>
              <th scope="col" class="count">
                {say("Utilisation")}
              </th>
              <th scope="col">
                <span class="for-readers">{say("Open")}</span>
              </th>
            </tr>
          </thead>
          {paging.shown.map((line) => (
            <Row
              key={line.row.number}
              {...line}
              isOpen={opened.value?.row === line.row && opened.value.opening === openings.value}
              open={() => open(line.row)}
            />
          ))}
        </table>
      </div>
      <Pager {...paging} />
      <p class="quiet sheet-foot">
        {say(
          "The form and the result below are of one job. Changes there leave these rows as they are.",
        )}
      </p>
    </>
  );
}
