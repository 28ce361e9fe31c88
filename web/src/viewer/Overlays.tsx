/** What lies over the canvas. It is all said in the legend too, so readers skip it. */

import { type Camera, MathUtils, Vector3 } from "three";
import type { Tag } from "./picture";

const LETTER_PX = 6.4;
const LINE_PX = 19;
const MOST_TAGS = 150;
/** The corner that the zoom buttons take. */
const BUTTONS_PX = { width: 42, height: 110 };

interface Props {
  tags: Tag[];
  camera: Camera;
  width: number;
  height: number;
}

/** One that would cover another moves down a line or two, and is then left out. */
export function Tags({ tags, camera, width, height }: Props) {
  const placed: (Tag & { x: number; y: number; half: number })[] = [];
  for (const tag of tags.slice(0, MOST_TAGS)) {
    const seen = tag.at.clone().project(camera);
    if (Math.max(Math.abs(seen.x), Math.abs(seen.y)) > 1) continue;
    const half = (LETTER_PX * Math.min(tag.text.length, 30)) / 2 + 6;
    const away = tag.away?.clone().transformDirection(camera.matrixWorldInverse) ?? new Vector3();
    const wanted = (width * (1 + seen.x)) / 2 + half * MathUtils.clamp(1.3 * away.x, -1, 1);
    const level = (height * (1 - seen.y)) / 2 - LINE_PX * away.y;
    const right = level - LINE_PX < BUTTONS_PX.height ? width - BUTTONS_PX.width : width;
    const x = MathUtils.clamp(wanted, half, right - half);
    const isFree = (y: number) =>
      placed.every(
        (one) => Math.abs(one.x - x) > one.half + half || Math.abs(one.y - y) >= LINE_PX,
      );
    const y = [0, 1, -1].map((n) => level + n * LINE_PX).find(isFree);
    if (y !== undefined) placed.push({ ...tag, x, y, half });
  }
  return (
    <div class="viewer-tags" aria-hidden="true">
      {placed.map(({ kind, text, x, y }, number) => (
        <span key={number} class={`viewer-${kind}`} style={{ left: `${x}px`, top: `${y}px` }}>
          {text}
        </span>
      ))}
    </div>
  );
}

export function Axes({ camera }: { camera: Camera }) {
  return (
    <svg class="viewer-axes" viewBox="-30 -30 60 60" aria-hidden="true">
      {["x", "y", "z"].map((name, axis) => {
        const way = new Vector3().setComponent(axis, 1);
        const { x, y } = way.transformDirection(camera.matrixWorldInverse);
        return (
          <g key={name}>
            <line x2={18 * x} y2={-18 * y} />
            <text x={25 * x} y={-25 * y}>
              {name}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
