import { effect, signal } from "@preact/signals";
import { keep, recall } from "./storage";

export const LANGUAGES = { en: "English", "pt-BR": "Português" };
export type Language = keyof typeof LANGUAGES;

const preferred = recall<string>("localStorage", "language") ?? navigator.language;
export const language = signal<Language>(preferred.startsWith("pt") ? "pt-BR" : "en");

export function setLanguage(chosen: Language): void {
  language.value = chosen;
  keep("localStorage", "language", chosen);
}

effect(() => {
  document.documentElement.lang = language.value;
});

/** From the Portuguese of each English text, a function that words them. `{name}` takes a value. */
export function wording<English extends string>(portuguese: Record<English, string>) {
  return (english: English, values: Record<string, string | number> = {}): string =>
    (language.value === "en" ? english : portuguese[english]).replace(/\{(\w+)\}/g, (_, name) => {
      const value = values[name] ?? "";
      return typeof value === "number" ? numberText(value) : value;
    });
}

/** With no mark between thousands, which the other language would read as a decimal one. */
export function numberText(value: number, figures = 12): string {
  const options = { maximumSignificantDigits: figures, useGrouping: false };
  return (value + 0).toLocaleString(language.value, options);
}
