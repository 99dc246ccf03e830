import type { Page } from "playwright-core";
import { NEEDS_BASIC, wantsBasic, whyUnreachable } from "./errors.ts";
import { type Keystroke, keystroke } from "./keystrokes.ts";
import type { SiteBrowser, StorageState } from "./launch.ts";

const PASSWORD = "input[type=password]:visible";
const TEXT = "input:is([type=text], [type=email], [type=tel], :not([type])):visible";
const USERNAME = `${TEXT}:is([type=email], [autocomplete=username], [name*=user i], [name*=mail i], [name*=login i])`;
const ONE_TIME_CODE = "input[autocomplete=one-time-code]:visible";
const SUBMIT = /^\s*((log|sign)[ -]?(in|on)|continue|next|submit)\s*$/i;
/** How long a page gets, after the server's answer, to take the form away and store its session. */
const SETTLE_MS = 3000;

interface Credentials {
  username: string;
  password: string;
}

/** Fills and sends a sign-in form of one step or two. Gives the reason where that fails. */
export async function logIn(
  browser: SiteBrowser,
  path: string,
  credentials: Credentials,
): Promise<{ state: StorageState; home: string; keystrokes: Keystroke[] } | string> {
  const profile = await browser.newContext();
  const stoppedBefore = browser.guard.stopped.length;
  try {
    const page = await profile.newPage();
    const keystrokes: Keystroke[] = [];
    const fault = await sendForm(page, path, credentials, keystrokes).catch(whyUnreachable);
    if (!fault) return { state: await profile.storageState({ indexedDB: true }), home: page.url(), keystrokes };
    const stopped = browser.guard.stopped.slice(stoppedBefore).at(-1);
    return stopped ? `it leads to another origin, ${new URL(stopped.url).origin}` : fault;
  } finally {
    await profile.close();
  }
}

/** Notes in `done` what it does. */
async function sendForm(
  page: Page,
  path: string,
  credentials: Credentials,
  done: Keystroke[],
): Promise<string | undefined> {
  const response = await page.goto(path);
  if (response?.status() === 404) return "the page does not exist";
  if (response && wantsBasic(response)) return NEEDS_BASIC;
  const password = page.locator(PASSWORD).first();
  if (!(await happens(page.locator(`${PASSWORD}, ${USERNAME}`).first().waitFor()))) return "it has no sign-in form";

  // A search box or a newsletter's field may stand on the same page.
  const form = page.locator("form", { has: page.locator(PASSWORD) }).first();
  const scope = (await form.count()) > 0 ? form : page;
  const named = scope.locator(USERNAME);
  const username = ((await named.count()) > 0 ? named : scope.locator(TEXT)).first();
  const send = async (field: typeof password) => {
    const button = scope.getByRole("button", { name: SUBMIT }).first();
    const hasButton = (await button.count()) > 0;
    done.push(await (hasButton ? keystroke("click", button) : keystroke("enter", field)));
    await (hasButton ? button.click() : field.press("Enter"));
  };

  if ((await username.count()) > 0) {
    await username.fill(credentials.username);
    done.push(await keystroke("username", username));
  }
  const hasTwoSteps = (await password.count()) === 0;
  const entrance = new URL(page.url()).pathname;
  if (hasTwoSteps) await send(username);
  if (!(await happens(password.fill(credentials.password)))) return "no password field followed the user name";
  done.push(await keystroke("password", password));
  const { origin } = new URL(page.url());
  const reloaded = happens(page.waitForEvent("load"));
  const refusal = page
    .waitForResponse(
      (answer) => answer.status() >= 400 && answer.request().method() === "POST" && answer.url().startsWith(origin),
    )
    .catch(() => undefined);
  let status = 200;
  page.on("response", (answer) => {
    if (answer.request().isNavigationRequest() && answer.frame() === page.mainFrame()) status = answer.status();
  });
  await send(password);

  await Promise.race([happens(password.waitFor({ state: "hidden" })), reloaded, refusal]);
  await happens(page.waitForLoadState("load"));
  await happens(password.waitFor({ state: "hidden", timeout: SETTLE_MS }));
  await happens(page.waitForLoadState("networkidle", { timeout: SETTLE_MS }));
  if (status >= 400) return `the site answered ${status}`;
  if ((await page.locator(ONE_TIME_CODE).count()) > 0) return "it asks for a second factor";
  const startsOver = hasTwoSteps && new URL(page.url()).pathname === entrance && (await named.count()) > 0;
  return startsOver || (await page.locator(PASSWORD).count()) === 1
    ? "the form is still there after it was sent"
    : undefined;
}

function happens(wait: Promise<unknown>): Promise<boolean> {
  return wait.then(
    () => true,
    () => false,
  );
}
