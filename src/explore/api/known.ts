import { singular } from "../../audit/routes/route.ts";
import { isObject, isSafe, type Operation, type Parameter, PLACEHOLDER } from "./operation.ts";

type Item = Record<string, unknown>;

const plain = (name: string) => name.replace(/[^a-z\d]/gi, "").toLowerCase();
const collectionOf = (path: string) => path.replace(PLACEHOLDER, "{}").replace(/\/$/, "");

/** Values that name things which exist: those of the config, and those that earlier answers showed. */
export class KnownValues {
  readonly #listed = new Map<string, Item>();
  readonly #created = new Map<string, Item>();

  constructor(private readonly configured: Partial<Record<string, unknown>>) {}

  /** `GET /orders` and `POST /orders` tell what `/orders/{id}` takes. */
  learn({ method, path }: Operation, body: unknown): void {
    const item = method === "POST" ? createdIn(body) : method === "GET" ? firstIn(body) : undefined;
    if (item) (method === "POST" ? this.#created : this.#listed).set(collectionOf(path), item);
  }

  /** A write is aimed at what this run created, and never at what it found in a list. */
  for({ method, path }: Operation, { name, in: place }: Parameter): unknown {
    if (Object.hasOwn(this.configured, name) || place !== "path") return this.configured[name];
    const collection = collectionOf(path.slice(0, path.indexOf(`{${name}}`)));
    const item = (isSafe(method) ? this.#listed.get(collection) : undefined) ?? this.#created.get(collection);
    const fields = new Map(Object.entries(item ?? {}).map(([key, value]) => [plain(key), value]));
    const noun = plain(singular(collection.replace(/.*\//, "")));
    return [plain(name), plain(name).replace(noun, ""), noun + plain(name), "id"]
      .map((key) => fields.get(key))
      .find((value) => typeof value === "number" || (typeof value === "string" && !/^\.*$/.test(value)));
  }
}

function firstIn(body: unknown): Item | undefined {
  const lists = (isObject(body) ? Object.values(body) : [body]).filter((each) => Array.isArray(each));
  return lists.map((list: unknown[]) => list[0]).find(isObject);
}

function createdIn(body: unknown): Item | undefined {
  if (!isObject(body)) return undefined;
  return isObject(body.data) ? body.data : body;
}
