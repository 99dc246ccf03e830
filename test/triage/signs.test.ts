import { describe, expect, it } from "vitest";
import { action, failuresIn, failuresOf, job, step } from "./logs.ts";

const kindOf = async (output, script?) => (await failuresOf(output, script))[0].kind;

// prettier-ignore
const PHRASES = {
  resource: [
    "c++: fatal error: Killed signal terminated program cc1plus",
    "Gradle build daemon disappeared unexpectedly (it may have been killed or may have crashed)",
  ],
  infrastructure: [
    "requests.exceptions.HTTPError: 503 Server Error: for url: https://shop.example",
    "Error: error sending request for url (https://shop.example/a.tgz)",
    "dependency failed to start: container shop-db-1 is unhealthy",
    "Error: P1001: Can't reach database server at `localhost:5432`",
    "E: Could not get lock /var/lib/dpkg/lock-frontend",
  ],
  timeout: ["The shop's API did not become ready in time.", 'error: deployment "shop" exceeded its progress deadline'],
  configuration: [
    "Unable to locate credentials. You can configure them by running aws configure.",
    "Error: Cannot perform an interactive login from a non TTY device",
    "Host key verification failed.",
    "Error: Unable to download artifact(s): none is called shop",
    "Error: Could not find or load main class org.gradle.wrapper.GradleWrapperMain",
    "error: Environment variable not found: DATABASE_URL.",
    "Error: No value for required variable",
    "fatal: No url found for submodule path 'vendor/tax' in .gitmodules",
    "Cannot find path 'D:\\shop\\out' because it is gone",
    "FATAL: no shop.toml found in /srv",
    "The value given for the shop.home property is invalid",
    "Error: unsupported region in the settings",
    "Error: the shop refused us (auth/invalid-api-key)",
  ],
  dependency: [
    "npm error Missing: left-pad@1.3.0 from lock file",
    "➤ YN0028: The install is not allowed to change yarn.lock",
    '- Required package "shop/tax" is not present in the lock file.',
    "> Could not find com.shop:tax:1.2.",
    "error: 'cargo-fmt' is not installed for the toolchain 'stable'",
    "SyntaxError: Named export 'rate' not found. The requested module 'tax' is a CommonJS module",
    "Crate tax has the advisory RUSTSEC-2020-0001",
    "FAIL: pandoc not found in PATH",
    "Node.js v18.1.0 is not supported by Shop!",
    "CMake 3.30 or higher is required.",
  ],
  compile: [
    "clang: error: linker command failed with exit code 1",
    "Error: Unable to resolve module ./cart from App.js",
    "Aborted with 2 warnings in strict mode!",
  ],
  format: ["These files are not formatted:"],
  lint: ["Lint found 2 errors, 9 warnings. First failure:", "leaks found: 3"],
  test: ["Line coverage 61% is less than the 80% that is asked for", "12 scenarios run, of which 2 failed"],
  other: ["error: cannot pull with rebase: You have unstaged changes."],
};

describe("telling phrases", () => {
  it.each(Object.entries(PHRASES).flatMap(([kind, lines]) => lines.map((line) => [kind, line])))(
    "give %s for %s",
    async (kind, message) => {
      expect(await failuresOf(`starting\n${message}`)).toMatchObject([{ kind, message }]);
    },
  );

  it.each([
    "⚠️ SHOP_TOKEN is not set",
    "No API key found, falling back to the sample data",
    `Read more about missing credentials`,
    `no credentials were asked for\n${"copied a part\n".repeat(40)}`,
  ])("do not count where the step went on (%#)", async (passing) => {
    expect(await kindOf(`${passing}\nError: the plan has a cycle`)).toBe("other");
  });

  it("are shown in words rather than by their code, and not as a task runner relays them", async () => {
    const message = "npm error notarget No matching version found for tax@9.";
    expect(await failuresOf(`npm error code ETARGET\n${message}`)).toMatchObject([{ message }]);
    const relayed =
      "[ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL] shop size\nthe bundle is too big\n[ELIFECYCLE] Command failed.";
    expect(await failuresOf(relayed)).toMatchObject([{ message: "the bundle is too big" }]);
  });

  it("leave a vague one to the check that printed it, and a bug to the program", async () => {
    const output = "Error: no alt text found in cart.html";
    expect([await kindOf(output), await kindOf(output, "npm run lint:html")]).toEqual(["configuration", "lint"]);
    expect(await kindOf("TypeError: Cannot read properties of undefined")).toBe("other");
    expect(await kindOf('ERROR: column "rate" does not exist (SQLSTATE 42703)')).toBe("other");
  });
});

describe("what a step was for", () => {
  it.each([
    ["lint", "pip install vulture\ncd src\nvulture ."],
    ["format", "npm ci && npm run format-check"],
    ["typecheck", "echo 'Now the tests'\nnpx astro check"],
    ["dependency", "python -m venv env\nsource env/bin/activate\npip install -r a.txt\necho done"],
    ["test", "bash scripts/run-tests.sh"],
    ["compile", "npm ci\nnpm run build"],
    ["compile", "$MANAGER run build"],
    ["configuration", "docker login -u shop"],
    ["other", "npm run lint\nnpm test"],
    ["other", "docker inspect --format json shop"],
    ["other", 'if [ -z "$TITLE" ]; then\n  echo "The format of the title is wrong"\nfi'],
  ])("gives %s for %j", async (kind, script) => {
    expect(await kindOf("it went badly", script)).toBe(kind);
  });

  it("reads an action's name", async () => {
    const log = job(action("shop/login-action@v3", "##[error]It went badly"));
    expect(await failuresIn(log)).toMatchObject([{ kind: "configuration" }]);
  });

  it("does not take a rule about the pull request for a check of its code", async () => {
    const log = job(step("./rules", "it went badly")).replace(/^(?=.)/gm, "rules\tCheck PR title format\t");
    expect(await failuresIn(log)).toMatchObject([{ kind: "other" }]);
  });
});
