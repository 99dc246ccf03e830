import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { redact } from "../../src/support/redact.ts";

const RANDOM = "a1B2".repeat(10);

describe("redact", () => {
  it.each([
    ...[
      "ghp_",
      "ghs_",
      "github_pat_",
      "sk-ant-",
      "sk-",
      "glpat-",
      "xoxb-",
      "npm_",
      "hf_",
      "AIza",
      "sk_live_",
      "rk_test_",
    ].map((prefix) => [`use ${prefix}${RANDOM} now`, "use *** now"]),
    [`AKIA${"A1".repeat(8)}`, "***"],
    [`eyJ${RANDOM}.eyJ${RANDOM}.${RANDOM}`, "***"],
    [`id: eyJ${RANDOM}.eyJ${RANDOM}.${RANDOM}`, "id: ***"],
    [`SG.${RANDOM.slice(0, 22)}.${RANDOM}`, "***"],
    ["GET /me?access_token=abc&page=2", "GET /me?access_token=***&page=2"],
    [`https://discord.com/api/webhooks/1/${RANDOM}`, "https://discord.com/api/webhooks/***"],
    [`https://hooks.slack.com/services/T1/B1/${RANDOM}`, "https://hooks.slack.com/services/***"],
    ['{"authorization": "token abcdefgh"}', '{"authorization": "token ***"}'],
    ["{'Authorization':'Basic abcdefgh'}", "{'Authorization':'Basic ***'}"],
    [`sent Bearer abc${RANDOM}`, "sent Bearer ***"],
    [`Cookie: session=${RANDOM}`, "Cookie: session=***"],
    [`{"cookie":"session=${RANDOM}"}`, '{"cookie":"session=***"}'],
    ["APIKEY=hunter2", "APIKEY=***"],
    ['API_KEY="hunter2"', 'API_KEY="***"'],
    [`Password: ${RANDOM}, apiKey = '${RANDOM}'`, "Password: ***, apiKey = '***'"],
    ["postgres://shop:p@ss@db:5432/shop", "postgres://shop:***@db:5432/shop"],
    [`https://${RANDOM}@example.com/a.git`, "https://***@example.com/a.git"],
    ["https://example.com/log?se=2026&sig=a%2Fb&sp=r", "https://example.com/log?se=2026&sig=***&sp=r"],
    [`Authorization: Basic ${RANDOM}==`, "Authorization: Basic ***"],
    [`set-cookie: session=${RANDOM}; Path=/`, "set-cookie: session=***; Path=/"],
    ["DB_PASSWORD=hunter2 ./migrate", "DB_PASSWORD=*** ./migrate"],
    ["login --password hunter2", "login --password ***"],
    ["Server=db;Password=hunter2;", "Server=db;Password=***;"],
    [`{"client_secret": "${RANDOM}"}`, '{"client_secret": "***"}'],
    [`-----BEGIN RSA PRIVATE KEY-----\n${RANDOM}\n-----END`, "-----BEGIN RSA PRIVATE KEY-----***-----END"],
  ])("masks %s", (text, masked) => {
    expect(redact(text)).toBe(masked);
    expect(redact(masked)).toBe(masked);
  });

  it.each([
    "const token = readNextToken(source);",
    "password: z.string().min(8)",
    "GITHUB_TOKEN=${{ secrets.GITHUB_TOKEN }}",
    "SyntaxError: Unexpected token: punc",
    "https://example.com:8080/@shop/cart",
    "ssh://git@example.com/shop.git",
    "npm_config_user_agent_and_more_words",
    `digest: ${RANDOM}`,
    "Bearer authentication-is-not-configured",
    `commit ${"ab12".repeat(10)}`,
  ])("leaves %s", (text) => {
    expect(redact(text)).toBe(text);
  });

  it("masks a token whatever stands around it", () => {
    fc.assert(
      fc.property(fc.string(), fc.string(), (before, after) => {
        expect(redact(`${before}ghp_${RANDOM}${after}`)).not.toContain(RANDOM);
      }),
    );
  });
});
