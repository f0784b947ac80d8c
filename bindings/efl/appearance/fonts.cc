// Elementary's theme names "Sans" in size 10 wherever it shows text, and most of those places have
// no text class through which to change that. So the font is replaced as Edje hands it to Evas.
#include <cmath>
#include <cstring>
#include <string>
#include <unordered_map>

#include "exports.h"
#include "extensions.h"
#include "interpose.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::theme_fonts {
namespace {

constexpr char kThemesFamily[] = "Sans";
constexpr int kThemesSize = 10;
// On the Edje object of a widget that has a font of its own. Each holds a number.
constexpr char kOwnSize[] = "node-efl.font-size";
constexpr char kIsBold[] = "node-efl.bold";

auto& family = *new std::string(kThemesFamily);
int size = kThemesSize;
bool isAnyChanged = false;

// Each style that uses the theme's font, as Edje wrote it.
auto& styles = *new std::unordered_map<Evas_Textblock_Style*, std::string>;

int resized(double themes) { return std::max(1, int(std::lround(themes * size / kThemesSize))); }

// The Edje object whose text part this is, if it shows a group of Elementary's.
Eo* layoutOf(const Eo* text) {
  if (!isAnyChanged || !efl_isa(text, EFL_CANVAS_OBJECT_CLASS)) return nullptr;
  if (!eina_streq(evas_object_type_get(text), "text")) return nullptr;
  Eo* layout = evas_object_smart_parent_get(text);
  bool isEdje = layout && efl_isa(layout, EFL_CANVAS_LAYOUT_CLASS);
  const char* group = isEdje ? efl_file_key_get(layout) : nullptr;
  return group && (!strncmp(group, "efl/", 4) || !strncmp(group, "elm/", 4)) ? layout : nullptr;
}

template <typename Replace>
void replaceAfter(std::string& text, const std::string& key, Replace replace) {
  for (size_t at = 0; (at = text.find(key, at)) != std::string::npos;) replace(at += key.size());
}

std::string restyled(std::string style) {
  if (size == kThemesSize && family == kThemesFamily) return style;
  std::string escaped;
  for (char character : family) escaped += character == ' ' ? "\\ " : std::string(1, character);
  replaceAfter(style, "font=", [&](size_t at) {
    size_t length = strlen(kThemesFamily);
    if (style.compare(at, length, kThemesFamily) == 0) style.replace(at, length, escaped);
  });
  replaceAfter(style, "font_size=", [&](size_t at) {
    size_t length = strspn(&style[at], "0123456789.");
    if (length > 0) style.replace(at, length, std::to_string(resized(atoi(&style[at]))));
  });
  return style;
}

}  // namespace

NODE_EFL_INTERPOSE void efl_text_font_family_set(Eo* text, const char* font) {
  auto* original = NODE_EFL_ORIGINAL(efl_text_font_family_set);
  size_t length = strlen(kThemesFamily);
  Eo* layout = font && !strncmp(font, kThemesFamily, length) ? layoutOf(text) : nullptr;
  if (!layout) return original(text, font);
  const char* style = efl_key_data_get(layout, kIsBold) ? ":style=Bold" : font + length;
  original(text, (family + style).c_str());
}

NODE_EFL_INTERPOSE void efl_text_font_size_set(Eo* text, Efl_Font_Size themes) {
  Eo* layout = themes > 0 ? layoutOf(text) : nullptr;
  int own = layout ? int(numberIn(efl_key_data_get(layout, kOwnSize))) : 0;
  NODE_EFL_ORIGINAL(efl_text_font_size_set)(text, own ? own : layout ? resized(themes) : themes);
}

NODE_EFL_INTERPOSE void evas_textblock_style_set(Evas_Textblock_Style* style, const char* text) {
  auto* original = NODE_EFL_ORIGINAL(evas_textblock_style_set);
  if (!style || !text || !strstr(text, "font=Sans")) {
    styles.erase(style);
    return original(style, text);
  }
  original(style, restyled(styles[style] = text).c_str());
}

NODE_EFL_INTERPOSE void evas_textblock_style_free(Evas_Textblock_Style* style) {
  styles.erase(style);
  NODE_EFL_ORIGINAL(evas_textblock_style_free)(style);
}

namespace {

// (family, size) Widgets show it once they have read their theme anew.
void setThemeFont(const Napi::CallbackInfo& info) {
  Entry entry;
  family = textAt(info, 0);
  size = intAt(info, 1);
  isAnyChanged = true;
  for (auto& [style, text] : styles) {
    NODE_EFL_ORIGINAL(evas_textblock_style_set)(style, restyled(text).c_str());
  }
}

// (handle of a button, size or 0, whether bold)
void setWidgetFont(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* widget = objects::objectAt(indexAt(info, 0));
  Eo* layout = elm_layout_edje_get(widget);
  void* own = asData(indexAt(info, 1));
  void* isBold = asData(info[2].As<Napi::Boolean>());
  if (own == efl_key_data_get(layout, kOwnSize) && isBold == efl_key_data_get(layout, kIsBold))
    return;
  efl_key_data_set(layout, kOwnSize, own);
  efl_key_data_set(layout, kIsBold, isBold);
  isAnyChanged = true;
  // Edje keeps the measurements of a text until that changes.
  const char* shown = efl_text_get(widget);
  std::string text = shown ? shown : "";
  const char* part = efl_isa(widget, EFL_UI_LEGACY_INTERFACE) ? "elm.text" : "efl.text";
  for (const char* step : {"", text.c_str()}) {
    edje_object_part_text_set(layout, part, step);
    edje_object_calc_force(layout);
  }
  efl_canvas_group_change(widget);
}

}  // namespace

NODE_EFL_EXTENSION(ThemeFonts) {
  exports["setThemeFont"] = Napi::Function::New<setThemeFont>(env);
  exports["setWidgetFont"] = Napi::Function::New<setWidgetFont>(env);
}

}  // namespace node_efl::theme_fonts
