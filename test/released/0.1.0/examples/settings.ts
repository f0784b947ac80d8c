// A settings form. Saving prints the choices as JSON.
import { app, Efl } from "node-efl";

const { Horizontal } = Efl.Ui.LayoutOrientation;
const { Positive, Negative } = Efl.Ui.AlertPopupButton;

const THEMES = ["Follow the system", "Light", "Dark"];
const DEFAULTS = { theme: 0, textSize: 1, volume: 60, sounds: true };

const margin = (size: number) => ({ l: size, r: size, t: size, b: size });
/** Takes the full width, and only the height that it needs. */
const ROW = { hintWeight: { x: 1, y: 0 } };

const win = new Efl.Ui.Win(app, { text: "Settings", size: { w: 420, h: 400 } });
const tabs = new Efl.Ui.TabPager(win);

function addPage(title: string, sections: Record<string, Efl.Ui.Widget>): Efl.Ui.TabPage {
  const page = new Efl.Ui.TabPage(tabs);
  page.tabBarItem.text = title;
  page.content = new Efl.Ui.Box(page, {
    contentAlign: { alignHoriz: 0.5, alignVert: 0 },
    children: Object.entries(sections).map(
      ([text, content]) => new Efl.Ui.Frame(page, { ...ROW, text, content, hintMargin: margin(6) }),
    ),
  });
  tabs.packEnd(page);
  return page;
}

const theme = new Efl.Ui.RadioBox(win, {
  children: THEMES.map((text, stateValue) => new Efl.Ui.Radio(win, { text, stateValue })),
});
const textSize = new Efl.Ui.SpinButton(win, {
  rangeLimits: { min: 0.5, max: 2 },
  rangeStep: 0.25,
  formatFunc: (scale) => `${(scale * 100).toFixed()} %`,
});
const appearance = addPage("Appearance", { Theme: theme, "Text size": textSize });

const volume = new Efl.Ui.Slider(win, { rangeLimits: { min: 0, max: 100 }, rangeStep: 5 });
const sounds = new Efl.Ui.Check(win, { text: "Play a sound for new messages" });
sounds.on("selected,changed", (selected) => (volume.disabled = !selected));
addPage("Sound", { Notifications: sounds, Volume: volume });

function show(settings: typeof DEFAULTS): void {
  theme.selectedValue = settings.theme;
  textSize.rangeValue = settings.textSize;
  volume.rangeValue = settings.volume;
  sounds.selected = settings.sounds;
}

function save(): void {
  const settings = {
    theme: THEMES[theme.selectedValue],
    textSize: textSize.rangeValue,
    volume: Math.round(volume.rangeValue),
    sounds: sounds.selected,
  };
  console.log(JSON.stringify(settings));
}

function confirmReset(): void {
  const popup = new Efl.Ui.AlertPopup(win, {
    scrollableText: "Every setting goes back to its default.",
    hintSizeMin: { w: 280, h: 130 },
  });
  // The default theme lets what is behind show through the text.
  popup.part("background").color = { r: 48, g: 48, b: 48, a: 255 };
  popup.part("title").text = "Reset the settings?";
  popup.setButton(Positive, { text: "Reset all" });
  popup.setButton(Negative, { text: "Keep" });
  popup.on("button,clicked", ({ buttonType }) => {
    if (buttonType === Positive) show(DEFAULTS);
    popup.delete();
  });
}

function button(text: string, action: () => void): Efl.Ui.Button {
  const hints = { hintWeight: { x: 0, y: 0 }, hintSizeMin: { w: 96, h: 30 } };
  return new Efl.Ui.Button(win, { ...hints, text }).on("clicked", action);
}

const buttons = new Efl.Ui.Box(win, {
  ...ROW,
  orientation: Horizontal,
  contentAlign: { alignHoriz: 1, alignVert: 0.5 },
  contentPadding: { padHoriz: 8, padVert: 0 },
  hintMargin: margin(8),
  children: [button("Reset…", confirmReset), button("Save", save)],
});
win.content = new Efl.Ui.Box(win, { children: [tabs, buttons] });

appearance.tabBarItem.selected = true;
show(DEFAULTS);
