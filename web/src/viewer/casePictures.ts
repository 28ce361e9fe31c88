/** One case of a result: its contours, and its deformed shape. */

import { Vector3 } from "three";
import type { Messages } from "../api/types";
import { boundsOf, floats, shapeOf } from "./arrays";
import { bandsBetween, roundedUp } from "./bands";
import type { Picture, Piece } from "./picture";

export type Contours = Messages["Contours"];
export type Case = Messages["Contours.Case"];
type Mesh = Messages["Contours.Mesh"];

/** The greatest movement is drawn as at most this share of the structure's size. */
const MOVEMENT = 0.09;
const MM = 1000;

export interface Extremes {
  label: string;
  min: number;
  max: number;
  isClamped: boolean;
}

function valuesOf({ values = [] }: Case, quantity: number) {
  return values.filter((one) => (one.quantity ?? 0) === quantity);
}

/** Of each part that has the quantity, as the result gives them. */
export function extremesOf({ meshes = [] }: Contours, shown: Case, quantity: number): Extremes[] {
  return valuesOf(shown, quantity).map(({ mesh = 0, min = 0, max = 0, is_clamped }) => {
    const label = meshes[mesh]?.surface?.label ?? "";
    return { label, min, max, isClamped: !!is_clamped };
  });
}

export function contourPicture(contours: Contours, shown: Case, quantity: number): Picture {
  const own = valuesOf(shown, quantity);
  const byMesh = new Map(own.map((one) => [one.mesh ?? 0, one.at_nodes]));
  const pieces = (contours.meshes ?? []).map(({ surface, vertices_per_node = 1 }, mesh): Piece => {
    const [shape, atNodes] = [shapeOf(surface), floats(byMesh.get(mesh))];
    const plain = { ...shape, colour: "--concrete", label: surface?.label };
    if (!atNodes.length) return { ...plain, opacity: 0.12 };
    const values = new Float32Array(shape.positions.length / 3).map(
      (_, vertex) => atNodes[Math.floor(vertex / vertices_per_node)] ?? 0,
    );
    return { ...plain, values, hasSides: vertices_per_node === 1 };
  });
  if (!own.length) return { pieces };
  const min = Math.min(...own.map((one) => one.min ?? 0));
  const max = Math.max(...own.map((one) => one.max ?? 0));
  return { pieces, bands: bandsBetween(min, max), unit: contours.quantities?.[quantity]?.unit };
}

export interface Deformed extends Picture {
  /** How many times the movements are magnified. */
  scale: number;
  /** In mm: how far all of it has sunk, which would hide the bending and is not drawn. */
  settlement: number;
}

export function deformedPicture(contours: Contours, shown: Case, quantity: number): Deformed {
  const still = contourPicture(contours, shown, quantity);
  const moves = still.pieces.map((piece, mesh) =>
    atVertices(floats(shown.displacements_mm?.[mesh]), contours.meshes?.[mesh] ?? {}, piece),
  );
  const range = boundsOf(moves.map((positions) => ({ positions })));
  const settlement = Math.max(0, -range.max.z);
  range.translate(new Vector3(0, 0, settlement));
  const greatest = Math.max(...range.max.toArray(), ...range.min.negate().toArray()) / MM;
  const size = Math.max(...boundsOf(still.pieces).getSize(new Vector3()).toArray());
  const scale = greatest > 1e-12 ? 1 / roundedUp(greatest / (MOVEMENT * size)) : 1;
  const moved = still.pieces.map((piece, mesh): Piece => {
    const positions = piece.positions.map(
      (at, n) => at + (scale / MM) * ((moves[mesh]?.[n] ?? 0) + (n % 3 === 2 ? settlement : 0)),
    );
    return { ...piece, positions, opacity: 1 };
  });
  const ghosts = still.pieces.map(
    ({ positions, triangles }): Piece => ({ positions, triangles, colour: "--edge", opacity: 0 }),
  );
  return { ...still, pieces: [...moved, ...ghosts], scale, settlement };
}

function atVertices(atNodes: Float32Array, mesh: Mesh, { positions }: Piece): Float32Array {
  const found = new Float32Array(positions.length);
  const count = mesh.vertices_per_node ?? 1;
  for (let vertex = 0; atNodes.length && 3 * vertex < found.length; vertex++) {
    const node = 3 * Math.floor(vertex / count);
    const [x = 0, y = 0, z = 0] = atNodes.subarray(node, node + 3);
    const turn = mesh.is_revolved ? (2 * Math.PI * (vertex % count)) / count : 0;
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    found.set([x * cos - y * sin, x * sin + y * cos, z], 3 * vertex);
  }
  return found;
}
