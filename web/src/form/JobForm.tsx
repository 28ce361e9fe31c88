import { effect, untracked } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { job, jobText, openings, type Tree, typos } from "../state/job";
import { lastSound, refusal } from "../state/preview";
import { run } from "../state/run";
import { type Field, form, formError, groupOf, isTree } from "./contract";
import { openExample } from "./Examples";
import { type Place, useProblems } from "./editing";
import { GroupFields, helpOfGroup } from "./Groups";
import "./job.css";
import { MessageFields } from "./MessageFields";
import { ProblemList, Section, Stray } from "./parts";
import { respelled, typosIn } from "./trees";
import { say } from "./words";

/** Once the fields are known: opens the first example if there is no job, and looks for typos. */
function watchJob(): () => void {
  const stops = [
    effect(() => {
      openings.value;
      if (!form.value) return;
      untracked(() => {
        if (!job.value) return openExample(form.value?.examples?.[0]);
        const spelled = respelled(job.value);
        if (JSON.stringify(spelled) !== JSON.stringify(job.value)) job.value = spelled;
      });
    }),
    effect(() => {
      const found = form.value && job.value && typosIn(job.value);
      if (JSON.stringify(found) !== JSON.stringify(typos.peek())) typos.value = found;
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}

export function JobForm() {
  useEffect(watchJob, []);
  if (formError.value && !form.value)
    return <ProblemList texts={[formError.value.message ?? ""]} />;
  if (!form.value || !job.value || !typos.value) return <p class="quiet">{say("Loading…")}</p>;
  const failure = run.value?.jobText === jobText.value ? run.value?.error : null;
  const error = refusal.value ?? failure;
  return (
    <section class="job" aria-label={say("Data of the job")}>
      {error && <ErrorFinder />}
      <MessageFields
        key={openings.value}
        type="Analysis"
        tree={job.value}
        onChange={(tree) => {
          job.value = tree;
        }}
        error={error}
        defaults={lastSound.value?.accepted?.defaults}
      >
        <JobFields tree={job.value} />
      </MessageFields>
    </section>
  );
}

/** A change in one field may fault another that is out of sight. */
function ErrorFinder() {
  const find = ({ currentTarget }: { currentTarget: HTMLElement }) => {
    const problem = currentTarget.closest(".job")?.querySelector(".problem, .flag");
    const place = problem?.closest(".field, .stray, .section, .item, details");
    place?.querySelector<HTMLElement>("input, select, summary, button")?.focus();
    problem?.scrollIntoView({ block: "center" });
  };
  return (
    <div class="finder">
      <button type="button" onClick={find}>
        <span aria-hidden="true">✕</span> {say("Go to the error")}
      </button>
    </div>
  );
}

/** The structure, whatever its kind, and then the names for the documents. */
function JobFields({ tree }: { tree: Tree }) {
  const kinds = groupOf("Analysis").fields.filter((field) => field.oneof);
  const [kind, ...surplus] = Object.keys(tree).flatMap((key): Field[] =>
    kinds.filter(({ name }) => name === key),
  );
  const omitted = kinds.map(({ name }) => name);
  const { here } = useProblems([kinds[0]?.oneof ?? ""]);
  return (
    <>
      <ProblemList texts={here} />
      {surplus.map(({ name }) => (
        <Stray key={name} path={[name]} value={tree[name]} />
      ))}
      {kind && (
        <Structure key={kind.name} field={kind} path={[kind.name]} value={tree[kind.name]} />
      )}
      <div class="documents">
        <GroupFields type="Analysis" path={[]} tree={tree} omit={omitted} />
      </div>
    </>
  );
}

function Structure({ field, path, value }: Place) {
  const { here } = useProblems(path);
  if (!isTree(value)) return <Stray path={path} value={value} />;
  return (
    <div class="structure">
      <Section
        label={field.label}
        heading={() => <h2>{field.label}</h2>}
        help={helpOfGroup(field)}
        problems={here}
      >
        <GroupFields type={field.group} path={path} tree={value} />
      </Section>
    </div>
  );
}
