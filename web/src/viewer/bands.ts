/** Bands of colour, and their numbers. Blue and orange stay apart for colour-blind readers. */

import { language } from "../state/language";

export type Rgb = readonly [number, number, number];

export interface Bands {
  min: number;
  max: number;
  /** Band n starts at `start + n * step`, but the first at `min`. */
  start: number;
  step: number;
  colours: Rgb[];
}

export const MOST_BANDS = 12;
const ROUND_OFF = 1e-9;
const FIGURES = 4;
const NEUTRAL: Rgb = [238, 238, 234];
const BELOW: Rgb[] = [
  [226, 237, 246],
  [120, 174, 214],
  [24, 82, 150],
];
const ABOVE: Rgb[] = [
  [254, 240, 208],
  [246, 164, 76],
  [160, 62, 8],
];

/** The least of 1, 2, 2.5 and 5 times a power of ten that is not under it. */
export function roundedUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 2.5, 5].find((factor) => factor * power >= value) ?? 10);
}

function along(ramp: Rgb[], share: number): Rgb {
  const place = share * (ramp.length - 1);
  const [from = NEUTRAL, to = from] = ramp.slice(Math.floor(place));
  const mixed = (n: 0 | 1 | 2) => Math.round(from[n] + (to[n] - from[n]) * (place % 1));
  return [mixed(0), mixed(1), mixed(2)];
}

export function bandsBetween(min: number, max: number): Bands {
  const size = Math.max(-min, max);
  if (size < ROUND_OFF) return { min, max, start: min, step: 1, colours: [NEUTRAL] };
  const step = roundedUp(Math.max(max - min, size / 100) / (MOST_BANDS - 2));
  // A sliver at either end joins the next band, unless it has the other sign.
  const sliver = (value: number) => (Math.abs(value) < step / 2 ? 1e-3 : 0.02);
  const first = Math.floor(min / step + sliver(min));
  const count = Math.max(1, Math.ceil(max / step - sliver(max)) - first);
  const below = Math.min(count, Math.max(0, -first));
  const longer = Math.max(below, count - below);
  const colours = Array.from({ length: count }, (_, band) => {
    const rank = band < below ? below - 1 - band : band - below;
    return along(band < below ? BELOW : ABOVE, longer > 1 ? rank / (longer - 1) : 0.5);
  });
  return { min, max, start: first * step, step, colours };
}

/** With decimals enough for four figures of the greatest value, as in the report. */
export function valueText(value: number, { min, max }: Pick<Bands, "min" | "max">): string {
  const size = Math.max(-min, max);
  const wanted = size < ROUND_OFF ? 0 : FIGURES - 1 - Math.floor(Math.log10(size));
  const maximumFractionDigits = Math.max(0, wanted);
  const options = { maximumFractionDigits, useGrouping: false, signDisplay: "negative" } as const;
  return value.toLocaleString(language.value, options);
}
