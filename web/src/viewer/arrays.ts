/** The contract's packed arrays, and what follows from them. */

import { Box3, Triangle, Vector3 } from "three";
import type { Messages } from "../api/types";

export interface Shape {
  positions: Float32Array;
  triangles: Uint32Array;
}

function bytes(base64 = ""): ArrayBuffer {
  const text = atob(base64);
  const found = new Uint8Array(text.length);
  for (let place = 0; place < text.length; place++) found[place] = text.charCodeAt(place);
  return found.buffer;
}

export function floats(base64?: string): Float32Array {
  return new Float32Array(bytes(base64));
}

export function shapeOf(surface: Messages["Surface"] = {}): Shape {
  const triangles = new Uint32Array(bytes(surface.triangles));
  return { positions: floats(surface.positions_m), triangles };
}

/** Pairs of vertices: the sides that belong to one triangle alone. */
export function edgesOf({ positions, triangles }: Shape): number[] {
  const [alone, count] = [new Set<number>(), positions.length];
  triangles.forEach((start, place) => {
    const end = triangles[place % 3 === 2 ? place - 2 : place + 1] ?? start;
    const side = Math.min(start, end) * count + Math.max(start, end);
    if (!alone.delete(side)) alone.add(side);
  });
  return [...alone].flatMap((side) => [Math.floor(side / count), side % count]);
}

export function boundsOf(shapes: readonly Pick<Shape, "positions">[]): Box3 {
  return shapes.reduce((box, one) => box.union(new Box3().setFromArray(one.positions)), new Box3());
}

/** A point on it near its middle, and on the side that is first seen if it is round. */
export function anchorOf(shape: Shape): Vector3 {
  const box = boundsOf([shape]);
  const aim = box.getSize(new Vector3()).multiply(new Vector3(0.03, -0.05, 0.01));
  aim.add(box.getCenter(new Vector3()));
  const [triangle, near, best] = [new Triangle(), new Vector3(), box.max.clone()];
  for (let first = 0; first < shape.triangles.length; first += 3) {
    [triangle.a, triangle.b, triangle.c].forEach((corner, offset) => {
      corner.fromArray(shape.positions, 3 * (shape.triangles[first + offset] ?? 0));
    });
    triangle.closestPointToPoint(aim, near);
    if (near.distanceTo(aim) < best.distanceTo(aim)) best.copy(near);
  }
  return best;
}
