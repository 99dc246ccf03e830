const CLOSES =
  /\b(?:clos(?:e[sd]?)|fix(?:e[sd])?|resolve[sd]?):?\s+(?:([\w.-]+\/[\w.-]+)?#|https?:\/\/[^\s/]+\/([\w.-]+\/[\w.-]+)\/issues\/)(\d{1,9})\b/gi;
const NOT_PROSE = /```[^]*?(?:```|$)|`[^`\n]*`|<!--[^]*?(?:-->|$)/g;
const MOST_ISSUES = 5;

/** The issues of `repository`, given as `owner/name`, that a pull request's description closes by GitHub's keywords. */
export function closedIssues(description: string, repository: string): number[] {
  const numbers = [...description.replace(NOT_PROSE, " ").matchAll(CLOSES)]
    .filter(([, named, linked]) => (named ?? linked ?? repository).toLowerCase() === repository.toLowerCase())
    .map((match) => Number(match[3]));
  return [...new Set(numbers)].slice(0, MOST_ISSUES);
}
