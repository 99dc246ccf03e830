import * as z from "zod";

/** Each does all that the one before it does. */
export const DEPTHS = ["shallow", "standard", "deep", "regression"] as const;
export type Depth = (typeof DEPTHS)[number];

const Share = z.object({ covered: z.int(), total: z.int() });
export type Share = z.infer<typeof Share>;

const FileCoverage = z.object({
  path: z.string(),
  /** Of the changed lines that hold code, and of the branches on them. */
  lines: Share,
  branches: Share,
  /** Of the whole file, in percent. */
  before: z.number().optional(),
  after: z.number().optional(),
});

const Survivor = z.object({
  id: z.string(),
  path: z.string(),
  line: z.int(),
  /** Offsets in the file's text, read with `\n` line ends and no byte-order mark. */
  start: z.int(),
  end: z.int(),
  replacement: z.string(),
});

const Proof = z.object({
  depth: z.object({ level: z.enum(DEPTHS), reason: z.string() }),
  /** The commit that the change was compared with. */
  base: z.string().optional(),
  coverage: z.array(FileCoverage).optional(),
  mutation: z
    .object({
      /** How many mutants ended in each way: `killed`, `survived`, `left` and so on. */
      counts: z.record(z.string(), z.int()),
      /** Those that are reported. */
      survivors: z.array(Survivor),
      durationMs: z.int(),
    })
    .optional(),
});
export type Proof = z.infer<typeof Proof>;

/** The fields that `prove` adds to a report. All are optional. */
export const proveDetails = { proof: Proof.optional() };
