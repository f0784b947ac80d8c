// Plays the video that it is given. Space pauses it, and Left and Right skip.
import { basename } from "node:path";
import { app, Efl } from "node-efl";
import { Elm, Emotion } from "node-efl/legacy";

const file = process.argv[2];
if (!file) {
  console.error("Usage: video-player FILE");
  process.exit(2);
}

const SKIP_SECONDS = 5;
const NATURAL = { hintWeight: { x: 0, y: 0 }, hintFill: { x: false, y: false } };

const win = new Efl.Ui.Win(app, { text: basename(file), size: { w: 640, h: 410 } });
const video = new Emotion.Object(win, {
  keepAspect: Emotion.Aspect.KeepBoth,
  bgColor: { r: 0, g: 0, b: 0, a: 255 },
  smoothScale: true,
});
const button = new Elm.Button(win, { ...NATURAL, hintSizeMin: { w: 72, h: 28 } });
const seeker = new Elm.Slider(win, { indicatorShow: false, focusAllow: false });
const time = new Elm.Label(win, NATURAL);
const sound = new Elm.Check(win, { ...NATURAL, text: "Sound", state: true });

const controls = new Efl.Ui.Box(win, {
  orientation: Efl.Ui.LayoutOrientation.Horizontal,
  contentPadding: { padHoriz: 10, padVert: 0 },
  hintWeight: { x: 1, y: 0 },
  hintMargin: { l: 10, r: 10, t: 10, b: 10 },
  children: [button, seeker, time, sound],
});
win.content = new Efl.Ui.Box(win, { children: [video, controls] });
// The keys are the window's, whatever was clicked last.
button.focusAllow = sound.focusAllow = false;

const clock = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

let isDragged = false;
let hasEnded = false;

function showState(): void {
  const { length, play } = video;
  const position = hasEnded ? length : video.playbackPosition;
  button.text = play ? "Pause" : "Play";
  time.text = `${clock(position)} / ${clock(length)}`;
  if (!isDragged) seeker.value = length > 0 ? position / length : 0;
  win.text = `${basename(file)} (${hasEnded ? "ended" : play ? "playing" : "paused"})`;
}

function seek(seconds: number): void {
  hasEnded = false;
  video.playbackPosition = Math.min(Math.max(seconds, 0), video.length);
}

function toggle(): void {
  if (hasEnded) seek(0);
  video.play = !video.play;
  showState();
}

button.on("clicked", toggle);
sound.on("changed", () => (video.mute = !sound.state));
seeker.on("changed", () => seek(seeker.value * video.length));
seeker.on("slider,drag,start", () => (isDragged = true));
seeker.on("slider,drag,stop", () => (isDragged = false));
win.on("key,down", ({ keySym }) => {
  if (keySym === "space") toggle();
  if (keySym === "Left") seek(video.playbackPosition - SKIP_SECONDS);
  if (keySym === "Right") seek(video.playbackPosition + SKIP_SECONDS);
});

video.on("position_update", showState).on("length_change", showState);
video.on("open_done", () => {
  video.play = true;
  showState();
});
video.on("playback_finished", () => {
  hasEnded = true;
  video.play = false;
  showState();
});
video.load(file);
showState();
