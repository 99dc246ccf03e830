/** Longer lines are cut before any reader sees them. */
const MAX_LINE_LENGTH = 1000;

const TIMESTAMP = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?Z`;
/** A byte-order mark, also as any code page garbles it. */
const BOM = String.raw`(?:\ufeff|[\x80-\uffff]{3,9}(?=\d{4}-|##\[|Current runner))?`;

/** The job and step that `gh run view --log` puts before a line. */
export const COLUMNS = new RegExp(
  String.raw`^([^\t\n]{1,300})\t([^\t\n]{1,300})\t(?=${BOM}(?:${TIMESTAMP}|##\[|Current runner))`,
);
/** Copying from a terminal turns the tabs between those columns into spaces. */
const SPACED_COLUMNS = String.raw`(?:[^\s\d].{0,200}? (?=${BOM}[\d-]{10}T[\d:]{8}\.\d{7}Z )(?<=\S {2,8}\S.{0,150}))?`;
const STAMP = new RegExp(`^${SPACED_COLUMNS}${BOM}(?:${TIMESTAMP}(?: |$))?`);

const ESCAPES =
  // eslint-disable-next-line no-control-regex -- control characters are what it looks for
  /(?:\x1b|\^\[|\u241b|\ufffd)(?:\[[\d;:?]{0,40}[A-Za-z]|\(B)|\x1b\][^\x07\x1b]{0,500}(?:\x07|\x1b\\)|[\0-\x08\v-\x1f\x7f]/g;
/** Colour codes whose escape character was lost on the way. */
const BARE_COLOURS = /(?<!x1[bB]|001[bB]|033|\\e)\[\d{1,2}(?:;\d{1,3}){0,4}m/g;

/** A line without what `gh`, the runner, a terminal or a wrong code page did to it. */
export function cleanLine(raw: string, columns = ""): string {
  const line = raw.slice(0, 4 * MAX_LINE_LENGTH);
  const rest = columns && line.startsWith(columns) ? line.slice(columns.length) : line.replace(COLUMNS, "");
  const text = rest.replace(STAMP, "").replace(ESCAPES, "");
  const plain = /\[(?:0|39|22)m/.test(text) ? text.replace(BARE_COLOURS, "") : text;
  return restoreMarks(repairSymbols(plain)).slice(0, MAX_LINE_LENGTH).trimEnd();
}

/** The characters of bytes 0x80 to 0xBF, which continue a UTF-8 sequence, by how each code page shows byte 0xE2. */
const CODE_PAGES: Record<string, string> = {
  Γ: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐",
  Ô: "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐",
  â: "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ\xa0¡¢£¤¥¦§¨©ª«¬\xad®¯°±²³´µ¶·¸¹º»¼½¾¿",
};

/** Restores the symbols that tools mark results with, such as `●`, after a Windows console read them bytewise. */
function repairSymbols(text: string): string {
  return text.replace(/([ΓÔâ])(.)(.)/g, (garbled, lead: string, second: string, third: string) => {
    const bytes = [second, third].map((character) => CODE_PAGES[lead]?.indexOf(character) ?? -1);
    return bytes.includes(-1) ? garbled : Buffer.from([0xe2, ...bytes.map((byte) => byte + 0x80)]).toString();
  });
}

/** A double-byte code page loses a symbol's last byte and the space after it, so only its place tells what it was. */
function restoreMarks(text: string): string {
  if (!text.includes("?")) return text;
  const marked = text.replaceAll(" 鈥?", " › ").replaceAll("鈼?", "● ");
  return /:\d+:\d+ \?\?\S/.test(marked) ? marked.replaceAll(" ??", " › ") : marked;
}
