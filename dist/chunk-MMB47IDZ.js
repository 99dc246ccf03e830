import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{iso_exports}from"./chunk-MTIAWP34.js";import{_enum,array,boolean,number,partialRecord,record,strictObject,string,union}from"./chunk-2RBON33D.js";var SUITES=["unit","integration","e2e"],Text=string().trim().min(1),Globs=union([Text.transform(glob=>[glob]),array(Text)]),Seconds=number().positive(),Folder=string().
refine(folder=>!/^[/\\]|^\w:|(^|[/\\])\.\.([/\\]|$)/.test(folder),"Expected a folder inside the repository"),TestCommand=strictObject({run:Text.describe("A shel\
l command that runs tests."),folder:Folder.default("").describe("Where it runs. Unset, the root of the repository."),suite:_enum(SUITES).optional().describe("Th\
e suite that all of its tests belong to."),junit:Globs.optional().describe("Globs, from `folder`, of the JUnit XML files that it writes.")}),Quarantined=strictObject(
{test:Text.describe("The test's own title, or its full name as `assay run` prints it."),path:Text.optional().describe("A glob of its file, where the name alone \
fits several tests."),until:iso_exports.date().describe("The last day on which its failure is excused, as YYYY-MM-DD."),reason:Text.optional().describe("Why it \
is here, such as a link to an issue.")}),runSettings={tests:strictObject({commands:array(TestCommand).default([]).describe("The commands that run the tests. Whe\
n set, they replace the ones that Assay finds."),map:record(Text,Globs).default({}).describe("For a glob of sources, globs of the tests that cover them in ways \
that imports do not show."),suites:partialRecord(_enum(SUITES),Globs).default({}).describe("Globs of the test files of each suite, where their paths do not say."),
timeout:Seconds.default(600).describe("The seconds that one command may take."),slow:strictObject({unit:Seconds.default(1).describe("The seconds past which a un\
it test is slow."),integration:Seconds.default(10).describe("The seconds past which an integration test is slow."),e2e:Seconds.default(60).describe("The seconds\
 past which an end-to-end test is slow.")}).prefault({}).describe("The limits of `slow-test`."),quarantine:array(Quarantined).default([]).describe("Known flaky \
tests. They run and are reported, but do not fail the run until they expire."),install:boolean().default(!1).describe("Install dependencies before the tests, as\
 `--install` does."),network:boolean().default(!1).describe("Let build tools and sandboxed code use the network."),services:strictObject({start:Text.describe("A\
 command that starts the services and returns once they are up."),stop:Text.describe("A command that stops them.")}).optional().describe("What `--services` runs\
. Unset, it uses the repository's Compose file.")}).prefault({}).describe("How tests are run."),checks:array(strictObject({kind:_enum(["lint","format","types"]).
describe("What it checks."),run:Text.describe("A shell command that checks and changes no file."),write:Text.optional().describe("The command that mends what it\
 finds."),folder:Folder.default("").describe("Where it runs. Unset, the root of the repository.")})).default([]).describe("Lint, format and type commands. Each \
replaces those of its kind that Assay finds in its folder.")};export{SUITES,runSettings};
