/** The structure as it is given. */

import { type Box3, Ray, Vector3 } from "three";
import type { Messages } from "../api/types";
import { anchorOf, boundsOf, shapeOf } from "./arrays";
import type { markedParts } from "./marked";
import type { Picture, Piece, Tag } from "./picture";

export type Sketch = Messages["Sketch"];

export const STUFFS = {
  KIND_CONCRETE: { name: "Concrete", colour: "--concrete", isSolid: true },
  KIND_OTHER_MATERIAL: { name: "Other material", colour: "--other-material", isSolid: true },
  KIND_LIQUID: { name: "Liquid", colour: "--liquid", opacity: 0.26 },
  KIND_GROUND: { name: "Ground", colour: "--ground", opacity: 0.1 },
  KIND_WATER_TABLE: { name: "Water table", colour: "--water-table", opacity: 0.18 },
  KIND_SUPPORT: { name: "Supports", colour: "--support", isSolid: true },
  KIND_TENDON: { name: "Tendons", colour: "--tendon", ink: "--tendon" },
} as const;

export function stuffOf({ kind }: Messages["Sketch.Body"]) {
  return kind && kind !== "KIND_UNSPECIFIED" ? STUFFS[kind] : STUFFS.KIND_OTHER_MATERIAL;
}

export function modelPicture({ bodies = [], dimensions = [] }: Sketch): Picture {
  const pieces = bodies.map(
    (body): Piece => ({ ...shapeOf(body.surface), ...stuffOf(body), label: body.surface?.label }),
  );
  const drawn = dimensions.flatMap(({ text = "", path_m }) =>
    path_m?.length ? [{ text, path_m }] : [],
  );
  const tags = drawn.map(({ text, path_m }): Tag => {
    const at = new Vector3().fromArray(path_m, 3).lerp(new Vector3().fromArray(path_m, 6), 0.5);
    const away = new Vector3().fromArray(path_m, 3).sub(new Vector3().fromArray(path_m));
    return { kind: "dimension", text, at, away };
  });
  return { pieces, paths: drawn.map((one) => one.path_m), tags };
}

/** One for each part that is marked, by its name or by that of its element in the model. */
export function markers({ bodies = [] }: Sketch, marks: typeof markedParts.value): Tag[] {
  return bodies.flatMap(({ surface, source_id }): Tag[] => {
    const own = marks.filter(({ name }) => name === surface?.part || name === source_id);
    // With the part's name, since the part may be behind another.
    const text = `${[...new Set(own.map((one) => one.number))].join(", ")} · ${surface?.label}`;
    return own.length ? [{ kind: "marker", text, at: anchorOf(shapeOf(surface)) }] : [];
  });
}

export interface Inside {
  /** The cut takes what is above it, on the viewer's side of it in x and in y. */
  corner: Vector3;
  /** Whether a lid or a roof hides the liquid. */
  isCovered: boolean;
}

export function insideOf({ pieces }: Picture): Inside {
  const parts = pieces.filter((one) => one.label);
  const liquid = boundsOf(pieces.filter((one) => one.colour === STUFFS.KIND_LIQUID.colour));
  const box = liquid.isEmpty() ? boundsOf(parts) : liquid;
  const corner = box.getCenter(new Vector3()).setZ(box.min.z - (liquid.isEmpty() ? 1 : 0));
  return { corner, isCovered: !liquid.isEmpty() && parts.some((one) => isOver(one, liquid)) };
}

function isOver({ positions, triangles }: Piece, liquid: Box3): boolean {
  const size = liquid.getSize(new Vector3());
  const start = size.multiply(new Vector3(0.31, 0.37, 0.99)).add(liquid.min);
  const [upwards, hit] = [new Ray(start, new Vector3(0, 0, 1)), new Vector3()];
  const corner = (place: number) => new Vector3().fromArray(positions, 3 * (triangles[place] ?? 0));
  return triangles.some(
    (_, n) =>
      n % 3 === 0 && upwards.intersectTriangle(corner(n), corner(n + 1), corner(n + 2), false, hit),
  );
}
