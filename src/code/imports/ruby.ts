import type { Snapshot } from "../../repo/snapshot.ts";
import { groupBy } from "../../support/collections.ts";
import { lazy, memoize } from "../../support/memo.ts";
import { isForeign, isTestFile } from "../paths.ts";
import { anyOf, captures, HASH_COMMENT, QUOTED } from "./lexical.ts";
import { closestTo, endsWithPath, folderOf, joinPath, stemOf } from "./locations.ts";
import type { ImportReader } from "./reader.ts";

const REQUIRE =
  /\b(?<verb>require(?:_relative|_dependency)?|load|autoload[ (]+:\w+,)[ (]*(?<isNearby>File\.\w+\((?:__dir__, *)?)?["'](?<feature>[^"'\n]+)["'](?<isFromFile>, *__FILE__)?/;
const DOUBLE = /\b(?:instance|class)_(?:double|spy)[ (]+[\w:]+/;
const DEFINITION = /\b(?:class|module) +[\w:]+/;
const CONSTANT = /\b(?<constant>[A-Z]\w*(?:::[A-Z]\w*)*)/;
/** Rails associations and factories name a model by a symbol. */
const MODEL = /\b(?:has_many|has_one|belongs_to|create|build)[ (]+:(?<model>\w+)/;
const TOKEN = anyOf(/\n=begin\b[^]*?\n=end/, HASH_COMMENT, REQUIRE, QUOTED, DOUBLE, DEFINITION, MODEL, CONSTANT);

const LOAD_PATH = /(^|\/)(lib|test|spec|src|app(\/\w+)?)\/$|^$/;

/** Autoloaders map `HTTPClient` to `http_client.rb`. Without case and underscores the two are equal. */
const flatten = (name: string) => name.toLowerCase().replaceAll("_", "").replaceAll("::", "/");

export function rubyImports(snapshot: Snapshot): ImportReader {
  const sources = snapshot.paths.filter((path) => path.endsWith(".rb") && !isForeign(path));
  const byName = groupBy(sources, (path) => flatten(stemOf(path)));
  const preloaded = lazy(async () => captures((await snapshot.text(".rspec")) ?? "", /(?:--require|-r)[ =]+(\S+)/g));

  function resolve(fromPath: string, specifier: string): string[] {
    const file = specifier.replace(/(\.rb)?$/, ".rb");
    if (file.startsWith("."))
      return [joinPath(folderOf(fromPath), file), joinPath(file)].filter((path) => snapshot.has(path)).slice(0, 1);
    const onLoadPath = (path: string) => endsWithPath(path, file) && LOAD_PATH.test(path.slice(0, -file.length));
    return closestTo(fromPath, (byName.get(flatten(stemOf(file))) ?? []).filter(onLoadPath));
  }

  const filesDefining = memoize((constant: string): string[] => {
    const tail = `${flatten(constant)}.rb`;
    const files = (byName.get(stemOf(tail)) ?? []).filter((path) => endsWithPath(flatten(path), tail));
    const outer = constant.slice(0, Math.max(0, constant.lastIndexOf("::")));
    return files.length > 0 || !outer ? files : filesDefining(outer);
  });

  return {
    resolve,
    async read(path, text) {
      const loaded: string[] = [];
      for (const match of text.matchAll(TOKEN)) {
        const { verb, feature, isNearby, isFromFile, model, constant } = match.groups ?? {};
        if (constant) loaded.push(...filesDefining(constant));
        if (model) loaded.push(...[model, model.replace(/ies$/, "y").replace(/s$/, "")].flatMap(filesDefining));
        if (!feature) continue;
        const start = isFromFile ? "./file/" : isNearby || verb === "require_relative" ? "./" : "";
        loaded.push(...resolve(path, start + feature));
      }
      if (isTestFile(path)) loaded.push(...(await preloaded()).flatMap((feature) => resolve(path, feature)));
      return { loaded };
    },
  };
}
