/** The colours of the two looks, by what they are for. */
import { parseColor, type Rgba } from "../../../lib/runtime/extend";
import { colorOfClass } from "./native";

/** What a colour of the present look is for. A widget that is given one follows the look. */
export type ColorRole =
  | "window"
  | "view"
  | "card"
  | "control"
  | "border"
  | "selection"
  | "accent"
  | "onAccent"
  | "text"
  | "muted"
  | "link"
  | "danger"
  | "warning"
  | "success";

export type Palette = Readonly<Record<ColorRole, Rgba>>;

const LEAST_CONTRAST = 4.6;
const opaque = (rgb: number): Rgba => ({ r: rgb >> 16, g: (rgb >> 8) & 255, b: rgb & 255, a: 255 });
const [BLACK, WHITE, BLUE] = [0x000000, 0xffffff, 0x1c6fd6].map(opaque);

const GROUNDS = {
  light: { window: 0xf6f6f7, view: 0xffffff, card: 0xffffff, control: 0xe6e6e9, border: 0xd5d5da },
  dark: { window: 0x232327, view: 0x1b1b1e, card: 0x2f2f34, control: 0x3c3c42, border: 0x46464d },
};
const INKS = {
  light: {
    text: 0x202024,
    muted: 0x62626b,
    danger: 0xc01c28,
    warning: 0x8f5300,
    success: 0x15793f,
  },
  dark: { text: 0xf2f2f4, muted: 0xababb4, danger: 0xff8a80, warning: 0xf5c54a, success: 0x7ee2a2 },
};

/** `share` of the way from one colour to the other. */
export function mix(from: Rgba, to: Rgba, share: number): Rgba {
  const channel = (name: keyof Rgba): number =>
    Math.round(from[name] + (to[name] - from[name]) * share);
  return { r: channel("r"), g: channel("g"), b: channel("b"), a: channel("a") };
}

function luminance({ r, g, b }: Rgba): number {
  const linear = (value: number): number =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b);
}

/** As WCAG defines it. */
function contrast(one: Rgba, other: Rgba): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a / b, b / a);
}

/** The colour, moved towards black or white until it can be read on each ground. */
export function legible(color: Rgba, grounds: readonly Rgba[]): Rgba {
  const extreme = contrast(grounds[0], BLACK) > contrast(grounds[0], WHITE) ? BLACK : WHITE;
  for (let percent = 0; percent < 100; percent += 2) {
    const moved = mix(color, extreme, percent / 100);
    if (grounds.every((ground) => contrast(moved, ground) >= LEAST_CONTRAST)) return moved;
  }
  return extreme;
}

type Basics = Omit<Palette, "selection" | "accent" | "onAccent" | "link">;

function completed(basics: Basics, given: Rgba): Palette {
  const { window, view, card, control } = basics;
  const solid = { ...given, a: 255 };
  const onAccent = contrast(solid, WHITE) >= 3 ? WHITE : BLACK;
  const accent = legible(solid, [onAccent]);
  const selection = mix(view, accent, luminance(view) > 0.5 ? 0.17 : 0.36);
  const ink = (color: Rgba): Rgba => legible(color, [window, view, card, control, selection]);
  return {
    ...basics,
    selection,
    accent,
    onAccent,
    link: ink(solid),
    muted: ink(basics.muted),
    danger: ink(basics.danger),
    warning: ink(basics.warning),
    success: ink(basics.success),
  };
}

function basicsOf(look: "light" | "dark"): Basics {
  const colors = Object.entries({ ...GROUNDS[look], ...INKS[look] });
  return Object.fromEntries(colors.map(([role, rgb]) => [role, opaque(rgb)])) as Basics;
}

export const designedPalette = (look: "light" | "dark", accent: Rgba | null): Palette =>
  completed(basicsOf(look), accent ?? BLUE);

/** The nearest that Elementary's own palette has. The numbers are those of its default theme. */
export function elementaryPalette(accent: Rgba | null): Palette {
  const read = (name: string, rgb: number): Rgba => colorOfClass(name) ?? opaque(rgb);
  const window = read(":bg", 0x404040);
  const basics = {
    ...basicsOf(luminance(window) > 0.2 ? "light" : "dark"),
    window,
    view: read(":bg-dim", 0x303030),
    card: read(":bg-alt", 0x383838),
    control: read(":bg-high", 0x505050),
    border: read(":bg-higher", 0x606060),
    text: read(":fg-higher", 0xdcdcdc),
  };
  return completed(basics, accent ?? read(":selected", 0x3399ff));
}

/** A role of the palette, a CSS colour, or channels from 0 to 255 with straight alpha. */
export type Paint = ColorRole | (string & {}) | Rgba;

/** Undefined for a string that is no colour. */
export function resolved(paint: Paint, palette: Palette): Rgba | undefined {
  if (typeof paint !== "string") return paint;
  return Object.hasOwn(palette, paint) ? palette[paint as ColorRole] : parseColor(paint);
}
