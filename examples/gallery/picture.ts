import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { useLayoutEffect, useState } from "react";

const SIDE = 128;

/** A portable pixmap of rings. */
function rings(): Buffer {
  const pixels = Buffer.alloc(SIDE * SIDE * 3);
  for (let i = 0; i < SIDE * SIDE; i++) {
    const [x, y] = [i % SIDE, Math.floor(i / SIDE)];
    const wave = 0.65 + 0.35 * Math.cos(Math.hypot(x - SIDE / 2, y - SIDE / 2) / 4);
    pixels.set([2 * x * wave, 140 * wave, 2 * (SIDE - 1 - y) * wave], i * 3);
  }
  return Buffer.concat([Buffer.from(`P6\n${SIDE} ${SIDE}\n255\n`), pixels]);
}

/** The path of a picture that exists for as long as the page is open. */
export function usePicture(): string | undefined {
  const [file, setFile] = useState<string>();
  useLayoutEffect(() => {
    const folder = mkdtempSync(join(tmpdir(), "gallery-"));
    writeFileSync(join(folder, "rings.ppm"), rings());
    setFile(join(folder, "rings.ppm"));
    return () => rmSync(folder, { recursive: true });
  }, []);
  return file;
}
