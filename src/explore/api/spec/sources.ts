import fs from "node:fs/promises";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { GitError } from "../../../repo/git.ts";
import type { Repository } from "../../../repo/repository.ts";
import { hasCode, UsageError } from "../../../support/errors.ts";
import { quote } from "../../../support/text.ts";
import type { Client } from "../client.ts";
import type { Secret } from "../credentials.ts";
import { isSuccess } from "../operation.ts";
import { MAX_SPEC_BYTES, type SpecSource } from "./load.ts";

const elsewhere = (url: URL) =>
  new UsageError(
    `The spec needs ${quote(url.href)}, which Assay does not fetch`,
    "Save that file in the repository and refer to it by a relative path",
  );

function fileOf(url: URL): string {
  if (url.protocol !== "file:" || url.host) throw elsewhere(url);
  return fileURLToPath(url);
}

/** A spec on disk. With `within`, neither it nor a `$ref` may lead out of that repository. */
export function specOnDisk(name: string, cwd: string, within?: Repository): SpecSource {
  return {
    name,
    url: pathToFileURL(path.resolve(cwd, name)),
    async read(url) {
      const file = fileOf(url);
      const shown = quote(path.relative(cwd, file));
      within?.relativePath(file, cwd);
      try {
        const stats = await fs.stat(file);
        if (stats.size > MAX_SPEC_BYTES) {
          throw new UsageError(
            `The spec ${shown} is over ${MAX_SPEC_BYTES / 2 ** 20} MB`,
            "Give the form that keeps its `$ref`s",
          );
        }
        if (stats.isFile()) return await fs.readFile(file);
      } catch (error) {
        if (!hasCode(error, "ENOENT", "ENOTDIR", "EACCES")) throw error;
      }
      throw new UsageError(`Cannot read the spec ${shown}`, "Check its path");
    },
  };
}

/** The spec at `file`, a path in the repository, as a commit has it. */
export function specAtCommit(repository: Repository, commit: string, file: string): SpecSource {
  return {
    name: `${file} at ${commit.slice(0, 7)}`,
    url: pathToFileURL(path.join(repository.root, file)),
    async read(url) {
      const inside = path.relative(repository.root, fileOf(url)).split(path.sep).join("/");
      try {
        return await repository.git.bytes(["cat-file", "blob", `${commit}:${inside}`]);
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        throw new UsageError(`The base has no ${quote(inside)}`, "Commit it");
      }
    },
  };
}

/** A spec that the API itself serves. */
export function specOnServer(address: URL, client: Client, secrets: Secret[]): SpecSource {
  return {
    name: address.href,
    url: address,
    async read(url) {
      if (url.origin !== client.origin) throw elsewhere(url);
      const answer = await client.send({ method: "GET", url, headers: {}, secrets }, { maxBytes: MAX_SPEC_BYTES });
      if (!answer.problem && isSuccess(answer.status)) return answer.body;
      const why = answer.problem ? answer.reason : `it answers ${answer.status}`;
      throw new UsageError(`Cannot read the spec ${quote(url.href)}: ${why}`, "Check its URL, or give it as a file");
    },
  };
}
