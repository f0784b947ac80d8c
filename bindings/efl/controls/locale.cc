// Shows and takes numbers and dates as the user's locale writes them. The process keeps C's way of
// writing numbers, since Evas reads the numbers in markup with strtod.
#include <langinfo.h>

#include <cctype>
#include <clocale>
#include <cstring>
#include <string>

#include "exports.h"
#include "extensions.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::users_locale {
namespace {

// Null if the user's locale writes a point, or is not installed.
locale_t numbers;

bool isSpinner(const Eo* widget) {
  return widget && (efl_isa(widget, EFL_UI_SPIN_BUTTON_CLASS) ||
                    eina_streq(efl_class_name_get(widget), "Elm.Spinner"));
}

bool isInSpinner(const Eo* widget) {
  return numbers && widget && efl_isa(widget, EFL_UI_WIDGET_CLASS) &&
         isSpinner(elm_object_parent_widget_get(widget));
}

const char* usersPoint() { return nl_langinfo_l(RADIXCHAR, numbers); }

std::string replaced(std::string text, const char* from, const char* to) {
  size_t at = text.find(from);
  return at == std::string::npos ? text : text.replace(at, strlen(from), to);
}

// A point that does not lie between digits belongs to the words around the number.
std::string withUsersPoint(std::string text) {
  for (size_t at = 1; at + 1 < text.size(); at++) {
    if (text[at] == '.' && isdigit(text[at - 1] & 0xff) && isdigit(text[at + 1] & 0xff)) {
      return text.replace(at, 1, usersPoint());
    }
  }
  return text;
}

// A spinner's own filters know only the point, so they run between one of each kind.
template <bool toUsers>
void convertTyped(void*, Evas_Object*, char** text) {
  if (!*text) return;
  std::string converted =
      toUsers ? replaced(*text, ".", usersPoint()) : replaced(*text, usersPoint(), ".");
  free(*text);
  *text = strdup(converted.c_str());
}

bool isEntry(const Eo* widget) { return eina_streq(efl_class_name_get(widget), "Elm.Entry"); }

}  // namespace

NODE_EFL_INTERPOSE void efl_ui_format_formatted_value_get(Eo* widget, Eina_Strbuf* text,
                                                          const Eina_Value value) {
  // With a null locale, this only asks.
  locale_t before = uselocale(numbers);
  NODE_EFL_ORIGINAL(efl_ui_format_formatted_value_get)(widget, text, value);
  uselocale(before);
}

NODE_EFL_INTERPOSE Eina_Bool elm_layout_text_set(Eo* widget, const char* part, const char* text) {
  auto* original = NODE_EFL_ORIGINAL(elm_layout_text_set);
  bool isLabel = text && isInSpinner(widget) && efl_isa(widget, EFL_UI_LEGACY_INTERFACE);
  return original(widget, part, isLabel ? withUsersPoint(text).c_str() : text);
}

NODE_EFL_INTERPOSE void elm_object_part_text_set(Evas_Object* widget, const char* part,
                                                 const char* text) {
  auto* original = NODE_EFL_ORIGINAL(elm_object_part_text_set);
  if (!text || !isInSpinner(widget) || !isEntry(widget)) return original(widget, part, text);
  elm_entry_markup_filter_remove(widget, convertTyped<false>, nullptr);
  elm_entry_markup_filter_remove(widget, convertTyped<true>, nullptr);
  elm_entry_markup_filter_prepend(widget, convertTyped<false>, nullptr);
  elm_entry_markup_filter_append(widget, convertTyped<true>, nullptr);
  original(widget, part, withUsersPoint(text).c_str());
}

NODE_EFL_INTERPOSE const char* elm_object_part_text_get(const Evas_Object* widget,
                                                        const char* part) {
  const char* text = NODE_EFL_ORIGINAL(elm_object_part_text_get)(widget, part);
  if (!text || !isInSpinner(widget) || !isEntry(widget)) return text;
  return eina_slstr_copy_new(replaced(text, usersPoint(), ".").c_str());
}

NODE_EFL_EXTENSION(UsersLocale) {
  (void)env, (void)exports;
  setlocale(LC_TIME, "");
  locale_t all = newlocale(LC_CTYPE_MASK | LC_TIME_MASK | LC_NUMERIC_MASK, "", nullptr);
  if (all && strcmp(nl_langinfo_l(RADIXCHAR, all), ".") != 0)
    numbers = all;
  else if (all)
    freelocale(all);
}

}  // namespace node_efl::users_locale
