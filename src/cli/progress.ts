import { terminalText } from "../report/terminal.ts";
import { oneLine, truncate } from "../support/text.ts";

const CLEAR_LINE = "\r\x1b[2K";

/** One line of standard error that is rewritten as work goes on. A pipe or a file gets nothing. */
export function progressLine(stream: NodeJS.WriteStream): { show: (message: string) => void; clear: () => void } {
  const write = (text: string) => {
    if (stream.isTTY && process.env.TERM !== "dumb") stream.write(CLEAR_LINE + text);
  };
  return {
    show: (message) => write(truncate(terminalText(oneLine(message)), (stream.columns || 80) - 1)),
    clear: () => write(""),
  };
}
