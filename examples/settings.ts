// A settings form whose choices of look act at once. Saving prints the choices as JSON.
import { app, appearance, Efl } from "node-efl";
import { Column, confirm, Label, Row } from "node-efl/widgets";

const THEMES = [
  { text: "Follow the system", mode: "system" },
  { text: "Light", mode: "light" },
  { text: "Dark", mode: "dark" },
] as const;
const DEFAULTS = { theme: 0, textSize: 1, volume: 60, sounds: true };
const USUAL_FONT_SIZE = 13;

const win = new Efl.Ui.Win(app, { text: "Settings", size: { w: 440, h: 480 } });

function section(text: string, children: Efl.Ui.Widget[]): Column {
  const card = { gap: 8, padding: 12, background: "card", border: true, radius: 10, children };
  const heading = new Label(win, { text, fontWeight: "bold" });
  return new Column(win, { gap: 6, children: [heading, new Column(win, card)] });
}

function labelled(text: string, control: Efl.Ui.Widget): Efl.Ui.Widget {
  control.hintSizeMin = { w: 180, h: 0 };
  return new Row(win, { gap: 12, children: [new Label(win, { text, grow: 1 }), control] });
}

const theme = new Efl.Ui.RadioBox(win, {
  children: THEMES.map(({ text }, stateValue) => new Efl.Ui.Radio(win, { text, stateValue })),
});
const textSize = new Efl.Ui.SpinButton(win, {
  rangeLimits: { min: 0.5, max: 2 },
  rangeStep: 0.25,
  formatFunc: (scale) => `${(scale * 100).toFixed()} %`,
});
const volume = new Efl.Ui.Slider(win, { rangeLimits: { min: 0, max: 100 }, rangeStep: 5 });
const sounds = new Efl.Ui.Check(win, { text: "Play a sound for new messages" });

function applyLook(): void {
  appearance.mode = THEMES[theme.selectedValue]?.mode ?? "system";
  appearance.fontSize = Math.round(USUAL_FONT_SIZE * textSize.rangeValue);
}

function show(settings: typeof DEFAULTS): void {
  theme.selectedValue = settings.theme;
  textSize.rangeValue = settings.textSize;
  volume.rangeValue = settings.volume;
  sounds.selected = settings.sounds;
  applyLook();
}

function save(): void {
  const settings = {
    theme: THEMES[theme.selectedValue].text,
    textSize: textSize.rangeValue,
    volume: Math.round(volume.rangeValue),
    sounds: sounds.selected,
  };
  console.log(JSON.stringify(settings));
}

async function reset(): Promise<void> {
  const options = { title: "Reset the settings?", ok: "Reset all", cancel: "Keep" };
  if (await confirm(win, "Every setting goes back to its default.", options)) show(DEFAULTS);
}

const buttons = [
  new Efl.Ui.Button(win, { text: "Reset…" }).on("clicked", reset),
  new Efl.Ui.Button(win, { text: "Save", primary: true }).on("clicked", save),
];
win.content = new Column(win, {
  gap: 18,
  padding: 18,
  children: [
    section("Appearance", [theme, labelled("Text size", textSize)]),
    section("Sound", [sounds, labelled("Volume", volume)]),
    new Row(win, { grow: 1, gap: 8, align: "end", justify: "end", children: buttons }),
  ],
});

show(DEFAULTS);
theme.on("value,changed", applyLook);
textSize.on("changed", applyLook);
sounds.on("selected,changed", (selected) => (volume.disabled = !selected));
