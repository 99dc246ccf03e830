import { readFileSync, statSync } from "node:fs";
import { type Finding, picturesOf } from "../finding.ts";
import { type Content, html } from "./markup.ts";

const MAX_BYTES = 2_000_000;
const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

/** A finding's pictures, inside the page so that it can be sent on alone. One that is gone or too large is only named. */
export function pictures(finding: Finding): Content {
  const figures = picturesOf(finding).map(({ label, file }) => {
    const image = readPng(file)?.toString("base64");
    return html`<figure>
      ${image && html`<img src="data:image/png;base64,${image}" alt="${label} of ${finding.path}" />`}
      <figcaption class="quiet">${label}${!image && `: ${file}`}</figcaption>
    </figure>`;
  });
  return figures.length > 0 && html`<div class="pictures">${figures}</div>`;
}

function readPng(file: string): Buffer | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  const bytes = stats?.isFile() && stats.size <= MAX_BYTES ? readFileSync(file) : undefined;
  return bytes?.subarray(0, PNG_SIGNATURE.length).equals(PNG_SIGNATURE) ? bytes : undefined;
}
