import { numberText } from "../state/language";
import { type Bands, valueText } from "./bands";
import { type Extremes, extremesOf } from "./casePictures";
import { contours, deformed, picture, quantity, shownCase } from "./choices";
import { Legend } from "./Legend";
import { say } from "./words";

const MOST_NAMED = 3;

/** From the top down. Each band's number is at its upper limit, and the least is under the last. */
function Scale({ bands }: { bands: Bands }) {
  const { min, max, start, step, colours } = bands;
  const limit = (band: number) => (band === colours.length ? max : start + band * step);
  return (
    <ol class="viewer-scale">
      {colours
        .map((colour, band) => (
          <li key={band}>
            <span style={{ backgroundColor: `rgb(${colour.join(" ")})` }} />
            <data value={limit(band + 1)}>{valueText(limit(band + 1), bands)}</data>
          </li>
        ))
        .reverse()}
      <li>
        <span />
        <data value={min}>{valueText(min, bands)}</data>
      </li>
    </ol>
  );
}

function extremesText(parts: Extremes[], bands: Bands, unit = ""): string {
  const worded = (end: "min" | "max") => ({
    value: `${valueText(bands[end], bands)} ${unit}`,
    part: parts.find((one) => one[end] === bands[end])?.label ?? "",
  });
  const greatest = say("Max. {value} in {part}.", worded("max"));
  return `${greatest} ${say("Min. {value} in {part}.", worded("min"))}`;
}

/** Extremes that leave a part out must not be taken for those of the whole structure. */
function omissionText(parts: Extremes[]): string {
  const given = new Set(parts.map(({ label }) => label));
  const labels = (contours.value.meshes ?? []).map(({ surface }) => surface?.label ?? "");
  const lacking = [...new Set(labels)].filter((label) => !given.has(label));
  if (!lacking.length) return "";
  const named = lacking.length > MOST_NAMED ? [...lacking.slice(0, MOST_NAMED), "…"] : lacking;
  return say("The result does not give this quantity for: {parts}.", { parts: named.join(", ") });
}

export function CaseLegend() {
  const [shown, { bands, unit }, shape] = [shownCase.value, picture.value, deformed.value];
  if (!shown?.values?.length) {
    const text = say(shown ? "This case could not be fetched." : "Fetching this case…");
    return (
      <Legend headline={text} notes={[]}>
        {null}
      </Legend>
    );
  }
  const { label, sign } = contours.value.quantities?.[quantity.value] ?? {};
  const parts = extremesOf(contours.value, shown, quantity.value);
  const headline = [
    shape && say("Movements × {scale}.", { scale: numberText(shape.scale, 3) }),
    bands && extremesText(parts, bands, unit),
  ];
  const settlement = numberText(shape?.settlement ?? 0, 3);
  const notes = [
    !!bands && omissionText(parts),
    shown.note,
    !!shape &&
      shape.settlement > 1e-3 &&
      say("A uniform settlement of {settlement} mm is left out of the shape.", { settlement }),
    sign,
    ...(contours.value.notes ?? []),
    parts.some((one) => one.isClamped) &&
      say("Nodes beyond a part's extremes, as at singular points, are shown at the extreme."),
  ];
  const byPart = bands && [
    [say("Part"), `${say("Min.")} (${unit})`, `${say("Max.")} (${unit})`],
    ...parts.map((one) => [one.label, valueText(one.min, bands), valueText(one.max, bands)]),
  ];
  return (
    <Legend headline={headline.filter(Boolean).join(" ")} notes={notes} byPart={byPart}>
      {bands && (
        <>
          <figcaption>
            {label} <span class="quiet">({unit})</span>
          </figcaption>
          <Scale bands={bands} />
        </>
      )}
    </Legend>
  );
}
