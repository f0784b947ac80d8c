#pragma once

#include <dlfcn.h>

namespace node_efl {

// Ecore_X asks every server for DPMS, and Xlib prints a line if it has none, as under Xwayland,
// VNC or Xvfb. Nothing is wrong then, and a healthy program prints nothing.
inline void silenceMissingXExtensions() {
  using Handler = int (*)(void* display, const char* extension, const char* reason);
  void* library = dlopen("libXext.so.6", RTLD_LAZY | RTLD_NOLOAD);
  void* install = library ? dlsym(library, "XSetExtensionErrorHandler") : nullptr;
  if (!install) return;
  reinterpret_cast<Handler (*)(Handler)>(install)(
      [](void*, const char*, const char*) { return 0; });
}

}  // namespace node_efl
