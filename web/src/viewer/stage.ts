/** The picture in WebGL. It draws only when it is asked to, and at most once in a frame. */

import {
  BufferAttribute,
  BufferGeometry,
  type Camera,
  Line,
  LineSegments,
  Mesh,
  Raycaster,
  Scene,
  type ShaderMaterial,
  type Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { edgesOf } from "./arrays";
import { noCut, Paints } from "./paint";
import type { Picture, Piece } from "./picture";

type Drawn = Mesh<BufferGeometry, ShaderMaterial> | Line<BufferGeometry, ShaderMaterial>;

export interface Found {
  piece: Piece;
  value?: number;
  facesViewer: boolean;
}

function geometry(positions: BufferAttribute, index?: number[] | Uint32Array): BufferGeometry {
  const made = new BufferGeometry().setAttribute("position", positions);
  return index ? made.setIndex(new BufferAttribute(Uint32Array.from(index), 1)) : made;
}

export class Stage {
  private readonly scene = new Scene();
  private readonly cut = noCut();
  private readonly named = new Map<object, Piece>();
  private drawn: Drawn[] = [];
  /** Freed after the next frame, so that their shader need not be compiled again. */
  private replaced: Drawn[] = [];
  private camera?: Camera;
  private frame = 0;

  /** Null without WebGL. The context is asked for here, since three.js would log an error. */
  static on(canvas: HTMLCanvasElement): Stage | null {
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
    return context && new Stage(new WebGLRenderer({ canvas, context, alpha: true }));
  }

  private constructor(private readonly renderer: WebGLRenderer) {
    renderer.domElement.addEventListener("webglcontextrestored", () => this.redraw());
  }

  show({ pieces, paths = [], bands }: Picture): void {
    const paints = new Paints(this.renderer.domElement, this.cut);
    this.replaced.push(...this.drawn);
    this.named.clear();
    this.drawn = paths.map((path) => {
      const line = geometry(new BufferAttribute(new Float32Array(path), 3));
      return new Line(line, paints.lines("--outline", 0.8, false));
    });
    for (const piece of pieces) {
      const positions = new BufferAttribute(piece.positions, 3);
      const isOpaque = (piece.opacity ?? 1) === 1;
      const ink = paints.lines(
        piece.ink ?? (isOpaque ? "--outline" : piece.colour),
        0.65,
        isOpaque,
      );
      this.drawn.push(new LineSegments(geometry(positions, edgesOf(piece)), ink));
      if (piece.opacity === 0) continue;
      const mesh = new Mesh(geometry(positions, piece.triangles), paints.faces(piece, bands));
      if (piece.values) mesh.geometry.setAttribute("value", new BufferAttribute(piece.values, 1));
      if (piece.label && isOpaque) this.named.set(mesh, piece);
      this.drawn.push(mesh);
    }
    this.scene.clear();
    for (const one of this.drawn) this.scene.add(one);
    this.redraw();
  }

  /** With a corner, the quarter between it and the camera is cut away. */
  look(camera: Camera, width: number, height: number, corner: Vector3 | null): void {
    const [ratio, canvas] = [Math.min(devicePixelRatio, 2), this.renderer.domElement];
    if (
      canvas.width !== Math.floor(width * ratio) ||
      canvas.height !== Math.floor(height * ratio)
    ) {
      this.renderer.setDrawingBufferSize(width, height, ratio);
    }
    const { x, y } = camera.getWorldDirection(new Vector3());
    const towards = this.cut.towards.value.set(x > 0 ? -1 : 1, y > 0 ? -1 : 1);
    // A little aside, so that a wall or a floor that lies in the cut does not flicker.
    if (corner) this.cut.corner.value.set(towards.x, towards.y, 1).setLength(0.003).add(corner);
    else towards.set(0, 0);
    this.camera = camera;
    this.redraw();
  }

  /** What is seen at a place in the view, whose x and y run from -1 to 1. */
  find(place: Vector2): Found | null {
    if (!this.camera) return null;
    const caster = new Raycaster();
    caster.setFromCamera(place, this.camera);
    const [corner, towards] = [this.cut.corner.value, this.cut.towards.value];
    const hit = caster
      .intersectObjects(this.drawn.filter((one) => this.named.has(one)))
      .find(
        ({ point: { x, y, z } }) =>
          Math.min((x - corner.x) * towards.x, (y - corner.y) * towards.y, z - corner.z) <= 0,
      );
    const piece = hit && this.named.get(hit.object);
    if (!piece || !hit.face) return null;
    const { a, b, c, normal } = hit.face;
    const atCorners =
      piece.values && new Vector3(piece.values[a], piece.values[b], piece.values[c]);
    const value = atCorners && hit.barycoord?.dot(atCorners);
    return { piece, value, facesViewer: normal.dot(caster.ray.direction) < 0 };
  }

  close(): void {
    cancelAnimationFrame(this.frame);
    this.replaced.push(...this.drawn);
    this.free();
    this.renderer.dispose();
  }

  private redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.camera) this.renderer.render(this.scene, this.camera);
      this.free();
    });
  }

  private free(): void {
    for (const one of this.replaced.splice(0)) {
      one.geometry.dispose();
      one.material.dispose();
    }
  }
}
