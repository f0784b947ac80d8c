// Elementary's scale, theme and palette, for this process alone. appearance.ts decides what they
// are.
#include <map>
#include <optional>
#include <string>

#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

// Elementary exports it. No installed header declares it.
extern "C" void elm_widget_highlight_ignore_set(Evas_Object* widget, Eina_Bool ignore);

namespace node_efl::look_settings {
namespace {

struct Color {
  int r, g, b, a;
};

bool hasSet = false;

// What each class that we have set was before.
auto& replaced = *new std::map<std::string, std::optional<Color>>;

std::optional<Color> colorOf(const char* name) {
  Color color;
  int unused;
  if (!edje_color_class_get(name, &color.r, &color.g, &color.b, &color.a, &unused, &unused, &unused,
                            &unused, &unused, &unused, &unused, &unused)) {
    return std::nullopt;
  }
  return color;
}

Color colorAt(const Napi::CallbackInfo& info, size_t first) {
  return {intAt(info, first), intAt(info, first + 1), intAt(info, first + 2),
          intAt(info, first + 3)};
}

void setClass(const char* name, Color color) {
  edje_color_class_set(name, color.r, color.g, color.b, color.a, 0, 0, 0, 0, 0, 0, 0, 0);
}

// (name, r, g, b, a)
void setColorClass(const Napi::CallbackInfo& info) {
  Entry entry;
  std::string name = textAt(info, 0);
  replaced.try_emplace(name, colorOf(name.c_str()));
  setClass(name.c_str(), colorAt(info, 1));
}

void restoreColorClasses(const Napi::CallbackInfo&) {
  Entry entry;
  for (const auto& [name, color] : std::exchange(replaced, {})) {
    if (color)
      setClass(name.c_str(), *color);
    else
      edje_color_class_del(name.c_str());
  }
}

// (name) gives 0xRRGGBBAA, or -1 if the palette lacks the class.
Napi::Value colorOfClass(const Napi::CallbackInfo& info) {
  auto color = colorOf(textAt(info, 0).c_str());
  double packed = color ? ((color->r * 256.0 + color->g) * 256 + color->b) * 256 + color->a : -1;
  return Napi::Number::New(info.Env(), packed);
}

// (handle of a themed widget, name, r, g, b, a) Without a colour, the palette's counts again.
void setWidgetColorClass(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* layout = elm_layout_edje_get(objects::objectAt(indexAt(info, 0)));
  std::string name = textAt(info, 1);
  if (info.Length() == 2) return edje_object_color_class_del(layout, name.c_str());
  auto [r, g, b, a] = colorAt(info, 2);
  edje_object_color_class_set(layout, name.c_str(), r, g, b, a, 0, 0, 0, 0, 0, 0, 0, 0);
}

// (path, whether to use it) Either way every widget then reads its theme anew.
void useTheme(const Napi::CallbackInfo& info) {
  Entry entry;
  static bool isUsed = false;
  hasSet = true;
  std::string path = textAt(info, 0);
  bool wanted = info[1].As<Napi::Boolean>();
  edje_color_class_apply();
  if (wanted == std::exchange(isUsed, wanted))
    elm_theme_flush(nullptr);
  else if (wanted)
    elm_theme_overlay_add(nullptr, path.c_str());
  else
    elm_theme_overlay_del(nullptr, path.c_str());
}

Napi::Value elementaryScale(const Napi::CallbackInfo& info) {
  return Napi::Number::New(info.Env(), elm_config_scale_get());
}

// Each is 0 while there is none.
double programsScale = 0, desktopsScale = 0;

// Gives whether the scale has changed.
bool applyScale() {
  static double users = 0;
  double before = elm_config_scale_get();
  if (users == 0) users = before;
  bool isChosen = users != 1 || getenv("ELM_SCALE");
  double wanted = programsScale > 0 ? programsScale : isChosen ? 0 : desktopsScale;
  if (wanted == 0) wanted = std::exchange(users, 0);
  if (wanted != before) elm_config_scale_set(wanted);
  return wanted != before;
}

// (scale, or 0 for the user's own)
void setElementaryScale(const Napi::CallbackInfo& info) {
  Entry entry;
  programsScale = info[0].As<Napi::Number>().DoubleValue();
  applyScale();
}

// (scale, or 0) counts where neither the program nor the user has chosen one. Gives whether the
// scale has changed.
Napi::Value setDesktopScale(const Napi::CallbackInfo& info) {
  Entry entry;
  desktopsScale = info[0].As<Napi::Number>().DoubleValue();
  return Napi::Boolean::New(info.Env(), applyScale());
}

Napi::Value hasSetLook(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), hasSet);
}

// (widget's handle) has the window mark the widget's parent when the widget has the focus.
void markParentsFocus(const Napi::CallbackInfo& info) {
  elm_widget_highlight_ignore_set(objects::objectAt(indexAt(info, 0)), true);
}

}  // namespace

NODE_EFL_EXTENSION(LookSettings) {
  exports["setColorClass"] = Napi::Function::New<setColorClass>(env);
  exports["restoreColorClasses"] = Napi::Function::New<restoreColorClasses>(env);
  exports["colorOfClass"] = Napi::Function::New<colorOfClass>(env);
  exports["setWidgetColorClass"] = Napi::Function::New<setWidgetColorClass>(env);
  exports["useTheme"] = Napi::Function::New<useTheme>(env);
  exports["elementaryScale"] = Napi::Function::New<elementaryScale>(env);
  exports["setElementaryScale"] = Napi::Function::New<setElementaryScale>(env);
  exports["setDesktopScale"] = Napi::Function::New<setDesktopScale>(env);
  exports["hasSetLook"] = Napi::Function::New<hasSetLook>(env);
  exports["markParentsFocus"] = Napi::Function::New<markParentsFocus>(env);
}

}  // namespace node_efl::look_settings
