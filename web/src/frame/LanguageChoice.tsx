import { LANGUAGES, type Language, language, setLanguage } from "../state/language";
import { say } from "./words";

export function LanguageChoice() {
  return (
    <select
      aria-label={say("Language")}
      value={language.value}
      onChange={(event) => setLanguage(event.currentTarget.value as Language)}
    >
      {Object.entries(LANGUAGES).map(([code, name]) => (
        <option key={code} value={code} lang={code}>
          {name}
        </option>
      ))}
    </select>
  );
}
