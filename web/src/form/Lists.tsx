import { useRef, useState } from "preact/hooks";
import type { Value } from "../state/job";
import { groupOf, isTree } from "./contract";
import { type Place, useEditing, useProblems } from "./editing";
import { GroupFields, helpOfGroup, isRow } from "./Groups";
import { Fold, ProblemList, RemoveButton, Section, Stray } from "./parts";
import { hasProblemWithin } from "./problems";
import { Scalar } from "./Scalar";
import { say } from "./words";

/** A model may have hundreds of panels, and each key that is pressed renders those on show. */
const AT_FIRST = 20;
const AT_A_TIME = 100;

export function List({ field, path, value }: Place) {
  const [{ set, problems }, { here }] = [useEditing(), useProblems(path)];
  const items = Array.isArray(value) ? value : [];
  const [most, setMost] = useState(AT_FIRST);
  // An item keeps its key, and so its folds, when one before it is removed.
  const keys = useRef<number[]>([]).current;
  while (keys.length < items.length) keys.push((keys.at(-1) ?? 0) + 1);
  const touched = useRef(new Set<number | undefined>()).current;

  const add = () => {
    keys.splice(items.length, Number.POSITIVE_INFINITY, (keys.at(-1) ?? 0) + 1);
    touched.add(keys.at(-1));
    set(path, [...items, field.group ? {} : ""]);
  };
  const remove = (index: number) => {
    keys.splice(index, 1);
    set(path, items.length > 1 ? items.toSpliced(index, 1) : undefined);
  };
  const shown = items.flatMap((item, index) => {
    if (hasProblemWithin(problems, [...path, index].join("."))) touched.add(keys[index]);
    return index < most || touched.has(keys[index]) ? [{ item, index }] : [];
  });
  return (
    <Section
      label={field.unit ? `${field.label} (${field.unit})` : field.label}
      help={helpOfGroup(field)}
      problems={here}
    >
      <div class={field.group ? "items" : `items ${field.type}s`}>
        {shown.map(({ item, index }) => (
          <Item
            key={keys[index]}
            field={{ ...field, label: `${field.label} ${index + 1}` }}
            path={[...path, index]}
            value={item}
            startsOpen={items.length === 1 || touched.has(keys[index])}
            onRemove={() => remove(index)}
          />
        ))}
      </div>
      <div class="row add">
        <button
          type="button"
          aria-label={say("Add to {label}", { label: field.label })}
          onClick={add}
        >
          + {say("Add")}
        </button>
        {shown.length < items.length && (
          <button type="button" onClick={() => setMost(most + AT_A_TIME)}>
            {say("Show more ({count} left)", { count: items.length - shown.length })}
          </button>
        )}
      </div>
    </Section>
  );
}

function Item({
  startsOpen,
  onRemove,
  ...place
}: Place & { startsOpen: boolean; onRemove(): void }) {
  const { field, path, value } = place;
  const { here, isWithin } = useProblems(path);
  const remover = <RemoveButton label={field.label} onRemove={onRemove} />;
  if (!field.group) {
    return (
      <div class="item">
        <Scalar {...place} />
        {remover}
      </div>
    );
  }
  if (!isTree(value)) return <Stray path={path} value={value} />;
  const fields = () => (
    <>
      <GroupFields type={field.group} path={path} tree={value} />
      <ProblemList texts={here} />
    </>
  );
  const summary = [Number(path.at(-1)) + 1, titleOf(place)].filter(Boolean).join(" · ");
  return (
    <fieldset class="item" aria-label={field.label}>
      {isRow(field.group) ? (
        <div>{fields()}</div>
      ) : (
        <Fold summary={summary} startsOpen={startsOpen} hasProblem={isWithin}>
          {fields}
        </Fold>
      )}
      {remover}
    </fieldset>
  );
}

/** What tells an item from the others: its first text, or else what it has chosen to be. */
function titleOf({ field, value }: Place): string | undefined {
  const tree = isTree(value) ? value : {};
  const given = groupOf(field.group).fields.filter(({ name }) => tree[name] !== undefined);
  const text = given.find((one) => one.type === "text" && !one.is_list && !one.is_incidental);
  return text ? String(tree[text.name]) : given.find((one) => one.oneof)?.label;
}

/** Values by name. A name is given as its entry is added, so that none can overwrite another. */
export function Entries({ field, path, value }: Place) {
  const [{ set }, { here }] = [useEditing(), useProblems(path)];
  const [name, setName] = useState("");
  const entries: [string, Value][] = isTree(value) ? Object.entries(value) : [];
  const isNew = name !== "" && !entries.some(([key]) => key === name);
  const add = () => {
    if (!isNew) return;
    set([...path, name], field.group ? {} : "");
    setName("");
  };
  return (
    <Section label={field.label} help={field.help} problems={here}>
      {entries.map(([key, item]) => (
        <Item
          key={key}
          field={{ ...field, label: key }}
          path={[...path, key]}
          value={item}
          startsOpen
          onRemove={() => set([...path, key], undefined)}
        />
      ))}
      <div class="row add">
        <input
          type="text"
          aria-label={say("New name")}
          placeholder={say("New name")}
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            add();
          }}
        />
        <button
          type="button"
          aria-label={say("Add to {label}", { label: field.label })}
          aria-disabled={!isNew}
          onClick={add}
        >
          + {say("Add")}
        </button>
      </div>
    </Section>
  );
}
