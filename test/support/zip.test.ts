import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { UsageError } from "../../src/support/errors.ts";
import { isZip, openZip } from "../../src/support/zip.ts";

const sample = () => Buffer.from(zipSync({ "a.txt": strToU8("one ".repeat(500)), dir: { "b.xml": strToU8("<b/>") } }));

describe("openZip", () => {
  it("gives back what was packed, stored or deflated", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 60_000, size: "max" }), fc.constantFrom(0, 6), (bytes, level) => {
        const [entry] = openZip(zipSync({ file: bytes }, { level }));
        expect(Buffer.compare(entry.bytes(), bytes)).toBe(0);
      }),
      { numRuns: 15 },
    );
  });

  it("lists the wanted files and no folders", () => {
    expect(openZip(sample()).map(({ name }) => name)).toEqual(["a.txt", "dir/b.xml"]);
    expect(openZip(sample(), { wanted: (name) => name.endsWith(".xml") })).toMatchObject([{ size: 4 }]);
  });

  it("refuses a zip past a limit before it inflates anything", () => {
    expect(() => openZip(sample(), { limits: { bytes: 1024 } })).toThrow(/unpacks to more than/);
    expect(() => openZip(sample(), { limits: { entries: 2 } })).toThrow(/more than 2 entries/);
  });

  it("stops at the size that an entry declares", () => {
    const zip = sample();
    zip.writeUInt32LE(10, zip.indexOf("PK\x01\x02") + 24);
    expect(() => openZip(zip)[0].bytes()).toThrow(/damaged/);
  });

  it("names a cut-off zip", () => {
    expect(isZip(sample().subarray(0, 50))).toBe(true);
    expect(() => openZip(sample().subarray(0, 50))).toThrow(/damaged or cut off/);
  });

  it("throws nothing but a usage error, whichever byte is wrong", () => {
    fc.assert(
      fc.property(fc.nat(sample().length - 1), fc.nat(255), (at, byte) => {
        const zip = sample().fill(byte, at, at + 1);
        try {
          for (const entry of openZip(zip)) expect(entry.bytes()).toHaveLength(entry.size);
        } catch (error) {
          expect(error).toBeInstanceOf(UsageError);
        }
      }),
    );
  });
});
