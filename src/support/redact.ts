const MASK = "***";

/** Each pattern's first group is kept and the rest of its match is masked. Repeats are bounded, so time is linear. */
const SECRETS = [
  /()\b(?:gh[pousr]_|github_pat_)[\w.-]{20,2000}/g,
  /()\b(?:sk-ant-|sk-proj-|glpat-|xox[abprs]-|npm_|[sr]k_live_)[\w-]{20,300}/g,
  /()\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g,
  /()\beyJ[\w-]{10,2000}\.eyJ[\w-]{10,4000}\.[\w-]{10,2000}/g,
  /(:\/\/[^\s/:@]{0,200}:)[^\s/@]{1,2000}(?=@)/g,
  /([?&](?:sig|signature|token|access_token|api_?key|X-Amz-Signature)=)[^\s&"']{1,2000}/gi,
  /(\bauthorization["']?: ?["']?(?:bearer|basic|token) )[\w.+/=-]{8,4000}/gi,
  /(-----BEGIN [A-Z ]{0,30}PRIVATE KEY-----)[\sA-Za-z0-9+/=\\]{16,10000}/g,
];

/** Masks tokens, keys and passwords. Call it before text is stored, posted or sent to a model. */
export function redact(text: string): string {
  return SECRETS.reduce((result, pattern) => result.replace(pattern, `$1${MASK}`), text);
}
