import pixelmatch from "pixelmatch";
import { PNG } from "pngjs";

export interface Difference {
  pixels: number;
  /** The topmost pixel that differs. */
  first: { x: number; y: number };
  /** Set when the sizes differ. */
  resized?: string;
  image: Buffer;
}

/** How two screenshots differ, if by more than `tolerance` pixels. Anti-aliasing does not count. */
export function differenceOf(before: Buffer, after: Buffer, tolerance: number): Difference | undefined {
  if (before.equals(after)) return undefined;
  const [old, now] = [PNG.sync.read(before), PNG.sync.read(after)];
  const size = { width: Math.max(old.width, now.width), height: Math.max(old.height, now.height) };
  const padded = (image: PNG) => {
    const canvas = new PNG(size);
    // A colour that no page has, so that a white strip that came or went counts too.
    canvas.data.fill(Buffer.from([255, 0, 255, 255]));
    PNG.bitblt(image, canvas, 0, 0, image.width, image.height, 0, 0);
    return canvas.data;
  };
  const diff = new PNG(size);
  const pixels = pixelmatch(padded(old), padded(now), diff.data, size.width, size.height, { threshold: 0.1 });
  if (pixels <= tolerance) return undefined;

  let index = 0;
  while (diff.data.readUInt32BE(index * 4) !== 0xff0000ff) index++;
  const [was, is] = [old, now].map(({ width, height }) => `${width}×${height}`);
  return {
    pixels,
    first: { x: index % size.width, y: Math.floor(index / size.width) },
    resized: was === is ? undefined : `${was ?? ""} to ${is ?? ""}`,
    image: PNG.sync.write(diff, { filterType: 0, deflateLevel: 3, deflateStrategy: 0 }),
  };
}
