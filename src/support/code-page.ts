// Node 20 decodes Windows-1252 as Latin-1, which turns its quotes, dashes, bullet and euro sign into control characters.

/** The characters of bytes 0x80 to 0x9F. Every other byte is the character of its own number. */
const DIFFERING = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const FIRST = 0x80;

export function decodeWindows1252(bytes: Uint8Array): string {
  const latin1 = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  return latin1.replace(/[\x80-\x9f]/g, (character) => DIFFERING.charAt(character.charCodeAt(0) - FIRST));
}

/** A character that the code page lacks becomes `?`. */
export function encodeWindows1252(text: string): Buffer {
  const toByte = (character: string) =>
    DIFFERING.includes(character) ? String.fromCharCode(FIRST + DIFFERING.indexOf(character)) : "?";
  return Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, toByte), "latin1");
}
