import { useSignal } from "@preact/signals";
import type { Messages } from "../api/types";
import { NumberInput } from "../form/NumberInput";
import { Dialog } from "../frame/Dialog";
import { job } from "../state/job";
import { hasOwnSearch, ownPrices, type Price, type Prices, setPrices } from "./search";
import { say } from "./words";

const LABELS = {
  concrete_price_per_m3: "Concrete, per m³",
  formwork_price_per_m2: "Formwork, per m²",
  steel_price_per_kg: "Steel, per kg",
  tendon_price_per_m: "Tendons, per m",
} as const satisfies Record<Price, string>;
const NAMES = Object.keys(LABELS) as Price[];
const MOST = 1e9;

type Typed = number | string | undefined;

function isPrice(typed: Typed): boolean {
  return typeof typed === "number" && typed >= 0 && typed <= MOST;
}

function listed(prices: Prices = {}): Typed[] {
  return NAMES.map((name) => prices[name] ?? 0);
}

interface Props {
  offer: Messages["SizingOffer"];
  onClose: () => void;
}

export function PriceDialog({ offer, onClose }: Props) {
  const typed = useSignal(listed({ ...offer.sizing, ...ownPrices.value }));
  const prices = typed.value;
  const isFree = prices.every((price) => price === 0);
  const save = (event: Event) => {
    event.preventDefault();
    if (isFree || !prices.every(isPrice)) return;
    setPrices(Object.fromEntries(NAMES.map((name, index) => [name, prices[index]])));
    onClose();
  };
  const reset = () => {
    typed.value = listed(offer.sizing);
  };
  const close = (
    <button type="button" onClick={onClose}>
      {say("Close")}
    </button>
  );
  if (hasOwnSearch(job.value, offer)) {
    return (
      <Dialog title={say("Prices for the search")} onClose={onClose}>
        <p>{say("This job has a search of its own, whose prices and ranges are in the form.")}</p>
        {close}
      </Dialog>
    );
  }
  return (
    <Dialog title={say("Prices for the search")} onClose={onClose}>
      <form class="prices" onSubmit={save}>
        <p class="quiet">
          {say(
            "In any one currency. They are kept in this browser. The first ones are only examples.",
          )}
        </p>
        {NAMES.map((name, index) => (
          <div key={name}>
            <label for={name}>
              {say(LABELS[name])}
              <NumberInput
                id={name}
                value={prices[index]}
                aria-invalid={!isPrice(prices[index])}
                aria-describedby={`${name}-problem`}
                onValue={(value) => {
                  typed.value = typed.value.with(index, value);
                }}
              />
            </label>
            {!isPrice(prices[index]) && (
              <p class="problem" role="alert" id={`${name}-problem`}>
                {say("Give a number from 0 to 1000000000, with no mark between thousands.")}
              </p>
            )}
          </div>
        ))}
        {isFree && (
          <p class="problem" role="alert">
            {say("Give at least one price above zero.")}
          </p>
        )}
        <div class="row">
          <button type="submit" class="primary">
            {say("Save")}
          </button>
          <button type="button" onClick={reset}>
            {say("Use the examples")}
          </button>
          {close}
        </div>
      </form>
    </Dialog>
  );
}
