/** A stretch of a file, as offsets into its decoded text. */
export interface Span {
  start: number;
  end: number;
}

/** A file's decoded text, with the means to turn offsets into lines. */
export class Source {
  readonly #lineStarts = [0];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#lineStarts.push(at + 1);
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** The one-based line that an offset is on. */
  lineAt(offset: number): number {
    let low = 0;
    let high = this.#lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((this.#lineStarts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** The span of whole lines, without the last line end. */
  lineSpan(first: number, last = first): Span {
    return {
      start: this.#lineStarts[first - 1] ?? this.text.length,
      end: (this.#lineStarts[last] ?? this.text.length + 1) - 1,
    };
  }

  line(number: number): string {
    return this.slice(this.lineSpan(number));
  }
}
