import { lastSound, refusal } from "../state/preview";
import { sketch } from "./choices";
import { Legend, Swatch } from "./Legend";
import { stuffOf } from "./modelPicture";
import { say } from "./words";

export function ModelLegend() {
  const { bodies = [], dimensions = [], notes = [] } = sketch.value ?? {};
  const waiting = refusal.value && say("The picture appears once the data are sound.");
  const outdated =
    refusal.value && lastSound.value && say("The picture is of the last data that were sound.");
  return (
    <Legend headline={sketch.value ? outdated : waiting} notes={notes}>
      <ul>
        {[...new Set(bodies.map(stuffOf))].map(({ name, colour }) => (
          <Swatch key={name} colour={colour}>
            {say(name)}
          </Swatch>
        ))}
      </ul>
      <ul aria-label={say("Dimensions")} class="quiet">
        {dimensions.map(({ text, path_m }, number) => (
          <li key={number} class={path_m?.length ? "for-readers" : undefined}>
            {text?.replace(/ (\S+)$/, "\u00a0$1")}
          </li>
        ))}
      </ul>
    </Legend>
  );
}
