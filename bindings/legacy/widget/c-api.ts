/** What all of Elementary's widgets share. */
import {
  listOf,
  NEVER_NULL,
  NULLABLE,
  omit,
  plain,
  same,
  WIDGET,
  type HeaderRules,
} from "../support/c-api";

const WIDGET_ARGUMENT = { ...WIDGET, name: "widget" };
const GIVES_WIDGET = { values: { return: WIDGET } };

export const rules: HeaderRules = {
  classes: {
    "Elm.Object": {
      doc: "What every widget of the legacy API has beyond @Efl.Ui.Widget.",
      kind: "mixin",
      parent: "Efl.Ui.Widget",
      extensions: [
        "Evas.Object",
        "Efl.Text",
        "Efl.Content",
        "Efl.Part",
        "Efl.Ui.Legacy",
        "Elm.Readable",
      ],
      prefix: "elm_object",
      signals: plain("focused unfocused"),
    },
  },
  functions: {
    elm_object_focus_get: { name: "focused_get" },
    elm_object_focus_set: { name: "focused_set" },
    "elm_object_focus_allow_[gs]et": same("Efl.Ui.Widget.focusAllow"),
    "elm_object_focus_move_policy_[gs]et": same("Efl.Ui.Widget.focusMovePolicy"),
    "elm_object_focus_move_policy_automatic_[gs]et": same("Efl.Ui.Widget.focusMovePolicyAutomatic"),
    "elm_object_mirrored_[gs]et": same("Efl.Ui.I18n.mirrored"),
    "elm_object_mirrored_automatic_[gs]et": same("Efl.Ui.I18n.mirroredAutomatic"),
    "elm_object_disabled_[gs]et": same("Efl.Ui.Widget.disabled"),
    "elm_object_style_[gs]et": same("Efl.Ui.Widget.style"),
    "elm_object_scale_[gs]et": same("Efl.Gfx.Entity.scale"),
    "elm_object_access_info_[gs]et": same("Efl.Ui.Widget.accessInfo"),
    elm_object_widget_check: omit("every wrapper knows its class", "`instanceof Efl.Ui.Widget`"),
    "elm_object_event_callback_(add|del)": same("Efl.Object.on"),
    elm_object_focus_custom_chain_get: listOf("Efl.Ui.Widget"),
    elm_object_focus_custom_chain_set: {
      values: { objs: { type: "list<Efl.Ui.Widget>", move: true } },
    },
    "elm_object_focus_custom_chain_(append|prepend)": {
      values: { child: WIDGET, relative_child: { ...WIDGET, nullable: true } },
    },
    elm_object_focus_next_object_set: { values: { next: { ...WIDGET, nullable: true } } },
    elm_object_focus_next_item_set: { values: { next_item: NULLABLE } },
    "elm_object_(focus_next_object|focused_object|parent_widget|top_widget)_get": GIVES_WIDGET,
    elm_object_widget_type_get: { values: { return: NEVER_NULL } },
    elm_object_signal_emit: same("Efl.Layout.Signal.signalEmit"),
    elm_object_signal_callback_add: same("Efl.Layout.Signal.signalCallbackAdd"),
    elm_object_signal_callback_del: same("Efl.Layout.Signal.signalCallbackDel"),
    "elm_object_cursor_([gs]et|unset)": same("Efl.Ui.Widget.cursor"),
    "elm_object_cursor_style_[gs]et": same("Efl.Ui.Widget.cursorStyle"),
    "elm_object_cursor_theme_search_enabled_[gs]et": same("Efl.Ui.Widget.cursorThemeSearchEnabled"),
    elm_object_scroll_hold_push: same("Efl.Ui.Widget.scrollHoldPush"),
    elm_object_scroll_hold_pop: same("Efl.Ui.Widget.scrollHoldPop"),
    elm_object_scroll_freeze_push: same("Efl.Ui.Widget.scrollFreezePush"),
    elm_object_scroll_freeze_pop: same("Efl.Ui.Widget.scrollFreezePop"),
    "elm_object_text_[gs]et": same("Elm.Object.text"),
    "elm_object_content_([gs]et|unset)": same("Elm.Object.content"),
    "node_efl_elm_object_(markup|content)_([gs]et|unset)": { hidden: true },
    "node_efl_elm_object_(window_focus_note|tooltip_prepare|end_without_.*)": { hidden: true },
    "node_efl_evas_object_(expand_and_fill|fill_from_align|child_align_from_fill)": {
      hidden: true,
    },
    node_efl_elm_object_content_set: { values: { content: NULLABLE } },
    elm_object_part_text_get: { name: "part_markup_get" },
    elm_object_part_text_set: {
      name: "part_markup_set",
      note: "It takes markup. For plain text, use `part(name).text`.",
      values: { text: { name: "markup" } },
    },
    "elm_object_(tooltip_)?domain_translatable_(part_)?text_set": {
      note: "The translation is shown as markup.",
      values: { domain: NULLABLE },
    },
    elm_object_domain_part_text_translatable_set: { values: { domain: NULLABLE } },
    elm_object_tooltip_text_set: {
      name: "tooltip_markup_set",
      note: "It takes markup. For plain text, use `tooltipText`.",
      values: { text: { name: "markup" } },
    },
    elm_object_tooltip_content_cb_set: {
      name: "set_tooltip_content",
      method: true,
      values: {
        func: { name: "make", callback: { obj: WIDGET_ARGUMENT } },
      },
    },
    elm_object_tooltip_window_mode_set: { falseIsFine: true, values: { disable: { name: "own" } } },
    // The plain names belong to members of a scroller and of a window.
    elm_object_scroll_hold_get: { name: "scroll_hold_count_get" },
    elm_object_scroll_freeze_get: { name: "scroll_freeze_count_get" },
    elm_object_focus_highlight_style_get: { name: "highlight_style_get" },
    elm_object_focus_highlight_style_set: { name: "highlight_style_set" },
    elm_object_name_find: same("Efl.Object.nameFind"),
  },
};
