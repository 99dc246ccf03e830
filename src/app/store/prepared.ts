import { parse, type PGlite, protocol } from "@electric-sql/pglite";
import { randomUUID } from "node:crypto";

const { serialize } = protocol;

/**
 * Runs statements with values, planning each only once. `PGlite.query` plans every time, which takes several times
 * as long as running ours does, on the thread that answers webhooks.
 */
export function preparedStatements(pglite: PGlite): (sql: string, values: unknown[]) => Promise<unknown[]> {
  const statements = new Map<string, { name: string; types: number[] }>();
  const send = async (...messages: Uint8Array[]) =>
    (await pglite.execProtocol(Buffer.concat([...messages, serialize.sync()]))).messages;

  async function prepare(text: string) {
    const name = randomUUID();
    const description = await send(serialize.parse({ name, text }), serialize.describe({ type: "S", name }));
    const statement = { name, types: parse.parseDescribeStatementResults(description) };
    statements.set(text, statement);
    return statement;
  }

  function encode(value: unknown, type: number): string | null {
    if (value === null || value === undefined) return null;
    return (pglite.serializers[type] ?? String)(value);
  }

  return (sql, values) =>
    pglite.runExclusive(async () => {
      const { name, types } = statements.get(sql) ?? (await prepare(sql));
      const bind = serialize.bind({ statement: name, values: types.map((type, index) => encode(values[index], type)) });
      const messages = await send(bind, serialize.describe({ type: "P" }), serialize.execute());
      return parse.parseResults(messages, pglite.parsers)[0]?.rows ?? [];
    });
}
