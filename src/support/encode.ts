import { encodeWindows1252 } from "./code-page.ts";
import type { Encoding } from "./decode.ts";

/** Text as the bytes of a file of that encoding. It adds no byte-order mark and changes no line end. */
export function encodeText(text: string, encoding: Encoding): Buffer {
  if (encoding === "windows-1252") return encodeWindows1252(text);
  if (encoding === "utf-8") return Buffer.from(text);
  const littleEndian = Buffer.from(text, "utf16le");
  return encoding === "utf-16le" ? littleEndian : littleEndian.swap16();
}
