import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{array,int,number,record,strictObject,string}from"./chunk-2RBON33D.js";var TEST_REVIEW_RULE_IDS=["missing-case","misleading-test","coupled-test","leaky-test","scope-mismatch","standard-departure"],SWARM_RULE_IDS=["security","error-\
handling","performance","correctness","architecture","data-flow","concurrency","configuration","type-safety","logging","compatibility","supply-chain","state-man\
agement","other-concern"],MODEL_RULE_IDS=[...TEST_REVIEW_RULE_IDS,...SWARM_RULE_IDS,"exposed-bug"],role=(model,job)=>string().min(1).default(model).describe(`Th\
e model that ${job}.`),Roles=strictObject({review:role("claude-sonnet-5-5","reviews a change and its tests"),swarm:role("claude-sonnet-5-5","plays the specialis\
ts of `review --swarm`"),verify:role("claude-opus-5-5","tries to refute each finding"),triage:role("claude-sonnet-5-5","reads a log that the readers could not e\
xplain"),patch:role("claude-sonnet-5-5","edits code and writes tests")}),Price=strictObject({input:number().nonnegative().describe("US dollars for a million inp\
ut tokens."),output:number().nonnegative().describe("US dollars for a million output tokens.")}),ModelSettings=strictObject({"max-cost":number().nonnegative().default(
5).describe("The most that one run may spend, in US dollars."),"max-minutes":number().positive().max(1440).default(30).describe("How long one run may keep calli\
ng a model."),"silence-seconds":number().positive().max(3600).default(60).describe("How long a call may send nothing."),concurrency:int().min(1).max(32).default(
4).describe("How many calls may run at once."),roles:Roles.prefault({}).describe("The model for each role."),prices:record(string(),Price).default({}).describe(
"Prices by model id, for a model that Assay does not know or a rate of your own."),standards:array(string().min(1)).default([]).describe("Globs of more files th\
at hold your standards, besides CLAUDE.md, AGENTS.md and CONTRIBUTING.md.")}),modelSettings={model:ModelSettings.prefault({}).describe("How Assay uses Claude wh\
en ANTHROPIC_API_KEY is set.")};export{TEST_REVIEW_RULE_IDS,SWARM_RULE_IDS,MODEL_RULE_IDS,modelSettings};
