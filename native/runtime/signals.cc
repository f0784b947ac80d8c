#include "signals.h"

namespace node_efl::signals {

Preserved::Preserved() {
  for (int signal = 1; signal < NSIG; signal++) sigaction(signal, nullptr, &actions_[signal]);
  pthread_sigmask(SIG_SETMASK, nullptr, &mask_);
}

Preserved::~Preserved() {
  for (int signal = 1; signal < NSIG; signal++) {
    // Eina needs SIGBUS, to survive a mapped file that shrinks.
    if (signal != SIGBUS) sigaction(signal, &actions_[signal], nullptr);
  }
  pthread_sigmask(SIG_SETMASK, &mask_, nullptr);
}

}  // namespace node_efl::signals
