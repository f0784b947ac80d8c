// Finds out which of the optional file formats this EFL was built with.
#include <dlfcn.h>
#include <unistd.h>

#include <filesystem>

#include "exports.h"
#include "extensions.h"

// After abi.h, which turns the beta API on.
#include <Evas.h>

namespace node_efl::features {
namespace {

// (a module's path below evas/modules, a function of the library behind it) The module may be a
// part of Evas itself, which then links to that library.
Napi::Value hasEvasModule(const Napi::CallbackInfo& info) {
  Dl_info evas;
  dladdr(dlsym(RTLD_NEXT, "evas_init"), &evas);
  auto module = std::filesystem::path(evas.dli_fname).replace_filename("evas/modules");
  bool exists = access((module / textAt(info, 0)).c_str(), F_OK) == 0;
  return Napi::Boolean::New(info.Env(), exists || dlsym(RTLD_NEXT, textAt(info, 1).c_str()));
}

}  // namespace

NODE_EFL_EXTENSION(Features) { exports["hasEvasModule"] = Napi::Function::New<hasEvasModule>(env); }

}  // namespace node_efl::features
