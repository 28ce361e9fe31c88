import {
  chosenCase,
  contours,
  isCut,
  isOfCase,
  MODES,
  mode,
  offered,
  quantity,
  wanted,
} from "./choices";
import { say } from "./words";

interface ChoiceProps {
  label: string;
  options: { name?: string; label?: string }[];
  value?: string;
  into: { value: string };
}

function Choice({ label, options, value, into }: ChoiceProps) {
  const choose = (event: { currentTarget: HTMLSelectElement }) => {
    into.value = event.currentTarget.value;
  };
  return (
    <select aria-label={label} title={label} value={value} onChange={choose}>
      {options.map((one) => (
        <option key={one.name} value={one.name}>
          {one.label}
        </option>
      ))}
    </select>
  );
}

export function Toolbar() {
  const { cases = [], quantities = [] } = contours.value;
  return (
    <div class="row viewer-toolbar">
      <fieldset class="viewer-modes" aria-label={say("What to show")}>
        {MODES.map((one) => (
          <button
            key={one}
            type="button"
            aria-pressed={one === mode.value}
            disabled={!offered.value[one]}
            title={offered.value[one] ? undefined : say("The job as it stands has no such result")}
            onClick={() => {
              wanted.mode.value = one;
            }}
          >
            {say(one)}
          </button>
        ))}
      </fieldset>
      <label class="viewer-cut">
        <input
          type="checkbox"
          checked={isCut.value}
          onChange={(event) => {
            wanted.isCut.value = event.currentTarget.checked;
          }}
        />
        {say("Cut open")}
      </label>
      {isOfCase.value && (
        <div class="viewer-choices">
          <Choice
            label={say("Case")}
            options={cases}
            value={chosenCase.value?.name}
            into={wanted.caseName}
          />
          {mode.value === "Contours" && (
            <Choice
              label={say("Quantity")}
              options={quantities}
              value={quantities[quantity.value]?.name}
              into={wanted.quantity}
            />
          )}
        </div>
      )}
    </div>
  );
}
