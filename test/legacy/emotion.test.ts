import { once } from "node:events";
import { Emotion } from "node-efl/legacy";
import { useWindow } from "../api/window";
import { colorOfClip, makeClip } from "../support/clip";
import { colorsOf } from "../support/pixels";
import { eventually } from "../support/process";

const win = useWindow();
let file: string;
beforeAll(async () => void (file = await makeClip(1)));

test("a video opens, shows the frame that it is moved to, and plays to its end", async () => {
  const video = new Emotion.Object(win(), { file, keepAspect: Emotion.Aspect.KeepBoth });
  win().content = video;
  await once(video, "open_done");
  expect(video.length).toBeCloseTo(3, 0);
  expect([video.videoHandled, video.audioHandled]).toEqual([true, false]);

  video.playbackPosition = 2.7;
  await eventually(async () => expect(colorOfClip((await colorsOf(win()))(100, 100))).toBe("blue"));
  expect(video.videoSize).toEqual({ w: 160, h: 90 });
  expect(() => (video.image!.imageSize = { w: 1, h: 1 })).toThrow(/only its video/);

  expect(video.getFileMetaArtwork(`${file}.absent`, Emotion.ArtworkInfo.Image)).toBeNull();

  video.play = true;
  await once(video, "playback_finished");
  expect(video.play).toBe(false);
});

test("a file's extension says whether it may play", () => {
  const mayPlay = (name: string) => Emotion.Object.getExtensionMayPlay(name);
  expect([mayPlay("a.ogv"), mayPlay("a.txt")]).toEqual([true, false]);
});
