import { useRef, useState } from "preact/hooks";
import { type Path, type Tree, type Value, withValue } from "../state/job";
import { type Field, isTree, type Oneof } from "./contract";
import { useEditing } from "./editing";
import { AnyField, GroupFields, helpOfGroup } from "./Groups";
import { FieldRow, Section, Stray, type Ties } from "./parts";
import { say } from "./words";

interface Props {
  oneof: Oneof;
  members: Field[];
  /** Of the message that holds it. */
  path: Path;
  tree: Tree;
}

/** A choice among fields, and then the one chosen. Going back to one brings what it held. */
export function OneofField({ oneof, members, path, tree }: Props) {
  const { set, problems } = useEditing();
  const [given, ...surplus] = Object.keys(tree).flatMap((key) =>
    members.filter(({ name }) => name === key),
  );
  // A number that is chosen and not yet typed is nowhere in the tree.
  const [picked, setPicked] = useState(() =>
    oneof.is_required ? members.find((one) => one.is_usual && one.type === "number")?.name : "",
  );
  const before = useRef(new Map<string, Value | undefined>()).current;
  if (given && given.name !== picked) setPicked(given.name);
  const chosen = given ?? members.find((one) => one.name === picked && !startOf(one));
  const value = chosen && tree[chosen.name];

  const choose = (name: string) => {
    const next = members.find((one) => one.name === name);
    if (chosen) before.set(chosen.name, value);
    const rest = chosen ? withValue(tree, [chosen.name], undefined) : tree;
    set(path, next ? withValue(rest, [name], before.get(name) ?? startOf(next)) : rest);
    setPicked(name);
  };
  const isPlain = chosen && (!startOf(chosen) || (value !== true && !isTree(value)));
  const ownProblems = [oneof, ...members]
    .filter((one) => !(one === chosen && isPlain) && !surplus.includes(one as Field))
    .flatMap(({ name }) => problems.get([...path, name].join(".")) ?? []);
  const select = (ties: Partial<Ties> & { "aria-label"?: string }) => (
    <select
      {...ties}
      value={chosen?.name ?? ""}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      <option value="" disabled={oneof.is_required}>
        {oneof.is_required ? say("Choose…") : "–"}
      </option>
      {members.map(({ name, label }) => (
        <option key={name} value={name}>
          {label}
        </option>
      ))}
    </select>
  );
  const label = oneof.label ?? "";
  const rest = (
    <>
      {isPlain && (
        <AnyField key={chosen.name} field={chosen} path={[...path, chosen.name]} value={value} />
      )}
      {chosen?.group && isTree(value) && (
        <GroupFields
          key={chosen.name}
          type={chosen.group}
          path={[...path, chosen.name]}
          tree={value}
        />
      )}
      {surplus.map(({ name }) => (
        <Stray key={name} path={[...path, name]} value={tree[name]} />
      ))}
    </>
  );
  if (!members.some((one) => one.group)) {
    return (
      <>
        <FieldRow label={label} help={oneof.help} problems={ownProblems} shape="of-choice">
          {select}
        </FieldRow>
        {rest}
      </>
    );
  }
  const heading = (problemsId: string) => (
    <span class="chooser">
      {label}
      {select({
        "aria-label": label,
        "aria-describedby": problemsId,
        "aria-invalid": ownProblems.length > 0,
      })}
    </span>
  );
  const help = [chosen && helpOfGroup(chosen), oneof.help].filter(Boolean).join("\n");
  return (
    <Section label={label} heading={heading} help={help} problems={ownProblems}>
      {rest}
    </Section>
  );
}

/** What being chosen puts in the tree. */
function startOf(field: Field): Value | undefined {
  if (field.group) return {};
  return field.type === "boolean" ? true : undefined;
}
