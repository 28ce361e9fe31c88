/** What is to be drawn, apart from how. Positions are from the sketch's origin. */

import type { Vector3 } from "three";
import type { Shape } from "./arrays";
import type { Bands } from "./bands";

export interface Piece extends Shape {
  /** The name of a custom property in viewer.css. */
  colour: string;
  /** Of its edges. Default: dark, or its own if it is seen through. */
  ink?: string;
  /** For the pointer. A piece without one is not found by it. */
  label?: string;
  /** What is said after the label. */
  remark?: string;
  /** At each vertex. The picture's bands then give the colours. */
  values?: Float32Array;
  /** Below 1 it is seen through, and is never cut. */
  opacity?: number;
  /** It is closed, so a cut shows its inside. */
  isSolid?: boolean;
  /** Its triangles face along a normal that signs refer to. */
  hasSides?: boolean;
  isHatched?: boolean;
}

export interface Tag {
  kind: "dimension" | "failure" | "marker";
  text: string;
  at: Vector3;
  /** The way in which it stands clear of that point. Default: it is centred on it. */
  away?: Vector3;
}

export interface Picture {
  pieces: Piece[];
  /** Each is x, y and z of the points of one line. */
  paths?: number[][];
  tags?: Tag[];
  bands?: Bands;
  unit?: string;
}
