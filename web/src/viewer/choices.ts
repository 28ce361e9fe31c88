/** What the user has chosen to see, as far as the job and its result allow. */

import { computed, effect, signal } from "@preact/signals";
import type { View } from "../api/types";
import { openings } from "../state/job";
import { lastSound, latestSketch } from "../state/preview";
import { askOf, isStale, type Shown, shown } from "../state/shown";
import { type Case, contourPicture, deformedPicture, extremesOf } from "./casePictures";
import { markedParts } from "./marked";
import { insideOf, markers, modelPicture } from "./modelPicture";
import type { Picture } from "./picture";
import { zonePicture } from "./zonePicture";

export const MODES = ["Model", "Contours", "Deformed", "Utilisation"] as const;
export type Mode = (typeof MODES)[number];

/** The quantity whose colours a deformed shape has. */
const DEFLECTION = "deflection_mm";

/** They outlast a result, so that the next one is shown as this one was. */
export const wanted = {
  mode: signal<Mode>("Model"),
  caseName: signal(""),
  quantity: signal(""),
  isCut: signal<boolean | null>(null),
};

const result = computed(() => (isStale.value ? null : shown.value));
export const contours = computed(() => result.value?.view.contours ?? {});
export const sketch = computed(
  () => result.value?.view.sketch ?? lastSound.value?.sketch ?? latestSketch.value,
);

export const offered = computed<Record<Mode, boolean>>(() => {
  const { cases = [], zones = [] } = contours.value;
  return {
    Model: true,
    Contours: cases.length > 0,
    Deformed: cases.some((one) => one.displacements_mm?.length),
    Utilisation: zones.length > 0,
  };
});
export const mode = computed(() =>
  offered.value[wanted.mode.value] ? wanted.mode.value : "Model",
);
export const isOfCase = computed(() => mode.value === "Contours" || mode.value === "Deformed");

/** Its place in the list; -1 for a deformed shape that has no colours. */
export const quantity = computed(() => {
  const names = (contours.value.quantities ?? []).map((one) => one.name);
  if (mode.value === "Deformed") return names.indexOf(DEFLECTION);
  return Math.max(0, names.indexOf(wanted.quantity.value));
});

/** Until one is chosen, the full tank, or else that in which the first quantity is greatest. */
export const chosenCase = computed<Case | undefined>(() => {
  const { cases = [] } = contours.value;
  const size = (one: Case) =>
    Math.max(0, ...extremesOf(contours.value, one, 0).flatMap(({ min, max }) => [-min, max]));
  const named = (name: string) => cases.find((one) => one.name === name);
  return (
    named(wanted.caseName.value) ?? named("full") ?? cases.toSorted((a, b) => size(b) - size(a))[0]
  );
});

/** The last one that did not come with the view. Its `values` are empty if it could not be had. */
const fetched = signal<{ of: Shown; found: Case } | null>(null);

/** Null while it is being fetched. */
export const shownCase = computed(() => {
  const [chosen, last] = [chosenCase.value, fetched.value];
  if (chosen?.values?.length) return chosen;
  return last && last.of === result.value && last.found.name === chosen?.name ? last.found : null;
});

export function followChoices(): () => void {
  const stops = [
    effect(() => {
      openings.value;
      wanted.isCut.value = null;
    }),
    effect(() => {
      const [of, chosen] = [result.value, chosenCase.value];
      if (!of || !chosen || !isOfCase.value || shownCase.value) return;
      const superseded = new AbortController();
      const call = { query: { case_name: chosen.name }, signal: superseded.signal };
      void askOf<View>(of, "views", call)
        .then((view) => view.contours?.cases?.find((one) => one.name === chosen.name))
        .catch(() => undefined)
        .then((found) => {
          if (!superseded.signal.aborted) fetched.value = { of, found: found ?? chosen };
        });
      return () => superseded.abort();
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

const model = computed<Picture>(() => (sketch.value ? modelPicture(sketch.value) : { pieces: [] }));
export const inside = computed(() => insideOf(model.value));
export const isCut = computed(
  () => wanted.isCut.value ?? (mode.value === "Model" && inside.value.isCovered),
);

export const deformed = computed(() =>
  mode.value === "Deformed" && shownCase.value?.values?.length
    ? deformedPicture(contours.value, shownCase.value, quantity.value)
    : null,
);

export const picture = computed<Picture>(() => {
  if (mode.value === "Model") return model.value;
  if (mode.value === "Utilisation") {
    return zonePicture(sketch.value ?? {}, contours.value.zones ?? []);
  }
  return deformed.value ?? contourPicture(contours.value, shownCase.value ?? {}, quantity.value);
});

export const tags = computed(() => [
  ...(mode.value === "Model" ? markers(sketch.value ?? {}, markedParts.value) : []),
  ...(picture.value.tags ?? []),
]);
