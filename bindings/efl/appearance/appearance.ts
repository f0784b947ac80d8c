import { EventEmitter } from "node:events";
import { join } from "node:path";
import { checkInteger, checkNumber, wrongArgument } from "../../../lib/arguments";
import { PACKAGE_ROOT } from "../../../lib/load/errors";
import { classNamed, finishQuietly, parseColor, type Rgba } from "../../../lib/runtime/extend";
import { followDesktopScale, whenDesktopScaleChanges } from "../session/desktop-scale";
import { accentClasses, lookClasses } from "./color-classes";
import { checkPaint, hexOf, look, setLook, THEMES_FONT } from "./look";
import { native } from "./native";
import { designedPalette, elementaryPalette, type ColorRole } from "./palette";

/** `null` leaves the look to Elementary's own settings. */
export type AppearanceMode = "light" | "dark" | "system" | null;

const MODES: readonly unknown[] = ["light", "dark", "system", null];
const THEME = join(PACKAGE_ROOT, "generated", "theme.edj");
const DESIGNED_FONT_SIZE = 13;
// These would end the family's name in a style or in markup.
const FAMILY = /^[^\0\n\t'"<>=:\\]+$/;

const startElementary = (): void => classNamed("Efl.Ui.Win").start();

/** How this process's windows look. A change shows at once, and writes no file. */
export class Appearance extends EventEmitter<{ changed: [] }> {
  #mode: AppearanceMode = null;
  #accent: string | null = null;
  #font: string | null = null;
  #fontSize: number | null = null;
  #scale: number | null = null;
  #desktopIsDark: boolean | undefined;

  /** @internal */
  constructor() {
    super();
    whenDesktopScaleChanges(() => this.emit("changed"));
    // jest loads node-efl anew for each test file, into a process that an earlier one has restyled.
    if (native.hasSetLook()) this.#apply();
  }

  /** The light look, the dark one, or the one that the desktop prefers. The default is `null`. */
  get mode(): AppearanceMode {
    return this.#mode;
  }

  set mode(mode: AppearanceMode) {
    if (!MODES.includes(mode)) {
      throw wrongArgument("appearance.mode", "value", '"light", "dark", "system" or null', mode);
    }
    if (mode === this.#mode) return;
    this.#mode = mode;
    this.#apply();
  }

  /** The CSS colour of primary buttons, check marks and selections. `null` is the look's own. */
  get accent(): string | null {
    return this.#accent;
  }

  set accent(given: string | Rgba | null) {
    const accent =
      typeof given === "object" && given !== null
        ? hexOf(checkPaint("appearance.accent", "value", given) as Rgba)
        : given;
    if (accent !== null && (typeof accent !== "string" || !parseColor(accent))) {
      throw wrongArgument("appearance.accent", "value", "a CSS colour or null", given);
    }
    if (accent === this.#accent) return;
    this.#accent = accent;
    this.#apply();
  }

  /** The font family of all widgets. `null` is the system's sans-serif font. */
  get font(): string | null {
    return this.#font;
  }

  set font(font: string | null) {
    if (font !== null && (typeof font !== "string" || !FAMILY.test(font))) {
      throw wrongArgument("appearance.font", "value", "the name of a font family or null", font);
    }
    if (font === this.#font) return;
    this.#font = font;
    this.#apply();
  }

  /** The size of ordinary text, in about pixels at a scale of 1. `null` is 13, or 10 with no mode. */
  get fontSize(): number | null {
    return this.#fontSize;
  }

  set fontSize(size: number | null) {
    if (size !== null) checkInteger("appearance.fontSize", "value", size, [4, 100]);
    if (size === this.#fontSize) return;
    this.#fontSize = size;
    this.#apply();
  }

  /** How much larger all widgets are, from 0.5 to 8. `null` is the user's or the desktop's. */
  get scale(): number | null {
    return this.#scale;
  }

  set scale(scale: number | null) {
    if (scale !== null) checkNumber("appearance.scale", "value", scale, [0.5, 8]);
    if (scale === this.#scale) return;
    this.#scale = scale;
    this.#apply();
  }

  /** The scale that is in effect, for a window's size and what a program draws itself. */
  get currentScale(): number {
    startElementary();
    followDesktopScale();
    return native.elementaryScale();
  }

  /** The CSS colour that each role has now, for what a program draws itself. */
  get colors(): Record<ColorRole, string> {
    startElementary();
    const colors = Object.entries(look().palette).map(([role, color]) => [role, hexOf(color)]);
    return Object.fromEntries(colors) as Record<ColorRole, string>;
  }

  #lookName(): "light" | "dark" | null {
    if (this.#mode !== "system") return this.#mode;
    this.#desktopIsDark ??= native.watchDesktopScheme((isDark) => {
      const isNews = isDark !== this.#desktopIsDark && this.#mode === "system";
      this.#desktopIsDark = isDark;
      if (isNews) this.#apply();
    });
    return this.#desktopIsDark ? "dark" : "light";
  }

  #apply(): void {
    startElementary();
    const name = this.#lookName();
    const accent = this.#accent === null ? null : parseColor(this.#accent)!;
    native.restoreColorClasses();
    const palette = name ? designedPalette(name, accent) : elementaryPalette(accent);
    const classes = name ? lookClasses(palette) : accent ? accentClasses(palette) : [];
    for (const [{ r, g, b, a }, names] of classes) {
      for (const each of names.split(/\s+/)) native.setColorClass(each, r, g, b, a);
    }
    const font = this.#font ?? THEMES_FONT.font;
    const fontSize = this.#fontSize ?? (name ? DESIGNED_FONT_SIZE : THEMES_FONT.fontSize);
    native.recolorTexts();
    native.setThemeFont(font, fontSize);
    setLook({ palette, font, fontSize, isDesigned: name !== null }, () => {
      native.setElementaryScale(this.#scale ?? 0);
      native.useTheme(THEME, name !== null);
    });
    finishQuietly();
    this.emit("changed");
  }
}

/** The look of this process's windows. */
export const appearance = new Appearance();
