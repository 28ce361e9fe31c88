import type { components } from "./schema";

/** The contract's messages, generated from the gateway's /openapi.json. */
export type Messages = components["schemas"];

export type Job = Messages["Job"];
export type JobError = Messages["Job.Error"];
export type Violation = Messages["Job.Error.Violation"];
export type View = Messages["CreateViewResponse"];
