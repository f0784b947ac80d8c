import { join } from "node:path";
import { output, temporaryFolder } from "./process";

/** Makes a silent video of 160 by 90 pixels that is red, green and blue, each for that long. */
export async function makeClip(seconds: number): Promise<string> {
  const file = join(temporaryFolder(), "clip.ogv");
  const sources = ["red", "green", "blue"].map(
    (color) => `videotestsrc pattern=${color} num-buffers=${seconds * 10} ! joined.`,
  );
  const format = "video/x-raw,width=160,height=90,framerate=10/1";
  const encoder = "videorate ! theoraenc keyframe-force=1 ! oggmux";
  const pipeline = `${sources.join(" ")} concat name=joined ! ${format} ! ${encoder} ! filesink`;
  await output("gst-launch-1.0", ["--quiet", ...pipeline.split(" "), `location=${file}`]);
  return file;
}

/** Which of the clip's colours `rrggbb` is, allowing for the codec. */
export function colorOfClip(hex: string): string | undefined {
  const strong = [...Buffer.from(hex, "hex")].map((value) =>
    value > 160 ? 1 : value < 80 ? 0 : 2,
  );
  return { "100": "red", "010": "green", "001": "blue", "000": "black" }[strong.join("")];
}
