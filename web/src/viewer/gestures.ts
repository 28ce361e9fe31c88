/** Turning by mouse, touch and keys. A plain wheel, and a swipe up or down, scroll the page. */

import { resetPose, shift, turn, zoomBy } from "./camera";

export const ZOOM_STEP = 1.25;
const TURN_STEP = Math.PI / 18;
const RADIANS_PER_PIXEL = 0.008;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOMS: Record<string, number> = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

function onKey(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const [arrow, zoom] = [ARROWS[event.key], ZOOMS[event.key]];
  if (arrow && event.shiftKey) shift(arrow[0] / 20, arrow[1] / 20);
  else if (arrow) turn(-arrow[0] * TURN_STEP, -arrow[1] * TURN_STEP);
  else if (zoom) zoomBy(zoom);
  else if (event.key === "Home") resetPose();
  else return;
  event.preventDefault();
}

function onWheel(event: WheelEvent): void {
  // A pinch on a touchpad comes as a wheel with Ctrl too.
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoomBy(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 30)));
}

export function listenForGestures(element: HTMLElement, signal: AbortSignal): void {
  const held = new Map<number, PointerEvent>();
  const onDown = (event: PointerEvent) => {
    if (event.button > 1) return;
    element.setPointerCapture(event.pointerId);
    held.set(event.pointerId, event);
  };
  const onMove = (event: PointerEvent) => {
    const last = held.get(event.pointerId);
    if (!last) return;
    held.set(event.pointerId, event);
    const [x, y] = [event.clientX - last.clientX, event.clientY - last.clientY];
    const other = [...held.values()].find((one) => one !== event);
    if (other) {
      const gap = (one: PointerEvent) =>
        Math.max(1, Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY));
      zoomBy(gap(event) / gap(last));
    }
    const height = element.clientHeight * held.size;
    if (other || event.shiftKey || event.buttons === 4) shift(x / height, -y / height);
    else turn(-x * RADIANS_PER_PIXEL, y * RADIANS_PER_PIXEL);
  };
  const onUp = (event: PointerEvent) => held.delete(event.pointerId);
  element.addEventListener("keydown", onKey, { signal });
  element.addEventListener("wheel", onWheel, { signal, passive: false });
  element.addEventListener("pointerdown", onDown, { signal });
  element.addEventListener("pointermove", onMove, { signal });
  element.addEventListener("pointerup", onUp, { signal });
  element.addEventListener("pointercancel", onUp, { signal });
}
