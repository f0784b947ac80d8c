/** What widgets need to know of the present look, and how they hear that it has changed. */
import { wrongArgument } from "../../../lib/arguments";
import { stateOf, whenDeleted, type Rgba, type State } from "../../../lib/runtime/extend";
import { elementaryPalette, resolved, type Paint, type Palette } from "./palette";

export interface Look {
  palette: Palette;
  font: string;
  fontSize: number;
  /** False for Elementary's own. */
  isDesigned: boolean;
}

/** What Elementary's theme names wherever it shows text. */
export const THEMES_FONT = { font: "Sans", fontSize: 10 };

let present: Look | undefined;
const followers = new Map<State, () => void>();

export const look = (): Look =>
  (present ??= { ...THEMES_FONT, palette: elementaryPalette(null), isDesigned: false });

export function setLook(next: Look, reloadThemes: () => void): void {
  present = next;
  reloadThemes();
  for (const restyle of followers.values()) restyle();
}

/** Has `restyle` called after each change of the look, for as long as the widget lives. */
export function followLook(widget: object, restyle: () => void): void {
  const state = stateOf(widget)!;
  if (!followers.has(state)) whenDeleted(state, () => followers.delete(state));
  followers.set(state, restyle);
}

/** The present colour of a paint that has been checked. */
export const colorOf = (paint: Paint): Rgba => resolved(paint, look().palette)!;

const isChannel = (value: unknown): boolean =>
  typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= 255;

export function checkPaint(caller: string, name: string, value: unknown): Paint {
  if (typeof value === "string" && resolved(value, look().palette)) return value;
  const { r, g, b, a } = Object(value) as Rgba;
  if ([r, g, b, a].every(isChannel)) return { r, g, b, a };
  throw wrongArgument(caller, name, "a CSS colour, a colour role or { r, g, b, a }", value);
}

/** As EFL's markup and CSS both write it. */
export const hexOf = ({ r, g, b, a }: Rgba): string =>
  `#${[r, g, b, a].map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
