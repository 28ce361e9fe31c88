/** A message in protobuf JSON, gone through beside its description. */

import type { Violation } from "../api/types";
import type { Path, Tree, Value } from "../state/job";
import { choiceOf, type Field, fieldOf, isNumeric, isTree } from "./contract";
import { looksGrouped, numberIn, whyNoNumber } from "./numbers";
import { say } from "./words";

const LARGEST_INTEGER = 2 ** 31 - 1;
const MOST_TYPOS = 50;

/** The field's value, with each of its items changed if it is a list or a map. */
function mapped(field: Field, value: Value, change: (item: Value) => Value): Value {
  if (field.is_list) return Array.isArray(value) ? value.map(change) : value;
  if (!field.is_map) return change(value);
  if (!isTree(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, change(item)]));
}

function isZero(field: Field, value: Value): boolean {
  if (field.has_presence) return false;
  if (typeof value === "object") return Object.keys(value ?? {}).length === 0;
  return !value || (field.type === "choice" && String(value).endsWith("_UNSPECIFIED"));
}

/** Without the zero values that the gateway prints for fields that have no presence. */
export function tidied(tree: Tree, type = "Analysis"): Tree {
  const kept = Object.entries(tree).flatMap(([name, value]): [string, Value][] => {
    const field = fieldOf(type, name);
    if (!field) return [[name, value]];
    const tidy = (item: Value) => (isTree(item) ? tidied(item, field.group) : item);
    return isZero(field, value) ? [] : [[name, field.group ? mapped(field, value, tidy) : value]];
  });
  return Object.fromEntries(kept);
}

/** With what a job file may write in other ways, such as a short choice, in the contract's own. */
export function respelled(tree: Tree, type = "Analysis"): Tree {
  const kept = Object.entries(tree).flatMap(([written, value]): [string, Value][] => {
    const snake = written.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
    const field = fieldOf(type, Object.hasOwn(tree, snake) ? written : snake);
    if (value === null || written === "$schema") return [];
    if (!field) return [[written, value]];
    if (field.type === "choice" && isZero(field, value)) return [];
    return [[field.name, mapped(field, value, (item) => respelledItem(field, item))]];
  });
  return Object.fromEntries(kept);
}

function respelledItem(field: Field, item: Value): Value {
  if (isTree(item)) return field.group ? respelled(item, field.group) : item;
  if (typeof item === "number" && field.type === "text") return String(item);
  if (typeof item !== "string") return item;
  if (isNumeric(field) && !looksGrouped(item)) return numberIn(item) ?? item;
  return choiceOf(field, item)?.name ?? item;
}

/** Whether the field's control can show one of its values. */
export function itemFits(field: Field, item: Value): boolean {
  if (field.group) return isTree(item);
  if (field.type === "choice") return !!field.choices?.some(({ name }) => name === item);
  if (field.type === "boolean") return typeof item === "boolean";
  return typeof item === "string" || (typeof item === "number" && isNumeric(field));
}

/** The same for all of it. A list shows by itself each message that does not fit. */
export function fits(field: Field, value: Value): boolean {
  const each = (items: Value[]) => !!field.group || items.every((item) => itemFits(field, item));
  if (field.is_list) return Array.isArray(value) && each(value);
  if (field.is_map) return isTree(value) && each(Object.values(value));
  return itemFits(field, value) || (field.type === "choice" && isZero(field, value));
}

/** What the gateway could not even read: texts that are no numbers, and fields that it lacks. */
export function typosIn(tree: Tree, type = "Analysis"): Violation[] {
  const found: Violation[] = [];
  const note = (path: Path, description: string) => {
    if (found.length < MOST_TYPOS) found.push({ field: path.join("."), description });
  };
  const inItem = (field: Field, item: Value, path: Path) => {
    if (!itemFits(field, item)) note(path, say("This field cannot hold such a value"));
    else if (isTree(item)) inGroup(item, field.group, path);
    else if (isNumeric(field) && typeof item === "string") note(path, whyNoNumber(item));
    else if (field.type === "integer" && !Number.isInteger(item)) {
      note(path, say("Give a whole number"));
    } else if (field.type === "integer" && Math.abs(Number(item)) > LARGEST_INTEGER) {
      note(path, say("This number is too large"));
    }
  };
  const inGroup = (group: Tree, type: string | undefined, at: Path) => {
    const oneofs = new Set<string>();
    for (const [name, value] of Object.entries(group)) {
      const [field, path] = [fieldOf(type, name), [...at, name]];
      if (!field) note(path, say("No such field: remove it"));
      else if (field.oneof && oneofs.has(field.oneof)) note(path, say("Keep only one of these"));
      else if (!fits(field, value)) note(path, say("This field cannot hold such a value"));
      else if (field.is_list || field.is_map) {
        for (const [key, item] of Object.entries(value)) inItem(field, item, [...path, key]);
      } else if (!isZero(field, value) || isNumeric(field)) inItem(field, value, path);
      if (field?.oneof) oneofs.add(field.oneof);
    }
  };
  inGroup(tree, type, []);
  return found;
}
