// While Ecore starts, its own handler catches signals and writes them to pipes, which its loop
// would read, reaping Node's children. This sends each such signal again, now that Node's handlers
// are back.
#include <sys/stat.h>
#include <unistd.h>

#include "exports.h"
#include "extensions.h"
#include "startup.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>
#include <Efl_Core.h>

namespace node_efl::caught_signals {
namespace {

// What Ecore's signal handler writes to a pipe.
struct Caught {
  int signal;
  siginfo_t info;
};

void sendAgain(const Eo* pipeReader) {
  Caught caught;
  while (read(efl_loop_handler_fd_get(pipeReader), &caught, sizeof caught) == sizeof caught) {
    kill(getpid(), caught.signal);
  }
}

// Another thread can still be inside Ecore's handler when Node's is put back.
void onLateSignal(void*, const Efl_Event* event) {
  sendAgain(event->object);
  efl_event_callback_stop(event->object);
}

bool readsPipe(const Eo* object) {
  struct stat status;
  return efl_isa(object, EFL_LOOP_HANDLER_CLASS) &&
         fstat(efl_loop_handler_fd_get(object), &status) == 0 && S_ISFIFO(status.st_mode);
}

void takeBackFromEcore() {
  Eina_Iterator* children = efl_children_iterator_new(efl_main_loop_get());
  Eo* child;
  EINA_ITERATOR_FOREACH(children, child) {
    if (!readsPipe(child)) continue;
    sendAgain(child);
    efl_event_callback_priority_add(child, EFL_LOOP_HANDLER_EVENT_READ,
                                    EFL_CALLBACK_PRIORITY_BEFORE, onLateSignal, nullptr);
  }
  eina_iterator_free(children);
}

}  // namespace

NODE_EFL_EXTENSION(CaughtSignals) { startup::afterEcoreStarts = takeBackFromEcore; }

}  // namespace node_efl::caught_signals
