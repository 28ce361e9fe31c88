import { numberText } from "../state/language";
import { choiceOf, type Field, isNumeric } from "./contract";
import { type Place, useEditing, useProblems } from "./editing";
import { NumberInput } from "./NumberInput";
import { FieldRow, Section, type Ties } from "./parts";
import { say } from "./words";

const DEFAULTS_FIGURES = 5;

/** A number, a text, a switch or a choice, with its label. */
export function Scalar(place: Place) {
  const { field, path } = place;
  return (
    <FieldRow
      label={field.label}
      unit={field.unit}
      help={helpOf(field)}
      problems={useProblems(path).here}
      shape={`of-${field.type}`}
    >
      {(ties) => <Control {...place} ties={ties} />}
    </FieldRow>
  );
}

function helpOf({ help, choices = [] }: Field): string {
  const meanings = choices.flatMap((one) => (one.help ? `${one.label}: ${one.help}` : []));
  return [help, ...meanings].filter(Boolean).join("\n");
}

function Control({ field, path, value, ties }: Place & { ties: Ties }) {
  const { set, defaults } = useEditing();
  const fallback = defaults[path.join(".")] ?? field.default_value ?? "";
  const shared = { ...ties, "aria-required": field.is_required };
  // An item of a list or a map keeps its place while it is empty.
  const empty = field.is_list || field.is_map ? "" : undefined;
  if (isNumeric(field)) {
    return (
      <NumberInput
        {...shared}
        placeholder={placeholderOf(field, fallback)}
        value={value as number | string | undefined}
        onValue={(typed) => set(path, typed ?? empty)}
      />
    );
  }
  if (field.type === "boolean") {
    const usually = field.default_value === "true";
    return (
      <input
        {...ties}
        type="checkbox"
        checked={Boolean(value ?? usually)}
        onChange={({ currentTarget: { checked } }) =>
          set(path, checked === usually ? empty : checked)
        }
      />
    );
  }
  if (field.type === "choice") {
    const [chosen, taken] = [choiceOf(field, String(value)), choiceOf(field, fallback)?.label];
    const unchosen = taken ? say("{label} (default)", { label: taken }) : "–";
    return (
      <select
        {...shared}
        class={chosen ? "" : "unset"}
        value={chosen?.name ?? ""}
        onChange={(event) => set(path, event.currentTarget.value || undefined)}
      >
        <option value="">{field.is_required ? say("Choose…") : unchosen}</option>
        {field.choices?.map(({ name, label }) => (
          <option key={name} value={name}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  return (
    <input
      {...shared}
      type="text"
      autocomplete="off"
      value={String(value ?? "")}
      onInput={(event) => set(path, event.currentTarget.value || empty)}
    />
  );
}

function placeholderOf(field: Field, fallback: string): string {
  if (field.is_list || field.is_map) return "";
  if (fallback && Number.isFinite(Number(fallback))) {
    return numberText(Number(fallback), DEFAULTS_FIGURES);
  }
  const mayBeZero = field.minimum !== undefined && field.minimum <= 0;
  return mayBeZero && !field.has_presence && !field.is_required ? "0" : "";
}

/** A list of choices, as a checkbox for each. */
export function Choices({ field, path, value }: Place) {
  const [{ set }, { here }] = [useEditing(), useProblems(path)];
  const chosen = Array.isArray(value) ? value : [];
  const turn = (name: string, isOn: boolean) => {
    const next = isOn ? [...chosen, name] : chosen.filter((other) => other !== name);
    set(path, next.length ? next : undefined);
  };
  return (
    <Section label={field.label} help={helpOf(field)} problems={here}>
      <div class="row">
        {field.choices?.map(({ name = "", label }) => (
          <label key={name} class="tick">
            <input
              type="checkbox"
              checked={chosen.includes(name)}
              onChange={(event) => turn(name, event.currentTarget.checked)}
            />
            {label}
          </label>
        ))}
      </div>
    </Section>
  );
}
