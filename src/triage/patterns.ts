/** A pattern that matches where any of these does. */
export const either = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"));

export const atStart = (...patterns: RegExp[]) => new RegExp(`^(?:${either(...patterns).source})`);
