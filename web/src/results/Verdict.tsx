import { useLayoutEffect, useRef } from "preact/hooks";
import type { Messages } from "../api/types";
import { isInOtherLanguage } from "../state/job";
import { isStale, shown } from "../state/shown";
import { FirstFew, SmallPrint } from "./Findings";
import "./results.css";
import { SearchNote } from "./SearchNote";
import { say } from "./words";

type Overview = Messages["Overview"];

const LOOKS = {
  OUTCOME_PASSES: { name: "passes", sign: "✓", word: "Passes" },
  OUTCOME_FAILS: { name: "fails", sign: "✕", word: "Fails" },
  OUTCOME_INCOMPLETE: { name: "incomplete", sign: "!", word: "Incomplete" },
  OUTCOME_ANALYSIS_ONLY: { name: "analysis-only", sign: "i", word: "Analysis only" },
  OUTCOME_UNSPECIFIED: { name: "absent", sign: "?", word: "No verdict" },
  undesigned: { name: "undesigned", sign: "!", word: "Passes, with no design" },
  stale: { name: "stale", sign: "↻", word: "Out of date" },
  none: { name: "none", sign: "…", word: "No result yet" },
} as const;

function lookOf(overview: Overview | undefined) {
  if (!overview) return LOOKS.none;
  if (isStale.value) return LOOKS.stale;
  if (overview.outcome === "OUTCOME_PASSES" && overview.caveat) return LOOKS.undesigned;
  return LOOKS[overview.outcome ?? "OUTCOME_UNSPECIFIED"] ?? LOOKS.OUTCOME_UNSPECIFIED;
}

/** The statement may begin with the word that stands beside it. */
function after(word: string, statement = ""): string {
  if (!statement.startsWith(`${word}: `)) return statement;
  return statement.slice(word.length + 2).replace(/^./, (letter) => letter.toUpperCase());
}

function whyOld(): string {
  return say(
    isInOtherLanguage(shown.value?.jobText)
      ? "Only the language has changed. Calculate again, or switch back to read this result."
      : "This is not the result of the present data.",
  );
}

function Reasons({ overview }: { overview: Overview }) {
  const { caveat, governs, advice = [], failures, missing } = overview;
  const helps = advice.map(({ text, parts, checks }) => (
    <>
      {text} <span class="quiet">({[parts, checks].filter(Boolean).join(": ")})</span>
    </>
  ));
  return (
    <dl>
      <FirstFew heading={say("Not checked")} items={caveat ? [caveat] : []} first={1} />
      <FirstFew heading={say("Governs")} items={governs ? [governs] : []} first={1} />
      <FirstFew heading={say("What would help")} items={helps} first={2} />
      <FirstFew
        heading={say("Failures")}
        items={failures?.texts ?? []}
        total={failures?.total}
        first={1}
      />
      <FirstFew
        heading={say("Missing checks")}
        items={missing?.texts ?? []}
        total={missing?.total}
        first={1}
      />
    </dl>
  );
}

export function Verdict() {
  const overview = shown.value?.view.overview;
  const look = lookOf(overview);
  const isOld = look === LOOKS.stale;
  // While it is out of date it keeps its height, so that the picture below stays still.
  const [card, height] = [useRef<HTMLElement>(null), useRef(0)];
  useLayoutEffect(() => {
    if (!card.current) return;
    card.current.style.minHeight = isOld ? `${height.current}px` : "";
    if (!isOld) height.current = card.current.getBoundingClientRect().height;
  });
  return (
    <section ref={card} class="card verdict" aria-label={say("Verdict")} data-outcome={look.name}>
      <div class="outcome" aria-live="polite" aria-atomic="true">
        <span class="sign" aria-hidden="true">
          {look.sign}
        </span>
        <h2>{say(look.word)}</h2>
        <p>
          {isOld ? whyOld() : after(say(look.word), overview?.statement)}
          {!isOld && overview?.caveat && <span class="for-readers"> {overview.caveat}</span>}
        </p>
      </div>
      <SearchNote />
      {overview && (
        <div class="grounds">
          <Reasons overview={overview} />
          <SmallPrint overview={overview} />
        </div>
      )}
    </section>
  );
}
