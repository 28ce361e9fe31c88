import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Vector2 } from "three";
import { valueText } from "./bands";
import { cameraFor, frameOf, pose, resetPose, zoomBy } from "./camera";
import { inside, isCut, picture, tags } from "./choices";
import { listenForGestures, ZOOM_STEP } from "./gestures";
import { Axes, Tags } from "./Overlays";
import { type Found, Stage } from "./stage";
import { say } from "./words";

function foundText({ piece, value, facesViewer }: Found): string {
  const { bands, unit } = picture.peek();
  const amount = bands && value !== undefined && `${valueText(value, bands)} ${unit}`;
  const side = say(facesViewer ? "normal towards you" : "normal away from you");
  return [piece.label, amount, piece.remark, piece.hasSides && side].filter(Boolean).join(" · ");
}

export function Canvas() {
  const element = useRef<HTMLCanvasElement>(null);
  /** Null if there is no WebGL. */
  const stage = useSignal<Stage | null | undefined>(undefined);
  const size = useSignal({ width: 1, height: 1 });
  const pointedAt = useSignal("");
  const frame = useComputed(() => frameOf(picture.value));
  const camera = useComputed(() =>
    cameraFor(frame.value, pose.value, size.value.width / size.value.height),
  );

  useLayoutEffect(() => {
    const canvas = element.current as HTMLCanvasElement;
    const [made, listening] = [Stage.on(canvas), new AbortController()];
    const observer = new ResizeObserver(() => {
      size.value = { width: canvas.clientWidth || 1, height: canvas.clientHeight || 1 };
    });
    observer.observe(canvas);
    listenForGestures(canvas, listening.signal);
    stage.value = made;
    return () => {
      observer.disconnect();
      listening.abort();
      made?.close();
    };
  }, []);
  useSignalEffect(() => stage.value?.show(picture.value));
  useSignalEffect(() => {
    const corner = isCut.value ? inside.value.corner : null;
    stage.value?.look(camera.value, size.value.width, size.value.height, corner);
    pointedAt.value = "";
  });

  const point = ({ offsetX, offsetY, buttons, type }: PointerEvent) => {
    if (buttons && type === "pointermove") return;
    const { width, height } = size.value;
    const found = stage.value?.find(
      new Vector2((2 * offsetX) / width - 1, 1 - (2 * offsetY) / height),
    );
    pointedAt.value = found ? foundText(found) : "";
  };
  const leave = ({ pointerType }: PointerEvent) => {
    // What a finger has tapped stays.
    if (pointerType === "mouse") pointedAt.value = "";
  };

  if (stage.value === null) {
    return (
      <p class="viewer-stage viewer-absent quiet">
        {say("This browser cannot draw in 3D, since WebGL is off or missing. All else works.")}
      </p>
    );
  }
  const hint = say(
    "Drag or use the arrows to turn, with Shift to move. Ctrl + wheel, + and − zoom.",
  );
  return (
    <div class="viewer-stage">
      {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: readers then pass on the arrows */}
      <canvas
        ref={element}
        role="application"
        tabIndex={0}
        aria-label={say("Picture of the structure")}
        aria-description={hint}
        onPointerMove={point}
        onPointerDown={point}
        onPointerLeave={leave}
      />
      <Tags tags={tags.value} camera={camera.value} {...size.value} />
      <Axes camera={camera.value} />
      <div class="viewer-buttons" title={hint}>
        <button type="button" aria-label={say("Zoom in")} onClick={() => zoomBy(ZOOM_STEP)}>
          +
        </button>
        <button type="button" aria-label={say("Zoom out")} onClick={() => zoomBy(1 / ZOOM_STEP)}>
          −
        </button>
        <button type="button" aria-label={say("Reset the view")} onClick={resetPose}>
          ↺
        </button>
      </div>
      <p class="viewer-pointed">{pointedAt}</p>
      <p class="viewer-hint" aria-hidden="true">
        {hint}
      </p>
    </div>
  );
}
