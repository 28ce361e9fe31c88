/** Reading a typed number, with a decimal point or comma. */

import { language } from "../state/language";
import { say } from "./words";

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
const LIKE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

function decimalMark(): string {
  return language.value === "en" ? "." : ",";
}

/** Such as 30.000, which is thirty in one language and thirty thousand in the other. */
export function looksGrouped(text: string): boolean {
  return LIKE_THOUSANDS.test(text.trim().replace("−", "-"));
}

/** The number; the text itself if it is none, or could be two; undefined if it is empty. */
export function numberIn(text: string): number | string | undefined {
  const plain = text.trim().replace("−", "-");
  if (!plain) return undefined;
  if (!NUMBER.test(plain) || (looksGrouped(plain) && !plain.includes(decimalMark()))) return text;
  const value = Number(plain.replace(",", "."));
  return Number.isFinite(value) ? value : text;
}

export function whyNoNumber(typed: string): string {
  const text = typed.trim();
  if (!text) return say("Give a number, or remove this item");
  if (looksGrouped(text)) {
    const [whole, decimal] = [text.replace(/[.,]/, ""), text.replace(/[.,]/, decimalMark())];
    return say("This could be {whole} or {decimal}: write one of those", { whole, decimal });
  }
  if (/^[\d\s.,+-]+$/.test(text) && /\d[\s.,]+\d+[\s.,]/.test(text)) {
    return say("Write it with no separator between thousands");
  }
  return say(/^[+-]?[\d.,]+\s*[^\d\s.,]/.test(text) ? "Write the number alone" : "Not a number");
}
