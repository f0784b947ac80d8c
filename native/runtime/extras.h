// Native support for lib/extras, whose native.ts describes these exports.
#pragma once

#include <napi.h>

namespace node_efl::extras {

void exportLayout(Napi::Env env, Napi::Object exports);
void exportPaths(Napi::Env env, Napi::Object exports);
void exportPixels(Napi::Env env, Napi::Object exports);
void exportTheme(Napi::Env env, Napi::Object exports);
void exportWidgets(Napi::Env env, Napi::Object exports);
void exportWindow(Napi::Env env, Napi::Object exports);

inline void exportTo(Napi::Env env, Napi::Object exports) {
  exportLayout(env, exports);
  exportPaths(env, exports);
  exportPixels(env, exports);
  exportTheme(env, exports);
  exportWidgets(env, exports);
  exportWindow(env, exports);
}

}  // namespace node_efl::extras
