import { SizeButton } from "../results/SizeButton";
import { jobText } from "../state/job";
import { accepted, refusal } from "../state/preview";
import { calculate, cancel, isActive, type Run, run } from "../state/run";
import { isStale } from "../state/shown";
import { say } from "./words";

function activity({ phase, progress }: Run): string {
  if (phase === "queued") return say("Waiting for a worker");
  if (phase === "reading") return say("Preparing the result");
  const { message: stage, done = 0, total } = progress ?? {};
  if (!stage) return say("Calculating");
  return total ? say("{stage}: {done} of {total}", { stage, done, total }) : stage;
}

function atRest(last: Run | null): string {
  if (refusal.value) return say("Mend the data to calculate");
  if (!accepted.value) return say("Checking the data");
  if (last?.phase === "cancelled") return say("Cancelled");
  if (last?.phase === "failed") return say("No result");
  if (!isStale.value) return say("The result is up to date");
  const seconds = Number(Math.max(1, accepted.value.estimated_seconds ?? 0).toPrecision(1));
  return say("It takes about {seconds} s", { seconds });
}

export function RunBar() {
  const active = isActive(run.value) ? run.value : null;
  const last = run.value?.jobText === jobText.value ? run.value : null;
  const { done, total } = active?.progress ?? {};
  return (
    <div class="card run" data-phase={(active ?? last)?.phase ?? "idle"}>
      <div class="row">
        {/* One button, so that it keeps the focus. */}
        <button
          type="button"
          class={active ? "" : "primary"}
          disabled={!active && !!refusal.value}
          onClick={() => (active ? cancel() : calculate())}
        >
          {say(active ? "Cancel" : "Calculate")}
        </button>
        <SizeButton />
        <div class="activity">
          {active && (
            <progress
              key={!total}
              aria-label={say("Progress")}
              {...(total ? { max: total, value: done } : {})}
            />
          )}
          <span role="status">{active ? activity(active) : atRest(last)}</span>
        </div>
      </div>
      {last?.error && (
        <p class="problem" role="alert">
          {last.error.message}
        </p>
      )}
    </div>
  );
}
