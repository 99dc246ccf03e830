import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { workflowTemplate } from "../../src/bot/templates.ts";

const read = (name: string) => ({ name, content: fs.readFileSync(name, "utf8") });
const filesIn = (folder: string) => fs.readdirSync(folder).map((name) => `${folder}/${name}`);
const errorsOf = ({ context }) => context.errors.getErrors().map(({ message }) => message);
const action = parse(read("action.yml").content);

it("has a valid action.yml with no required input", () => {
  expect(errorsOf(parseAction(read("action.yml"), new NoOperationTraceWriter()))).toEqual([]);
  expect(Object.values<{ required?: boolean }>(action.inputs).filter(({ required }) => required)).toEqual([]);
});

describe.each([...filesIn(".github/workflows"), ...filesIn("src/bot/assets")])("%s", (file) => {
  const { content } = read(file);
  const jobs = Object.values<{ steps; permissions? }>(parse(content).jobs);

  it("is a valid workflow", async () => {
    const result = parseWorkflow(read(file), new NoOperationTraceWriter());
    await convertWorkflowTemplate(result.context, result.value);
    expect(errorsOf(result)).toEqual([]);
  });

  it("uses only the inputs and outputs that the Action has", () => {
    const steps = jobs.flatMap((job) => job.steps ?? []).filter(({ uses = "" }) => /\/assay@|^\.\/$/.test(uses));
    expect(Object.keys(action.inputs)).toEqual(
      expect.arrayContaining(steps.flatMap((step) => Object.keys(step.with ?? {}))),
    );
    expect(Object.keys(action.outputs)).toEqual(
      expect.arrayContaining(content.match(/(?<=steps\.assay\.outputs\.)\w+/g) ?? []),
    );
  });
});

it.each(["action", "app", "forks", "ci", "monitor"] as const)(
  "gives no job of the %s template both a checkout and a token that writes",
  (name) => {
    const jobs = Object.values<{ steps; permissions }>(parse(workflowTemplate(name, {})).jobs);
    const checksOut = ({ steps }) => steps.some(({ uses }) => uses?.startsWith("actions/checkout"));
    const writes = ({ permissions }) => Object.values(permissions).includes("write");
    expect(jobs.map(checksOut)).toEqual(jobs.map((job) => !writes(job)));
  },
);

it("names the Action that is running in the workflow that it offers", () => {
  const text = workflowTemplate("action", { GITHUB_ACTION_REPOSITORY: "acme/assay", GITHUB_ACTION_REF: "v1" });
  expect(text.match(/\S+\/assay@\S+/g)).toEqual(["acme/assay@v1", "acme/assay@v1"]);
});
