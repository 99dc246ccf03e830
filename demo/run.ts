// Usage: npm run demo. It needs no account, no key and no network.
import { wantsColour } from "../src/report/terminal.ts";
import buildBundle from "../test/support/build-bundle.ts";
import { Screen } from "./screen.ts";

const screen = new Screen(process.stdout, wantsColour(process.stdout, process.env));
screen.title("Assay, from a pull request to a draft fix");
screen.say(
  "**GitHub is simulated**: it is the stand-in that the tests use, on this machine. The App, the Action, git and " +
    "the test runs are real. No model is called, and nothing leaves this machine.",
);

process.on("exit", await buildBundle());
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));
// A reader that has seen enough, such as `head`, ends the demo.
process.stdout.on("error", () => process.exit());

// From here on, none of this machine's tokens, keys or git settings is in the environment.
await import("../test/support/isolate.ts");
const { play } = await import("./story.ts");
await play(screen);
