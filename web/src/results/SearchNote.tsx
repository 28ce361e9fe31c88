import type { Messages } from "../api/types";
import { jobText } from "../state/job";
import { isStale, type Shown, shown } from "../state/shown";
import { addedDesignTo, fruitless } from "./search";
import { say } from "./words";

type Overview = Messages["Overview"];

function NoSize({ overview: { search, governs = "", advice = [] } }: { overview: Overview }) {
  return (
    <>
      <p>
        <strong>{say("No size in the search passes. Your thicknesses were not changed.")}</strong>{" "}
        {say("One of the thickest still fails by {check}.", { check: governs })}{" "}
        {advice.map(({ text }) => `${text}.`).join(" ")}
      </p>
      <p class="quiet">{search?.ranges}</p>
    </>
  );
}

function Found({ result, search }: { result: Shown; search: Messages["Overview.Search"] }) {
  const isTaken = result.analysis !== result.jobText;
  const chosen = isTaken
    ? "The form now has the cheapest size found:"
    : "This result is for the size that the search chose, not for the form's:";
  return (
    <>
      <p>
        <strong>
          {search.has_passed
            ? say(chosen)
            : `${say("No size in the search passes. Your thicknesses were not changed.")} ${say("This result is for one of the thickest:")}`}
        </strong>{" "}
        {search.dimensions?.join("; ")}.{" "}
        {addedDesignTo.value === result.analysis && say("The design of the bars was switched on.")}
      </p>
      <p class="quiet">
        {search.cost} {search.ranges}
      </p>
    </>
  );
}

/** What the last search did to the form, until the form changes again. */
export function SearchNote() {
  const result = isStale.value ? null : shown.value;
  const search = result?.view.overview?.search;
  const failed = fruitless.value?.jobText === jobText.value ? fruitless.value : null;
  return (
    <section class="search" aria-label={say("Search for thicknesses")} aria-live="polite">
      {search ? (
        <Found result={result} search={search} />
      ) : (
        failed && <NoSize overview={failed.overview} />
      )}
    </section>
  );
}
