/** One shader for all: lit so lightly that a band still matches its legend. Colours are sRGB. */

import { DoubleSide, ShaderMaterial, Vector2, Vector3 } from "three";
import { type Bands, MOST_BANDS, type Rgb } from "./bands";
import type { Piece } from "./picture";

const VERTEX = `
attribute float value;
varying float vValue;
varying vec3 vPlace;
void main() {
  vValue = value;
  vPlace = position;
  gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
}`;

const FRAGMENT = `
uniform vec3 colour, corner, palette[${MOST_BANDS}];
uniform vec2 towards;
uniform float alpha, shading, nearer, start, stride, count, hatch;
uniform bool isSolid;
varying float vValue;
varying vec3 vPlace;
void main() {
  vec3 facing = cross(dFdx(vPlace), dFdy(vPlace)), across = mat3(viewMatrix) * facing;
  float band = (vValue - start) / stride, width = fwidth(band);
  vec3 past = (vPlace - corner) * vec3(towards, 1.0);
  if (min(past.x, min(past.y, past.z)) > 0.0) discard;
  vec3 own = colour;
  if (count > 0.0) {
    own = palette[int(clamp(floor(band), 0.0, count - 1.0))];
    float limit = floor(band + 0.5);
    if (limit > 0.0 && limit < count && width > 1e-4) {
      own *= mix(0.55, 1.0, smoothstep(0.0, width, abs(band - limit)));
    }
  }
  if (hatch > 0.0 && fract((gl_FragCoord.x + gl_FragCoord.y) / hatch) < 0.25) own *= 0.3;
  if (shading > 0.0) {
    float lit = max(0.0, dot(across, vec3(-0.42, 0.66, 0.62)) / max(length(across), 1e-20));
    own *= 1.0 - shading * (1.0 - lit);
  }
  // Only a cut shows the back of a solid's face. Painted flat, it looks like the cut's own.
  bool isSection = isSolid && !gl_FrontFacing;
  // The surface of what is seen through is denser, so that its level shows.
  bool isSurface = shading > 0.0 && gl_FrontFacing && facing.z > 0.99 * length(facing);
  gl_FragColor = vec4(isSection ? colour * 0.52 : own, isSurface ? min(2.0 * alpha, 1.0) : alpha);
  gl_FragDepth = gl_FragCoord.z - nearer - (isSection && towards.x != 0.0 ? 1e-4 : 0.0);
}`;

/** Shared by all that the cut takes. `towards` has the signs of the viewer's side, or zeros. */
export interface Cut {
  corner: { value: Vector3 };
  towards: { value: Vector2 };
}

export function noCut(): Cut {
  return { corner: { value: new Vector3() }, towards: { value: new Vector2() } };
}

function unit([red, green, blue]: Rgb): Vector3 {
  return new Vector3(red, green, blue).divideScalar(255);
}

export class Paints {
  private readonly style: CSSStyleDeclaration;

  constructor(
    element: Element,
    private readonly cut: Cut,
  ) {
    this.style = getComputedStyle(element);
  }

  faces(piece: Piece, bands?: Bands): ShaderMaterial {
    const alpha = piece.opacity ?? 1;
    const own = piece.values && bands;
    return this.material(piece.colour, alpha, alpha === 1, {
      shading: own || piece.remark ? 0.16 : 0.42,
      nearer: alpha < 1 ? 2e-4 : 0,
      isSolid: !!piece.isSolid,
      hatch: piece.isHatched ? 10 * devicePixelRatio : 0,
      ...(own && { start: own.start, stride: own.step, count: own.colours.length }),
      palette: Array.from({ length: MOST_BANDS }, (_, n) => unit(own?.colours[n] ?? [0, 0, 0])),
    });
  }

  lines(colour: string, alpha: number, isCut: boolean): ShaderMaterial {
    const palette = Array.from({ length: MOST_BANDS }, () => new Vector3());
    return this.material(colour, alpha, isCut, { nearer: 3e-3, palette });
  }

  private material(name: string, alpha: number, isCut: boolean, more: Record<string, unknown>) {
    const hex = Number.parseInt(this.style.getPropertyValue(name).trim().slice(1), 16);
    const colour = unit([hex >> 16, (hex >> 8) & 255, hex & 255]);
    const plain = { shading: 0, start: 0, stride: 1, count: 0, hatch: 0, isSolid: false };
    const values = Object.entries({ colour, alpha, ...plain, ...more });
    const uniforms = Object.fromEntries(values.map(([key, value]) => [key, { value }]));
    return new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms: { ...uniforms, ...(isCut ? this.cut : noCut()) },
      side: DoubleSide,
      transparent: alpha < 1,
      depthWrite: alpha === 1,
    });
  }
}
