import { useSignal } from "@preact/signals";
import { isStale, shown } from "../state/shown";
import { ResultTable } from "./ResultTable";
import { say } from "./words";

export function ResultTables() {
  // By name, so that the tab stays as results come and go.
  const wanted = useSignal<string | undefined>(undefined);
  const topics = shown.value?.view.overview?.topics ?? [];
  const open = topics.find(({ name }) => name === wanted.value) ?? topics[0];
  if (!open) return null;

  const move = (event: KeyboardEvent) => {
    const at = topics.indexOf(open);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    wanted.value = topics.at(to % topics.length)?.name;
    document.getElementById(`topic-${wanted.value}`)?.focus();
  };
  return (
    <section class="card tables" aria-label={say("Tables of results")} data-stale={isStale.value}>
      <div role="tablist" aria-label={say("Tables of results")} onKeyDown={move}>
        {topics.map(({ name, title }) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`topic-${name}`}
            aria-selected={name === open.name}
            aria-controls="topic"
            tabIndex={name === open.name ? 0 : -1}
            onClick={() => {
              wanted.value = name;
            }}
          >
            {title}
          </button>
        ))}
      </div>
      <p class="staleness">
        {isStale.value && say("Out of date: these tables are not for the present data.")}
      </p>
      <div role="tabpanel" id="topic" aria-labelledby={`topic-${open.name}`}>
        {open.notes?.map((note) => (
          <p key={note} class={open.tables?.length ? "quiet" : undefined}>
            {note}
          </p>
        ))}
        {open.tables?.map((table, index) => (
          <ResultTable key={`${open.name} ${index}`} table={table} topic={open.title ?? ""} />
        ))}
      </div>
    </section>
  );
}
