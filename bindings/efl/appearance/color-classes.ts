/** Gives the colour classes of Elementary's theme their colours from a palette. */
import type { Rgba } from "../../../lib/runtime/extend";
import { legible, mix, type Palette } from "./palette";

/** Each entry has a colour, and the names of its classes with white space between them. */
type Table = [color: Rgba, classes: string][];

const faded = (color: Rgba, a: number): Rgba => ({ ...color, a });
const BLACK = { r: 0, g: 0, b: 0, a: 255 };

export function accentClasses({ accent }: Palette): Table {
  return [
    [accent, ":selected"],
    [faded(accent, 25), ":selected-light"],
    [faded(accent, 90), ":selected-medium"],
    [faded(accent, 192), ":selected-heavy"],
  ];
}

function groundClasses(palette: Palette): Table {
  const { window, view, card, control, border, selection, accent, text } = palette;
  return [
    [window, ":bg :bg-medium :bg-dark :bg-dark-alt :bg-semi :bg-trans"],
    [mix(view, text, 0.025), ":bg-alt :bg-alt-dark :bg-alt-light"],
    [view, "/bg-alt/normal/list /bg-alt/normal/list/item"],
    [view, ":bg-dim :bg-dimmer :bg-dimmest :bg-darkest /bg/normal/list /bg/normal/text-gutter"],
    [card, "/bg/normal/popup /bg/normal/frame /bg/normal/tooltip /bg/normal/ctxpopup"],
    // A menu has no border to set it off from a list below it.
    [mix(card, text, 0.025), "/bg/normal/menu/base /bg/normal/hoversel/menu"],
    [
      control,
      `:bg-high :bg-higher /bg/normal/button /bg/selected/toolbar/base /bg/selected/menu/item
      /bg/selected/menu/item/base /bg/selected/hoversel/item /bg/normal/list/group
      /bg/normal/spinner/base /bg/normal/progress/base /bg/normal/calendar/day/today
      /bg/normal/multibuttonentry/button /bg/normal/actionslider/base /bg/normal/naviframe/top`,
    ],
    [control, "/bg/normal/toggle/base"],
    // The theme halves the brightness of its side texts.
    [text.r > view.r ? BLACK : view, "/bg/normal/diskselector"],
    [faded(control, 0), ":bg-dark-invisible /bg/normal/toolbar"],
    [mix(control, text, 0.05), "/bg/hover/button"],
    [mix(control, text, 0.14), "/bg/pressed/button /bg/pressed/multibuttonentry/button"],
    [mix(control, window, 0.5), "/bg/disabled/button"],
    [
      border,
      `/fg/normal/separator /fg/normal/frame/separator /fg/normal/toolbar/separator
      /bg/normal/outline /bg/normal/slider/base :bg-highest`,
    ],
    [mix(view, text, 0.45), "/bg/normal/check/outline"],
    [faded(text, 90), "/fg/normal/scroller/bar"],
    [
      selection,
      `/bg/selected /bg/selected/calendar/day /bg/pressed/segmentcontrol/item
      /bg/pressed/actionslider/button /bg/normal/actionslider/bar`,
    ],
    [mix(control, accent, 0.3), "/fg/normal/progress/bar"],
    [accent, "/fg/normal/slider/knob /fg/pressed/slider/knob"],
    [faded(accent, 170), "/bg/selected/focus/hilight"],
    [faded(BLACK, 72), ":shadow :shadow-selected :shadow-disabled"],
    [faded(BLACK, 0), "/shadow/normal/scroller"],
    [faded(BLACK, 70), ":dim :dim-dark"],
  ];
}

function textClasses(palette: Palette): Table {
  const { text, muted, link, onAccent, danger, warning, success, view, window, control } = palette;
  const ink = (r: number, g: number, b: number): Rgba =>
    legible({ r, g, b, a: 255 }, [view, window, control]);
  const disabled = `button button-anchor entry/text entry/text/guide list/group flipselector/up
    flipselector/down actionslider actionslider/button hoversel/button hoversel/selector
    hoversel/item combobox/button combobox/selector spinner/arrow spinner/text text-gutter`;
  return [
    [
      text,
      `:fg :fg-prehigh :fg-high :fg-higher :fg-light /fg/normal/button /fg/normal/check/text
      /fg/normal/frame/title /fg/normal/progress/text`,
    ],
    [
      muted,
      `:fg-dim /fg/disabled /fg-alt/disabled /fg/normal/entry/text/guide /fg/normal/text-name
      /fg/normal/multibuttonentry/text/guide /fg/normal/calendar/day/disabled /fg/normal/list/toggle
      /fg/normal/dayselector/weekend /fg/normal/text-subtle /fg/normal/text-ignored`,
    ],
    [muted, disabled.replace(/\S+/g, "/fg/disabled/$&")],
    [
      link,
      `/fg/normal/entry/anchor /fg/normal/text-link /fg/normal/text-standout /fg/normal/text-info
      /fg/normal/text-type /fg/normal/text-preedit /fg/normal/button-anchor /fg/normal/toggle/text/on
      /fg/normal/index/base/text /fg/normal/calendar/day/checked /fg/normal/calendar/day/holiday
      /fg/normal/calendar/day/weekend1 /fg/normal/calendar/day/weekend2 :class :todo`,
    ],
    [onAccent, "/fg/selected/check/mark"],
    [danger, ":selected4 :keyword"],
    [warning, ":selected-alt :match :number :note"],
    [success, ":selected2 :selected6 :success"],
    [ink(153, 51, 255), ":selected5 :selected3"],
    [ink(51, 153, 153), ":comment"],
  ];
}

export const lookClasses = (palette: Palette): Table => [
  ...accentClasses(palette),
  ...groundClasses(palette),
  ...textClasses(palette),
];
