#include "startup.h"

#include <Ecore.h>
#include <fcntl.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <unistd.h>

#include <climits>
#include <cstdlib>
#include <cstring>
#include <filesystem>

#include "signals.h"

namespace node_efl::startup {
namespace {

char* arguments[] = {nullptr, nullptr};
auto& temporaryRuntimeFolder = *new std::string;

// EFL's libraries do not expect `pipe` and the like to fail as they start.
bool hasDescriptorsBelow(int limit) {
  int opened[32];
  for (int& descriptor : opened) descriptor = open("/", O_RDONLY | O_CLOEXEC);
  bool suffice = true;
  for (int descriptor : opened) {
    suffice = suffice && descriptor >= 0 && descriptor < limit;
    if (descriptor >= 0) close(descriptor);
  }
  if (!suffice) EINA_LOG_ERR("too many files are open");
  return suffice;
}

// Without XDG_RUNTIME_DIR, Eina uses ~/.run, and aborts unless that can be a folder of this user's.
bool hasRuntimeFolder() {
  if (getenv("XDG_RUNTIME_DIR")) return true;
  std::string folder = std::string(eina_environment_home_get()) + "/.run";
  struct stat status;
  mkdir(folder.c_str(), 0700);
  return stat(folder.c_str(), &status) == 0 && S_ISDIR(status.st_mode) &&
         status.st_uid == geteuid();
}

const char* makeRuntimeFolder() {
  temporaryRuntimeFolder = std::string(eina_environment_tmp_get()) + "/node-efl-run-XXXXXX";
  // EFL does without the folder, as long as it has a name for one.
  if (!mkdtemp(temporaryRuntimeFolder.data())) return "/dev/null";
  static pid_t owner = getpid();
  atexit([] {
    std::error_code ignored;
    if (getpid() == owner) std::filesystem::remove_all(temporaryRuntimeFolder, ignored);
  });
  return temporaryRuntimeFolder.c_str();
}

bool run(int (*init)(int, char**)) {
  signals::Preserved preserved;
  return init(1, arguments) != 0;
}

}  // namespace

bool startEina() {
  bool needsFolder = !hasRuntimeFolder();
  if (needsFolder) setenv("XDG_RUNTIME_DIR", makeRuntimeFolder(), 1);
  bool started = run([](int, char**) { return eina_init(); });
  // Eina has kept the name. A child process must not inherit a folder that ends with this one.
  if (needsFolder) unsetenv("XDG_RUNTIME_DIR");
  return started;
}

bool startEcore(const std::string& programName) {
  // Evas frees what its drawing thread is using: it waits no more than 0.2 s for that thread, and
  // not at all when a window in memory is resized.
  setenv("ECORE_EVAS_FORCE_SYNC_RENDER", "1", 0);
  arguments[0] = strdup(programName.c_str());
  // Ecore selects on its epoll descriptor, and the C library aborts on a number too high for that.
  if (!hasDescriptorsBelow(FD_SETSIZE)) return false;
  if (!run([](int, char**) { return ecore_init(); })) return false;
  afterEcoreStarts();
  return run([](int count, char** values) { return ecore_init_ex(count, values) ? 1 : 0; });
}

bool initialize(int (*init)(int, char**)) { return hasDescriptorsBelow(INT_MAX) && run(init); }

}  // namespace node_efl::startup
