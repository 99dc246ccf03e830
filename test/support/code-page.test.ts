import { expect, it } from "vitest";
import { decodeWindows1252, encodeWindows1252 } from "../../src/support/code-page.ts";

it("reads and writes every byte of Windows-1252, on any Node", () => {
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

  expect(decodeWindows1252(Uint8Array.of(0x95, 0x20, 0x80, 0x35, 0x92, 0xe9))).toBe("• €5’é");
  expect(encodeWindows1252(decodeWindows1252(bytes))).toEqual(bytes);
  expect(encodeWindows1252("a試😀").toString()).toBe("a??");
});
