import { Inflate } from "fflate";
import { sum } from "./collections.ts";
import { UsageError } from "./errors.ts";

const MB = 2 ** 20;

export interface ZipLimits {
  entries: number;
  /** Of all wanted entries together, once inflated. */
  bytes: number;
}

const ZIP_LIMITS: ZipLimits = { entries: 20_000, bytes: 1024 * MB };

export interface ZipEntry {
  /** As the archive gives it, with forward slashes. It is not safe to use as a path. */
  name: string;
  size: number;
  /** Inflates piece by piece, and never past `size`. */
  chunks: () => Generator<Uint8Array>;
  bytes: () => Uint8Array;
}

/** Where an entry's bytes are, as the archive's directory states it. */
interface Listing {
  name: string;
  isEncrypted: boolean;
  method: number;
  size: number;
  packedSize: number;
  offset: number;
}

const SIGNATURE = { entry: "PK\x03\x04", end: "PK\x05\x06", end64: "PK\x06\x06" };
const METHOD = { stored: 0, deflated: 8 };
const IN_ZIP64_FIELD = 0xffffffff;
/** Deflate packs about 1,000 to 1 at best, so one step inflates to 16 MB at most. */
const STEP = 16 * 1024;

export function isZip(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  return start === SIGNATURE.entry || start === SIGNATURE.end;
}

/** The wanted files of a zip, not yet inflated. A damaged zip, or one past a limit, throws a `UsageError`. */
export function openZip(
  bytes: Uint8Array,
  { wanted = () => true, limits }: { wanted?: (name: string) => boolean; limits?: Partial<ZipLimits> } = {},
): ZipEntry[] {
  const most = { ...ZIP_LIMITS, ...limits };
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const listings = readDirectory(zip, most.entries).filter(({ name }) => !name.endsWith("/") && wanted(name));
  if (sum(listings.map(({ size }) => size)) > most.bytes) {
    throw new UsageError(`The zip unpacks to more than ${most.bytes / MB} MB`, "Unpack it and name the files you need");
  }
  return listings.map((listing) => ({
    name: listing.name,
    size: listing.size,
    chunks: () => inflate(zip, listing),
    bytes: () => Buffer.concat([...inflate(zip, listing)]),
  }));
}

const damaged = () => new UsageError("The zip is damaged or cut off", "Download it again");

// fflate's own readers either inflate an entry whole or guess where it ends, so the directory is read here.
function readDirectory(zip: Buffer, maxEntries: number): Listing[] {
  try {
    const { count, start } = locateDirectory(zip);
    if (count > maxEntries) {
      throw new UsageError(`The zip has more than ${maxEntries} entries`, "Unpack it and name the files you need");
    }
    const listings: Listing[] = [];
    for (let at = start; listings.length < count;) {
      const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
      const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
      const widen = zip64Fields(zip.subarray(nameEnd, extraEnd));
      listings.push({
        name: zip.toString("utf8", at + 46, nameEnd).replaceAll("\\", "/"),
        isEncrypted: (zip.readUInt16LE(at + 8) & 1) === 1,
        method: zip.readUInt16LE(at + 10),
        size: widen(zip.readUInt32LE(at + 24)),
        packedSize: widen(zip.readUInt32LE(at + 20)),
        offset: widen(zip.readUInt32LE(at + 42)),
      });
      at = extraEnd + zip.readUInt16LE(at + 32);
    }
    return listings;
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
}

function locateDirectory(zip: Buffer): { count: number; start: number } {
  const end = zip.lastIndexOf(SIGNATURE.end, undefined, "latin1");
  const count = zip.readUInt16LE(end < 0 ? end : end + 10);
  const start = zip.readUInt32LE(end + 16);
  if (count !== 0xffff && start !== IN_ZIP64_FIELD) return { count, start };
  const end64 = zip.lastIndexOf(SIGNATURE.end64, end, "latin1");
  if (end64 < 0) throw damaged();
  return { count: Number(zip.readBigUInt64LE(end64 + 32)), start: Number(zip.readBigUInt64LE(end64 + 48)) };
}

/** Gives each value back, or where it is the marker for "too large", the next value of the Zip64 field. */
function zip64Fields(extra: Buffer): (value: number) => number {
  let at = 0;
  while (at + 4 <= extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  let next = 0;
  return (value) => (value === IN_ZIP64_FIELD ? Number(extra.readBigUInt64LE(at + 4 + 8 * next++)) : value);
}

function* inflate(zip: Buffer, { isEncrypted, method, size, packedSize, offset }: Listing): Generator<Uint8Array> {
  if (isEncrypted || (method !== METHOD.stored && method !== METHOD.deflated)) {
    throw new UsageError("The zip is encrypted, or packed with a method other than deflate", "Unpack it first");
  }
  if (offset + 30 > zip.length) throw damaged();
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  const ready: Uint8Array[] = [];
  const collect = (chunk: Uint8Array) => void ready.push(chunk);
  const inflater = method === METHOD.deflated ? new Inflate(collect) : { push: collect };
  let left = size;
  for (let at = 0; at < packed.length; at += STEP) {
    try {
      inflater.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    } catch {
      throw damaged();
    }
    for (const chunk of ready.splice(0)) {
      left -= chunk.length;
      if (left < 0) throw damaged();
      yield chunk;
    }
  }
  if (left > 0) throw damaged();
}
