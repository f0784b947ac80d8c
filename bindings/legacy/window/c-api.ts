import {
  NEVER_NULL,
  NULLABLE,
  omit,
  plain,
  same,
  widget,
  type HeaderRules,
} from "../support/c-api";

const win = (member: string) => same(`Efl.Ui.Win.${member}`);

/** `elm_win_x_y` with its getter and setter is `Efl.Ui.Win.xY`. */
const inherited = (names: string) =>
  Object.fromEntries(names.split(/\s+/).map((name) => [`elm_win_${name}(_[gs]et)?`, win(name)]));
const NEW_WINDOW = same("Elm.Win.constructor");

export const rules: HeaderRules = {
  classes: {
    "Elm.Win": widget(
      "elm_win",
      "A window. It opens, closes and keeps the program running as an @Efl.Ui.Win does.",
      {
        adder: "node_efl_elm_win_add",
        parent: "Efl.Ui.Win",
        instances: ["Efl.Ui.Win_Legacy", "Efl.Ui.Win_Inlined_Legacy"],
        signals: plain(`move iconified maximized unmaximized fullscreen unfullscreen
        rotation,changed ioerr`),
      },
    ),
    "Elm.Inwin": widget(
      "elm_win_inwin",
      "A panel that covers its window, like a dialog inside it.",
      {
        // An Efl.Ui.Win takes no further layers once it has content.
        parents: ["Elm.Win"],
      },
    ),
    "Elm.Plug": widget("elm_plug", "Shows the socket window of another program.", {
      parent: "Efl.Ui.Widget",
      signals: { ...plain("clicked image,deleted"), "image,resized": "Eina.Size2D" },
    }),
    "Elm.Conformant": widget(
      "elm_conformant",
      "Keeps its content clear of an on-screen keyboard.",
      {
        signals: plain(`virtualkeypad,state,on virtualkeypad,state,off
        clipboard,state,on clipboard,state,off`),
      },
    ),
  },
  functions: {
    node_efl_elm_win_add: {
      values: { win_name: NULLABLE, type: { optional: true, default: 0 } },
    },
    "elm_win_(add|util_standard_add|util_dialog_add)": NEW_WINDOW,
    elm_win_fake_add: omit("it wraps an Ecore_Evas that C made", "`new Elm.Win`"),
    "elm_win_trap_(set|data_get)": omit(
      "it lets a window manager draw Elementary's windows itself",
      "the window's events",
    ),
    "elm_win_(wl|win32|cocoa)_window_get": omit(
      "it gives a C structure of the window system",
      "`windowId`",
    ),
    elm_win_socket_listen: omit(
      "EFL crashes when it draws a window into a socket's buffers",
      "a window of the type `InlinedImage`",
    ),
    elm_win_get: same("Elm.Object.topWidget"),
    "elm_win_autodel_[gs]et": omit(
      "closing deletes every window",
      '`autohide`, or `event.stop()` in a listener of `"delete,request"`',
    ),
    elm_win_title_set: { values: { title: NEVER_NULL } },
    elm_win_title_get: { values: { return: NEVER_NULL } },
    elm_win_illume_command_send: { values: { params: { unused: true } } },
    // It makes the menu, which reading a property must not.
    elm_win_main_menu_get: {
      method: true,
      name: "get_main_menu",
      values: { return: { type: "Elm.Menu", ...NEVER_NULL } },
    },
    elm_win_raise: same("Efl.Gfx.Stack.raiseToTop"),
    elm_win_focus_get: same("Elm.Object.focused"),
    elm_win_name_get: win("winName"),
    "elm_win_role_[gs]et": win("winRole"),
    "elm_win_rotation_[gs]et": win("winRotation"),
    "elm_win_iconified_[gs]et": win("minimized"),
    "elm_win_available_profiles_[gs]et": win("wmAvailableProfiles"),
    "elm_win_wm_rotation_available_rotations_[gs]et": win("wmAvailableRotations"),
    "elm_win_size_base_[gs]et": win("hintBase"),
    "elm_win_size_step_[gs]et": win("hintStep"),
    "elm_win_inwin_content_([gs]et|unset)": same("Efl.Content.content"),
    ...inherited(`screen_constrain autohide icon_object maximized fullscreen
      sticky borderless accel_preference alpha activate center move_resize_start screen_position
      keyboard_mode urgent modal
      focus_highlight_animate focus_highlight_enabled focus_highlight_style`),
    elm_win_prop_focus_skip_set: win("setPropFocusSkip"),
    elm_win_screen_dpi_get: same("Efl.Screen.screenDpi"),
    // `layer` already names an object's layer on its canvas.
    elm_win_layer_get: { name: "desktop_layer_get" },
    elm_win_layer_set: { name: "desktop_layer_set" },
    elm_win_indicator_mode_get: { name: "indicator_visibility_get" },
    elm_win_indicator_mode_set: { name: "indicator_visibility_set" },
    elm_win_wm_rotation_manual_rotation_done: { name: "wm_rotation_finish" },
    elm_win_rotation_with_resize_set: { name: "rotate_with_resize", method: true },
    "elm_win_resize_object_(add|del)": { values: { subobj: { name: "child" } } },
    // Deprecated.
    "elm_win_(type|name)_set": NEW_WINDOW,
    elm_win_fake_canvas_set: omit("it wraps an Ecore_Evas that C made", "`new Elm.Win`"),
  },
};
