import { useEffect } from "preact/hooks";
import { Canvas } from "./Canvas";
import { CaseLegend } from "./CaseLegend";
import { followChoices, mode } from "./choices";
import { ModelLegend } from "./ModelLegend";
import { Toolbar } from "./Toolbar";
import "./viewer.css";
import { say } from "./words";
import { ZoneLegend } from "./ZoneLegend";

const LEGENDS = {
  Model: ModelLegend,
  Contours: CaseLegend,
  Deformed: CaseLegend,
  Utilisation: ZoneLegend,
};

export function Viewer() {
  useEffect(followChoices, []);
  const OwnLegend = LEGENDS[mode.value];
  return (
    <section class="card viewer" aria-label={say("3D view")}>
      <Toolbar />
      <Canvas />
      <OwnLegend />
    </section>
  );
}
