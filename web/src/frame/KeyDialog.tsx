import { useSignal } from "@preact/signals";
import { keyWanted, setKey } from "../state/key";
import { Dialog } from "./Dialog";
import { LanguageChoice } from "./LanguageChoice";
import { say } from "./words";

export function KeyDialog() {
  const typed = useSignal("");
  const submit = (event: Event) => {
    event.preventDefault();
    setKey(typed.value.trim());
  };
  return (
    <Dialog title={say("This server needs a key")}>
      <form onSubmit={submit}>
        <p>{say("Ask whoever runs it. The key is kept only in this tab.")}</p>
        <div class="row">
          <label class="row">
            {say("API key")}
            {/* A header can hold no other letters. */}
            <input
              type="password"
              autocomplete="off"
              required
              pattern="\s*[!-~]+\s*"
              onInput={(event) => {
                typed.value = event.currentTarget.value;
              }}
            />
          </label>
          <button type="submit" class="primary">
            {say("Continue")}
          </button>
          <LanguageChoice />
        </div>
        {keyWanted.value === "refused" && (
          <p class="problem" role="alert">
            {say("That key was refused.")}
          </p>
        )}
      </form>
    </Dialog>
  );
}
