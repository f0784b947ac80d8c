/** What EFL's classes are to a screen reader, beyond their `role`. */
import type { Efl } from "#generated/efl";
import { middleOf, type Describers, type Description, type Inside } from "./accessible";

type Entry = Efl.Ui.Widget & { text?: string; password?: boolean; singleLine?: boolean };

function range(widget: Efl.Ui.RangeDisplay): Description {
  const { min, max } = widget.rangeLimits;
  return { value: { now: widget.rangeValue, min, max } };
}

const withArrows = ({ geometry }: Efl.Ui.Widget): Description => ({
  role: "group",
  nameOf: ({ area }) => (area.x < middleOf(geometry).x ? "Previous" : "Next"),
});

const withItems = (_: unknown, inside: Inside): Description => ({ parts: inside.items() });

export const describers: Describers = {
  "Efl.Ui.Win": (window: Efl.Ui.Win) => ({ role: "window", name: window.text ?? "" }),
  "Efl.Ui.Popup": (_, { texts }) => ({ role: "dialog", name: texts[0]?.text ?? "" }),
  "Efl.Ui.Frame": (frame: Efl.Ui.Frame, { texts }) => ({
    name: texts.length > 0 ? (frame.text ?? "") : "",
  }),
  "Efl.Ui.Check": (check: Efl.Ui.Check) => ({ checked: check.selected }),
  "Efl.Ui.Progressbar": range,
  "Efl.Ui.Slider": range,
  "Efl.Ui.Spin": (spin: Efl.Ui.Spin) => ({ role: "spinbutton", ...range(spin) }),
  "Efl.Ui.Slider_Interval": ({ intervalValue, rangeLimits }: Efl.Ui.SliderInterval) => ({
    value: { now: intervalValue.from, ...rangeLimits },
    description: `${intervalValue.from} – ${intervalValue.to}`,
  }),
  "Efl.Ui.Calendar": withArrows,
  // The locale decides the order of their fields.
  "Efl.Ui.Datepicker": () => ({
    role: "group",
    nameOf: ({ value }) => (value?.max === 12 ? "Month" : (value?.max ?? 0) <= 31 ? "Day" : "Year"),
  }),
  "Efl.Ui.Timepicker": () => ({
    role: "group",
    nameOf: ({ value }) => (value?.max === 59 ? "Minute" : "Hour"),
  }),
  "Efl.Ui.Radio_Group_Impl": () => ({ role: "group" }),
  "Efl.Ui.Textbox": (box: Efl.Ui.Textbox) => {
    const { editable, multiline, password, text: content } = box;
    // EFL counts code points.
    const end = [...content.slice(0, 2 * box.mainCursor.position)]
      .slice(0, box.mainCursor.position)
      .join("").length;
    const text = { content, editable, multiline, password, selection: { start: end, end } };
    return editable ? { role: "textbox", text } : { role: "text", name: password ? "" : content };
  },
  "Efl.Ui.Collection": () => ({ role: "listbox" }),
  "Efl.Ui.Collection_View": () => ({ role: "listbox" }),
  "Efl.Ui.Item": (item: Efl.Ui.Item) => ({ role: "option", selected: item.selected }),
  "Efl.Ui.Separator": () => ({ role: undefined }),
  "Efl.Ui.Tab_Bar": () => ({ role: "tablist" }),
  "Efl.Ui.Tab_Bar_Default_Item": () => ({ role: "tab" }),
};

/** For legacy widgets, whose classes are known only once `node-efl/legacy` is loaded. */
export const legacyDescribers: Describers = {
  listbox: withItems,
  group: (widget: Efl.Ui.Widget) =>
    /date editor|calendar|color chooser/.test(Reflect.get(widget, "roleName") as string)
      ? withArrows(widget)
      : {},
  toolbar: (_, inside) => ({
    parts: inside
      .items()
      .map((item) => ({ ...item, role: "button", selected: item.selected || undefined })),
  }),
  // It is the menu itself that has this role. Its highlighted item is the one with the keyboard.
  menuitem: (_, inside) => {
    const parts = inside.items();
    for (let level = parts; ;) {
      const item = level.find(({ selected }) => selected);
      if (!item) return { role: "menu", parts };
      item.focused = !item.children.some(({ selected }) => selected);
      level = item.children;
    }
  },
  textbox: ({ text = "", password, singleLine }: Entry) => ({
    text: { content: text, editable: true, password, multiline: !singleLine },
  }),
  slider: legacyRange,
  spinbutton: legacyRange,
};

function legacyRange(widget: {
  value?: number;
  minMax?: { min: number; max: number };
}): Description {
  const { value: now, minMax } = widget;
  return now !== undefined && minMax ? { value: { now, ...minMax } } : {};
}
