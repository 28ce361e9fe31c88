import { render } from "preact";
import "./theme.css";
import { Page } from "./frame/Page";
import { followLink } from "./state/link";
import { previewAsTyped } from "./state/preview";
import { runAsTyped } from "./state/run";

await followLink();
previewAsTyped();
runAsTyped();
render(<Page />, document.getElementById("page") as HTMLElement);
