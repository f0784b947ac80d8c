/** Widgets that only show something: text, a line or a background. */
import { plain, same, widget, type HeaderRules } from "../support/c-api";

export const rules: HeaderRules = {
  classes: {
    "Elm.Label": widget("elm_label", "Text that can wrap, end in an ellipsis or slide.", {
      signals: plain("slide,end"),
    }),
    "Elm.Textpath": widget("elm_textpath", "Text along a circle or any other path.", {
      parent: "Efl.Ui.Textpath",
      instances: ["Efl.Ui.Textpath_Legacy"],
    }),
    "Elm.Separator": widget("elm_separator", "A line between widgets."),
    "Elm.Bg": widget("elm_bg", "A background: the theme's, a colour or a picture.", {
      parent: "Efl.Ui.Bg",
      instances: ["Efl.Ui.Bg_Legacy"],
    }),
  },
  functions: {
    "elm_label_slide_(speed|duration)_set": { values: { "*": { min: 0 } } },
    elm_textpath_circular_set: same("Efl.Ui.Textpath.circularSet"),
    "elm_textpath_slice_number_[gs]et": same("Efl.Ui.Textpath.sliceNumber"),
    "elm_textpath_ellipsis_[gs]et": same("Efl.Ui.Textpath.ellipsis"),
    "elm_bg_color_[gs]et": same("Efl.Gfx.Color.color"),
    elm_bg_file_set: same("Efl.File.load"),
    elm_bg_file_get: same("Efl.File.file"),
    elm_bg_load_size_set: same("Efl.Gfx.ImageLoadController.loadSize"),
    // Deprecated.
    "elm_label_slide_[gs]et": same("Elm.Label.slideMode"),
    elm_textpath_circle_set: same("Efl.Ui.Textpath.circularSet"),
  },
};
