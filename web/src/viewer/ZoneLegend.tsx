import { contours, sketch } from "./choices";
import { Legend, Swatch } from "./Legend";
import { say } from "./words";
import { USES, uncheckedParts, worstZones, zoneText } from "./zonePicture";

export function ZoneLegend() {
  const { zones = [] } = contours.value;
  const [worst, unchecked] = [worstZones(zones), uncheckedParts(sketch.value ?? {}, zones)];
  const rows = [
    ...worst.map((zone) => [zone.surface?.label ?? "", zoneText(zone)]),
    ...unchecked.map(({ label = "" }) => [label, say("Not checked")]),
  ];
  return (
    <Legend
      headline={say("Highest: {zone}.", { zone: rows[0]?.join(" · ") ?? "" })}
      notes={[
        say("Each zone shows its worst check, and its extent is schematic."),
        say("Checks of the whole structure, such as flotation, are only in the verdict."),
      ]}
      byPart={[[say("Part"), say("Utilisation")], ...rows]}
    >
      <figcaption>{say("Utilisation")}</figcaption>
      <ul>
        <Swatch colour="--use-fails">{`✕ ${say("fails")}`}</Swatch>
        {USES.map(({ upTo, colour }, band) => (
          <Swatch key={colour} colour={colour}>{`${USES[band - 1]?.upTo ?? 0} – ${upTo} %`}</Swatch>
        )).reverse()}
        {unchecked.length > 0 && <Swatch colour="--concrete">{say("Not checked")}</Swatch>}
      </ul>
    </Legend>
  );
}
