import { plain, same, widget, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Scrollable": {
      doc: "What the widgets of the legacy API that scroll have in common. Of its events, each widget sends those that it needs; @Elm.Scroller sends all.",
      kind: "mixin",
      parent: "Efl.Ui.Widget",
      prefix: "elm_scroller",
      signals: plain(`scroll scroll,anim,start scroll,anim,stop scroll,drag,start scroll,drag,stop
        scroll,page,changed edge,left edge,right edge,top edge,bottom
        hbar,drag hbar,press hbar,unpress vbar,drag vbar,press vbar,unpress`),
    },
    "Elm.Scroller": widget("elm_scroller", "Shows a part of content that is larger than itself.", {
      extensions: ["Elm.Scrollable"],
      signals: plain("scroll,left scroll,right scroll,up scroll,down"),
    }),
  },
  types: { Elm_Scroller_Movement_Block: { flags: true } },
  functions: {
    "elm_scroller_(?!add$|custom_|page_scroll_limit|propagate_).*": { class: "Elm.Scrollable" },
    // These need a layout, which not every widget that scrolls is.
    "elm_scroller_propagate_events_[gs]et": { class: "Elm.Scroller" },
    elm_scroller_propagate_events_get: { name: "content_events_propagate_get" },
    elm_scroller_propagate_events_set: { name: "content_events_propagate_set" },
    "elm_scroller_(page_size|page_relative|step_size)_set": { values: { "*": { min: 0 } } },
    // `loop` is the main loop.
    elm_scroller_loop_get: { name: "scroll_loop_get" },
    elm_scroller_loop_set: { name: "scroll_loop_set" },
    // Deprecated.
    elm_scroller_custom_widget_base_theme_set: same("Efl.Ui.LayoutBase.theme"),
  },
};
