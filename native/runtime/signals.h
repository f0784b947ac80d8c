// Keeps the process's signals Node's, although EFL installs handlers for them.
#pragma once

#include <signal.h>

namespace node_efl::signals {

// Undoes what is done to the handlers during its life.
class Preserved {
 public:
  Preserved();
  ~Preserved();
  Preserved(const Preserved&) = delete;
  Preserved& operator=(const Preserved&) = delete;

 private:
  struct sigaction actions_[NSIG] = {};
  sigset_t mask_;
};

}  // namespace node_efl::signals
