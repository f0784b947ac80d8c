#include "startup.h"

#include <Ecore.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/select.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>

namespace node_efl::startup {
namespace {

char* arguments[] = {nullptr, nullptr};

// Ecore installs handlers that would swallow Ctrl-C and hide the exits of Node's children.
class SignalsPreserved {
 public:
  SignalsPreserved() {
    for (int signal = 1; signal < NSIG; signal++) sigaction(signal, nullptr, &actions_[signal]);
    pthread_sigmask(SIG_SETMASK, nullptr, &mask_);
  }
  ~SignalsPreserved() {
    for (int signal = 1; signal < NSIG; signal++) {
      // Eina needs SIGBUS, to survive a mapped file that shrinks.
      if (signal != SIGBUS) sigaction(signal, &actions_[signal], nullptr);
    }
    pthread_sigmask(SIG_SETMASK, &mask_, nullptr);
  }

 private:
  struct sigaction actions_[NSIG] = {};
  sigset_t mask_;
};

// EFL selects on what it opens as it starts, and the C library aborts on a number too high for
// that.
bool hasLowDescriptorsLeft() {
  int opened[32];
  for (int& descriptor : opened) descriptor = open("/dev/null", O_RDONLY | O_CLOEXEC);
  bool areLow = true;
  for (int descriptor : opened) {
    areLow = areLow && descriptor < FD_SETSIZE;
    if (descriptor >= 0) close(descriptor);
  }
  return areLow;
}

}  // namespace

bool startEcore(const std::string& programName) {
  // Evas frees what its drawing thread is using: it waits no more than 0.2 s for that thread, and
  // not at all when a window in memory is resized.
  setenv("ECORE_EVAS_FORCE_SYNC_RENDER", "1", 0);
  arguments[0] = strdup(programName.c_str());
  return initialize([](int count, char** values) {
    return ecore_init() && ecore_init_ex(count, values) ? 1 : 0;
  });
}

bool initialize(int (*init)(int, char**)) {
  // The first call starts Eina, which has the log, and selects on nothing.
  if (arguments[0] && !hasLowDescriptorsLeft()) {
    EINA_LOG_ERR("it needs descriptors below %d, and too many files are open", FD_SETSIZE);
    return false;
  }
  SignalsPreserved preserved;
  return init(1, arguments) != 0;
}

}  // namespace node_efl::startup
