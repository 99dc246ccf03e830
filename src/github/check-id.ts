/** What one of our check runs is about. Two pull requests can share a commit, so the number is part of it. */
export interface CheckId {
  /** The command whose result it holds. */
  producer: string;
  /** Zero for a commit outside any pull request. */
  number: number;
  byApp: boolean;
}

export function externalId({ producer, number, byApp }: CheckId): string {
  return `assay:1:${byApp ? "app" : "action"}:${producer}:${number}`;
}

export function parseExternalId(text: string | null | undefined): CheckId | undefined {
  const [, door, producer, number] = /^assay:1:(app|action):([a-z-]+):(\d{1,10})$/.exec(text ?? "") ?? [];
  return producer ? { producer, number: Number(number), byApp: door === "app" } : undefined;
}
