/** The fields of a message: the usual ones first, and the rest in a fold. */

import { useRef, useState } from "preact/hooks";
import { type Path, type Tree, type Value, valueAt } from "../state/job";
import { type Field, groupOf, isNumeric, isTree } from "./contract";
import { type Place, useEditing, useProblems } from "./editing";
import { Entries, List } from "./Lists";
import { OneofField } from "./OneofField";
import { Fold, Section, Stray } from "./parts";
import { hasProblemWithin } from "./problems";
import { Choices, Scalar } from "./Scalar";
import { fits } from "./trees";
import { say } from "./words";

const MOST_IN_A_ROW = 3;
const LONGEST_LABEL_IN_A_ROW = 8;

/** A few numbers with short labels, such as a point, which go side by side. */
export function isRow(type: string | undefined): boolean {
  const { fields } = groupOf(type);
  const isShort = (field: Field) =>
    isNumeric(field) &&
    !field.is_list &&
    !field.oneof &&
    field.label.length <= LONGEST_LABEL_IN_A_ROW;
  return fields.length <= MOST_IN_A_ROW && fields.every(isShort);
}

export function helpOfGroup(field: Field): string {
  return [groupOf(field.group).help, field.help].filter(Boolean).join("\n");
}

interface Props {
  type: string | undefined;
  path: Path;
  tree: Tree;
  /** Names of fields that are shown elsewhere. */
  omit?: readonly string[];
}

export function GroupFields({ type, path, tree, omit = [] }: Props) {
  const [{ problems }, { fields, oneofs }] = [useEditing(), groupOf(type)];
  // Fixed, so that a field does not move as it is filled or emptied.
  const [givenAtFirst] = useState(() => Object.keys(tree));
  const hasProblem = (name = "") => hasProblemWithin(problems, [...path, name].join("."));
  const isGiven = ({ name }: Field) => givenAtFirst.includes(name) || Object.hasOwn(tree, name);

  // What an import wrote has its own place on the page, with the notes.
  const isWanted = (one: Field) => !one.is_incidental || (isGiven(one) && !one.group);
  const [troubled] = useState(() => new Set<string>());
  for (const { name } of fields) if (hasProblem(name)) troubled.add(name);
  const listed = fields.filter(
    (one) => !omit.includes(one.name) && (isWanted(one) || troubled.has(one.name)),
  );
  const entries = listed.flatMap((field) => {
    const oneof = oneofs.find(({ name }) => name === field.oneof);
    const members = oneof ? listed.filter((other) => other.oneof === oneof.name) : [field];
    if (members[0] !== field) return [];
    const [own, value] = [[...path, field.name], valueAt(tree, [field.name])];
    return {
      isUsual:
        oneof?.is_required ||
        members.some(
          (one) => one.is_usual || (givenAtFirst.includes(one.name) && !one.is_incidental),
        ),
      isSmall: !oneof && !field.group && !field.is_list && !field.is_incidental,
      hasProblem: [...members, ...(oneof ? [oneof] : [])].some(({ name }) => hasProblem(name)),
      control: oneof ? (
        <OneofField key={field.name} oneof={oneof} members={members} path={path} tree={tree} />
      ) : (
        <AnyField key={field.name} field={field} path={own} value={value} />
      ),
    };
  });
  const rare = entries.filter(({ isUsual }) => !isUsual);
  // A fold takes as much room as one small field.
  const folded = isRow(type) || (rare.length === 1 && rare[0]?.isSmall) ? [] : rare;
  const unknown = Object.keys(tree).filter((key) => !fields.some(({ name }) => name === key));
  return (
    <div class={isRow(type) ? "fields in-a-row" : "fields"}>
      {unknown.map((name) => (
        <Stray key={name} path={[...path, name]} value={tree[name]} />
      ))}
      {entries.filter((entry) => !folded.includes(entry)).map(({ control }) => control)}
      {folded.length > 0 && (
        <Fold summary={say("More options")} hasProblem={folded.some((entry) => entry.hasProblem)}>
          {() => <div class="fields">{folded.map(({ control }) => control)}</div>}
        </Fold>
      )}
    </div>
  );
}

export function AnyField(place: Place) {
  const { field, path, value } = place;
  if (value !== undefined && !fits(field, value)) return <Stray path={path} value={value} />;
  if (field.is_map) return <Entries {...place} />;
  if (field.is_list) return field.type === "choice" ? <Choices {...place} /> : <List {...place} />;
  return field.group ? <GroupField {...place} /> : <Scalar {...place} />;
}

/** One that may be left out has a checkbox, and gets back what it held if that is ticked again. */
function GroupField({ field, path, value }: Place) {
  const [{ set }, { here }] = [useEditing(), useProblems(path)];
  const before = useRef<Value>({});
  const turn = (isOn: boolean) => {
    before.current = value ?? before.current;
    set(path, isOn ? before.current : undefined);
  };
  const checkbox = (problemsId: string) => (
    <label class="tick">
      <input
        type="checkbox"
        aria-describedby={problemsId}
        checked={value !== undefined}
        onChange={(event) => turn(event.currentTarget.checked)}
      />
      {field.label}
    </label>
  );
  return (
    <Section
      label={field.label}
      heading={field.is_required ? undefined : checkbox}
      help={helpOfGroup(field)}
      problems={here}
    >
      {(isTree(value) || field.is_required) && (
        <GroupFields type={field.group} path={path} tree={isTree(value) ? value : {}} />
      )}
    </Section>
  );
}
