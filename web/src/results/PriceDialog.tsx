import { useSignal } from "@preact/signals";
import type { Messages } from "../api/types";
import { Dialog } from "../frame/Dialog";
import { job } from "../state/job";
import { numberText } from "../state/language";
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

/** NaN unless it is a price. "1.200" is refused, since it means 1200 to some and 1.2 to others. */
function priceIn(typed: string): number {
  const text = typed.trim().replace(",", ".");
  const isPlain = /^\d+(\.\d+)?$/.test(text) && !/^[1-9]\d{0,2}\.\d{3}$/.test(text);
  return isPlain && Number(text) <= MOST ? Number(text) : Number.NaN;
}

function asTexts(prices: Prices = {}): string[] {
  return NAMES.map((name) => numberText(prices[name] ?? 0));
}

interface Props {
  offer: Messages["SizingOffer"];
  onClose: () => void;
}

export function PriceDialog({ offer, onClose }: Props) {
  const typed = useSignal(asTexts({ ...offer.sizing, ...ownPrices.value }));
  const prices = typed.value.map(priceIn);
  const isFree = prices.every((price) => price === 0);
  const save = (event: Event) => {
    event.preventDefault();
    if (isFree || prices.some(Number.isNaN)) return;
    setPrices(Object.fromEntries(NAMES.map((name, index) => [name, prices[index]])));
    onClose();
  };
  const reset = () => {
    typed.value = asTexts(offer.sizing);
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
            <label>
              {say(LABELS[name])}
              <input
                inputMode="decimal"
                value={typed.value[index]}
                aria-invalid={Number.isNaN(prices[index])}
                aria-describedby={`${name}-problem`}
                onInput={(event) => {
                  typed.value = typed.value.with(index, event.currentTarget.value);
                }}
              />
            </label>
            {Number.isNaN(prices[index]) && (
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
