/** Where the structure is seen from. It is kept as the structure changes, which is fitted again. */

import { signal } from "@preact/signals";
import { MathUtils, OrthographicCamera, Vector3 } from "three";
import { boundsOf } from "./arrays";
import type { Picture } from "./picture";

/** Angles are in radians, and shifts in heights of the view. */
const HOME = { bearing: -1.0, elevation: 0.5, zoom: 1, right: 0, up: 0 };
const STEEPEST = Math.PI / 2 - 0.01;
const ROOM = 1.04;

export type Pose = typeof HOME;
export const pose = signal<Pose>(HOME);

export function resetPose(): void {
  pose.value = HOME;
}

export function turn(round: number, upwards: number): void {
  const { bearing, elevation } = pose.value;
  const tilted = MathUtils.clamp(elevation + upwards, -STEEPEST, STEEPEST);
  pose.value = { ...pose.value, bearing: bearing + round, elevation: tilted };
}

export function zoomBy(factor: number): void {
  pose.value = { ...pose.value, zoom: MathUtils.clamp(pose.value.zoom * factor, 0.4, 30) };
}

export function shift(toRight: number, upwards: number): void {
  const { right, up, zoom } = pose.value;
  pose.value = { ...pose.value, right: right + toRight / zoom, up: up + upwards / zoom };
}

/** An upright cylinder round all that is drawn, which fits however it is turned. */
export interface Frame {
  centre: Vector3;
  radius: number;
  height: number;
}

export function frameOf({ pieces, paths = [] }: Picture): Frame {
  const shapes = [...pieces, ...paths.map((path) => ({ positions: new Float32Array(path) }))];
  const box = boundsOf(shapes);
  const [centre, point] = [box.getCenter(new Vector3()), new Vector3()];
  let radius = 1e-3;
  for (const { positions } of shapes) {
    for (let first = 0; first < positions.length; first += 3) {
      radius = Math.max(
        radius,
        point.fromArray(positions, first).setZ(centre.z).distanceTo(centre),
      );
    }
  }
  return { centre, radius, height: box.getSize(point).z };
}

export function cameraFor({ centre, radius, height }: Frame, from: Pose, aspect: number) {
  const [sin, cos] = [Math.sin(from.elevation), Math.cos(from.elevation)];
  const fitted = ROOM * Math.max(radius / aspect, radius * Math.abs(sin) + (height / 2) * cos);
  const [half, depth] = [fitted / from.zoom, 1.1 * Math.hypot(radius, height / 2)];
  const [x, y] = [-2 * fitted * from.right, -2 * fitted * from.up];
  const wide = half * aspect;
  const camera = new OrthographicCamera(x - wide, x + wide, y + half, y - half, 0, 2 * depth);
  camera.up.set(0, 0, 1);
  camera.position.set(cos * Math.cos(from.bearing), cos * Math.sin(from.bearing), sin);
  camera.position.multiplyScalar(depth).add(centre);
  camera.lookAt(centre);
  camera.updateMatrixWorld();
  return camera;
}
