import { useSignal } from "@preact/signals";
import { job } from "../state/job";
import { linkTo } from "../state/link";
import { Dialog } from "./Dialog";
import { say } from "./words";

export function LinkButton() {
  const made = useSignal<{ link: string; isCopied: boolean } | null>(null);
  const close = () => {
    made.value = null;
  };
  const copy = async () => {
    if (!job.value) return;
    const link = await linkTo(job.value);
    try {
      await navigator.clipboard.writeText(link);
      made.value = { link, isCopied: true };
    } catch {
      // There is no clipboard without TLS, so the link is shown to be copied by hand.
      made.value = { link, isCopied: false };
    }
  };
  return (
    <>
      <button type="button" onClick={copy}>
        {say("Copy link")}
      </button>
      {made.value && (
        <Dialog
          title={say(made.value.isCopied ? "Link copied" : "Link to this job")}
          onClose={close}
        >
          <p>{say("It holds the whole job, and no key.")}</p>
          <div class="row">
            <input
              class="link"
              readOnly
              aria-label={say("Link to this job")}
              value={made.value.link}
              onFocus={(event) => event.currentTarget.select()}
            />
            <button type="button" onClick={close}>
              {say("Close")}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
