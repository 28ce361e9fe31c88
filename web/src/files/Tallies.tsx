import { type Value, valueAt } from "../state/job";
import { textIn } from "./model";
import { say } from "./words";

const PARTS = {
  surface: "Walls and slabs",
  member: "Beams and columns",
  "other element": "Other elements",
  support: "Supports",
  release: "Releases",
  load: "Loads",
  "load case": "Load cases",
  combination: "Combinations",
} as const;

const COUNTS = [
  ["in_model", "In the model"],
  ["carried_over", "Carried over"],
  ["simplified", "Simplified"],
  ["left_out", "Left out"],
] as const;

function partName(tally: Value): string {
  const part = textIn(valueAt(tally, ["part"]));
  return Object.hasOwn(PARTS, part) ? say(PARTS[part as keyof typeof PARTS]) : part;
}

export function Tallies({ tallies }: { tallies: Value[] }) {
  return (
    <table class="file-table tallies">
      <caption>{say("What became of the model")}</caption>
      <thead>
        <tr>
          <th scope="col">{say("Part")}</th>
          {COUNTS.map(([name, heading]) => (
            <th key={name} scope="col" class="count">
              {say(heading)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {tallies.map((tally) => (
          <tr key={partName(tally)}>
            <th scope="row">{partName(tally)}</th>
            {COUNTS.map(([name]) => (
              <td key={name} class="count">
                {textIn(valueAt(tally, [name])) || 0}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
