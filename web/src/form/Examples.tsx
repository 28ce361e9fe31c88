import type { Messages } from "../api/types";
import { openJob, type Tree } from "../state/job";
import { form } from "./contract";
import "./examples.css";
import { tidied } from "./trees";
import { say } from "./words";

type Example = Messages["Form.Example"];

export function openExample(example: Example | undefined): void {
  if (example?.analysis) openJob(tidied(example.analysis as Tree));
}

/** Buttons, and no list to choose from, since an arrow key there would replace the job. */
export function Examples() {
  const examples = form.value?.examples ?? [];
  const button = (example: Example) => (
    <button
      key={example.name}
      type="button"
      popovertarget="examples"
      popovertargetaction="hide"
      onClick={() => {
        openExample(example);
        document.querySelector(".job")?.scrollIntoView();
      }}
    >
      {example.analysis?.label}
    </button>
  );
  return (
    <>
      <button type="button" popovertarget="examples" disabled={!examples.length}>
        {say("Examples")} <span aria-hidden="true">▾</span>
      </button>
      <nav id="examples" popover="auto" aria-label={say("Examples")}>
        <div class="starters">{examples.filter((one) => one.is_starter).map(button)}</div>
        <h2>{say("Other kinds and examples")}</h2>
        <div class="others">{examples.filter((one) => !one.is_starter).map(button)}</div>
        <p class="quiet">{say("The browser's Back button brings back the job that you had.")}</p>
      </nav>
    </>
  );
}
