import * as z from "zod";
import type { Answer } from "../http.ts";

export const Manifest = z.looseObject({
  default_events: z.array(z.string()),
  default_permissions: z.record(z.string(), z.string()),
});
type Manifest = z.infer<typeof Manifest>;

const HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "cache-control": "no-store",
};

const STYLE = `
  :root { color-scheme: light dark; font: 1rem/1.5 system-ui }
  body { max-width: 40rem; margin: 3rem auto; padding: 0 1rem }
  label, input { display: block; width: 100%; margin-bottom: 1rem }
  input, button { font: inherit; padding: .4rem .8rem; box-sizing: border-box }
  pre { overflow: auto }`;

/** Fills a template, with every value as text. */
function html(parts: TemplateStringsArray, ...values: string[]): string {
  const escape = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return String.raw({ raw: parts }, ...values.map(escape));
}

function page(title: string, content: string, status = 200): Answer {
  const head = `<meta name="viewport" content="width=device-width"><title>${title}</title><style>${STYLE}</style>`;
  return { status, headers: HEADERS, body: `<!doctype html><html lang="en">${head}<h1>${title}</h1>${content}</html>` };
}

export function startPage(manifest: Manifest, problem = ""): Answer {
  const permissions = Object.entries(manifest.default_permissions).map(([scope, level]) => `${scope}: ${level}`);
  const content = html`
    <p>Assay needs a GitHub App of your own. GitHub creates it from a manifest and hands this server its keys.</p>
    <p>It asks for ${permissions.join(", ")}, and hears of ${manifest.default_events.join(", ")}.</p>
    <p role="alert"><strong>${problem}</strong></p>
    <form action="/setup/confirm">
      <label
        >The address at which GitHub can reach this server
        <input name="url" type="url" placeholder="https://assay.example.com" required
      /></label>
      <label
        >The organization that will own the App, or nothing for your own account <input name="organization"
      /></label>
      <button>Continue</button>
    </form>
  `;
  return page("Register Assay", content, problem ? 400 : 200);
}

export function confirmPage(action: string, manifest: Manifest): Answer {
  const content = html`
    <p>This goes to GitHub, where you choose the App's name.</p>
    <pre>${JSON.stringify(manifest, null, 2)}</pre>
    <form action="${action}" method="post">
      <input type="hidden" name="manifest" value="${JSON.stringify(manifest)}" />
      <button>Create the App on GitHub</button>
    </form>
  `;
  return page("Register Assay", content);
}

export function donePage(installUrl: string, file: string): Answer {
  const content = html`
    <p>The App's keys are in <code>${file}</code>. Keep that file private. The server is starting with them now.</p>
    <p><a href="${installUrl}">Install the App on your repositories</a></p>
  `;
  return page("Assay is registered", content);
}
