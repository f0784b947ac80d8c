#define EFL_BETA_API_SUPPORT
#include <Eina.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <iterator>

#include "exports.h"
#include "testing.h"

namespace node_efl::testing {
namespace {

auto& home = *new std::string;
pid_t homeOwner = 0;

void removeHome() {
  std::error_code ignored;
  if (getpid() == homeOwner) std::filesystem::remove_all(home, ignored);
}

bool configIsIn(const std::string& folder) {
  char* config = eina_vpath_resolve("(:usr.config:)/");
  bool inside = config && std::string_view(config).substr(0, folder.size()) == folder;
  free(config);
  return inside;
}

// Eina reads the user's folders once, as it starts, and a test may have imported node-efl first.
// Its table of them only ever grows, and a new entry wins once the table has been rebalanced.
bool redirectStartedEina() {
  auto* setFolders =
      privateFunction<void(const char**)>(eina_vpath_resolve, "eina_vpath_interface_user_set");
  // The argument is a private struct of folder names, which this array outnumbers.
  const char* folders[32];
  std::fill(std::begin(folders), std::end(folders), home.c_str());
  for (int attempt = 0; setFolders && attempt < 8 && !configIsIn(home); attempt++) {
    setFolders(folders);
  }
  return configIsIn(home);
}

}  // namespace

// (a template for mkdtemp) gives null if it cannot be done. Only the first call makes a folder,
// because Elementary reads its settings once in a process, and jest loads the kit for each file.
Napi::Value isolate(const Napi::CallbackInfo& info) {
  if (home.empty()) {
    std::string folder = textAt(info, 0);
    if (!mkdtemp(folder.data())) return info.Env().Null();
    home = folder;
    homeOwner = getpid();
    atexit(removeHome);
  }
  if (bridge::connected() && !configIsIn(home) && !redirectStartedEina()) return info.Env().Null();
  return Napi::String::New(info.Env(), home);
}

}  // namespace node_efl::testing
