import { isCutOff } from "../api/client";
import { BatchPanel } from "../files/BatchPanel";
import { Downloads } from "../files/Downloads";
import { ImportNotes, WaitingNotes } from "../files/ImportNotes";
import { OpenButton } from "../files/OpenButton";
import { Examples } from "../form/Examples";
import { JobForm } from "../form/JobForm";
import { ResultTables } from "../results/ResultTables";
import { Verdict } from "../results/Verdict";
import { key, keyWanted, setKey } from "../state/key";
import { isLinkDamaged } from "../state/link";
import { Viewer } from "../viewer/Viewer";
import "./frame.css";
import { KeyDialog } from "./KeyDialog";
import { LanguageChoice } from "./LanguageChoice";
import { LinkButton } from "./LinkButton";
import { RunBar } from "./RunBar";
import { say } from "./words";

function forgetKey() {
  setKey("");
  location.reload();
}

export function Page() {
  return (
    <>
      {/* No link, since the address after # holds the job. */}
      <button type="button" class="skip" onClick={() => document.getElementById("result")?.focus()}>
        {say("Go to the result")}
      </button>
      <header class="row">
        <h1>
          <img src="page/icon.svg" alt="" /> Cisterna
        </h1>
        <Examples />
        <OpenButton />
        <span class="gap" />
        <LinkButton />
        <LanguageChoice />
        {key.value && (
          <button type="button" onClick={forgetKey}>
            {say("Forget the key")}
          </button>
        )}
      </header>
      <div role="alert" class="notices">
        {isCutOff.value && (
          <p>⚠ {say("The server does not answer. The page keeps trying, and your job is safe.")}</p>
        )}
        {isLinkDamaged.value && (
          <p>⚠ {say("This link is damaged or cut short, so its job was not opened.")}</p>
        )}
      </div>
      <main>
        <div class="given">
          <JobForm />
        </div>
        <div class="found" id="result" tabIndex={-1}>
          <BatchPanel />
          <RunBar />
          <Verdict />
          <WaitingNotes />
          <Viewer />
          <ImportNotes />
          <Downloads />
          <ResultTables />
          <footer class="quiet">
            {say("An engineer must check the model and read the warnings before using a result.")}{" "}
            <a href="page/licences.txt">{say("Licences of the libraries")}</a>
          </footer>
        </div>
      </main>
      {keyWanted.value && <KeyDialog />}
    </>
  );
}
