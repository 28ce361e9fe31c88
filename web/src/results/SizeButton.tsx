import { useSignal } from "@preact/signals";
import { job, jobText } from "../state/job";
import { lastSound, refusal } from "../state/preview";
import { isActive, run } from "../state/run";
import { PriceDialog } from "./PriceDialog";
import { offer, refused, startSearch } from "./search";
import { say } from "./words";

export function SizeButton() {
  const isPricing = useSignal(false);
  // A job that was refused as it opened has not said whether it can be sized.
  const isUnknown = !lastSound.value && !!refusal.value;
  if (!job.value || (offer.value === null && !isUnknown)) return null;
  const isSearching = isActive(run.value) && run.value.cause === "sizing";
  const error = refused.value?.jobText === jobText.value ? refused.value?.error : null;
  const price = (isOpen: boolean) => () => {
    isPricing.value = isOpen;
  };
  return (
    <>
      {/* A tank that floats is refused with no field at fault, and may still be sized. */}
      <button
        type="button"
        class="size"
        disabled={!!refusal.value?.violations?.length}
        aria-disabled={isSearching || undefined}
        onClick={() => isSearching || startSearch()}
      >
        {say("Find the cheapest thicknesses")}
      </button>
      {offer.value && (
        <button type="button" aria-haspopup="dialog" onClick={price(true)}>
          {say("Prices")}
        </button>
      )}
      {error && (
        <p class="problem size-refused" role="alert">
          {say("The search could not start:")} {error.message}
        </p>
      )}
      {isPricing.value && offer.value && <PriceDialog offer={offer.value} onClose={price(false)} />}
    </>
  );
}
