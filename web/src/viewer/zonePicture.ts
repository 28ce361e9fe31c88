/** How fully each zone is used. */

import type { Messages } from "../api/types";
import { numberText } from "../state/language";
import { anchorOf, shapeOf } from "./arrays";
import type { Sketch } from "./modelPicture";
import type { Picture, Piece, Tag } from "./picture";
import { say } from "./words";

export type Zone = Messages["Contours.Zone"];

/** In per cent. Those that pass darken in one hue, and those that fail have another. */
export const USES = [
  { upTo: 50, colour: "--use-1" },
  { upTo: 70, colour: "--use-2" },
  { upTo: 85, colour: "--use-3" },
  { upTo: 100, colour: "--use-4" },
];

/** One that fails never reads as 100 %. */
export function useText({ utilisation, fails }: Zone): string {
  if (utilisation === undefined) return "";
  const tenths = Math.round(1000 * utilisation);
  return `${numberText((fails && utilisation > 1 ? Math.max(tenths, 1001) : tenths) / 10)} %`;
}

export function zoneText(zone: Zone): string {
  return [zone.fails && say("fails"), useText(zone), zone.governing].filter(Boolean).join(" · ");
}

/** The worst zone of each part, and the worst of those first. */
export function worstZones(zones: readonly Zone[]): Zone[] {
  const ranked = zones.toSorted(
    (a, b) => Number(!!b.fails) - Number(!!a.fails) || (b.utilisation ?? 0) - (a.utilisation ?? 0),
  );
  const seen = new Set<string | undefined>();
  return ranked.filter(({ surface }) => !seen.has(surface?.part) && seen.add(surface?.part));
}

export function uncheckedParts({ bodies = [] }: Sketch, zones: readonly Zone[]) {
  const checked = new Set(zones.map((zone) => zone.surface?.part));
  return bodies.flatMap(({ surface }) =>
    surface?.part && !checked.has(surface.part) ? surface : [],
  );
}

export function zonePicture(sketch: Sketch, zones: readonly Zone[]): Picture {
  const pieces = zones.map((zone): Piece => {
    const band = USES.find(({ upTo }) => 100 * (zone.utilisation ?? 0) <= upTo);
    return {
      ...shapeOf(zone.surface),
      colour: zone.fails ? "--use-fails" : (band?.colour ?? "--use-4"),
      isHatched: zone.fails,
      label: zone.surface?.label,
      remark: zoneText(zone),
    };
  });
  for (const surface of uncheckedParts(sketch, zones)) {
    const words = { label: surface.label, remark: say("Not checked") };
    pieces.push({ ...shapeOf(surface), ...words, colour: "--concrete", isSolid: true });
  }
  const tags = worstZones(zones.filter((zone) => zone.fails)).map(
    (zone): Tag => ({
      kind: "failure",
      text: `✕ ${zone.surface?.label} ${useText(zone)}`,
      at: anchorOf(shapeOf(zone.surface)),
    }),
  );
  return { pieces, tags };
}
