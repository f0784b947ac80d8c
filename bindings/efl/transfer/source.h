// Where pasted and dropped data come from. EFL's own readers lose what X11 sends in parts, wait for
// ever after a refusal, and read Wayland's pipe 255 bytes a frame, so x11.cc and wayland.cc read.
#pragma once

#include <poll.h>

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "exports.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>
#include <Ecore_Evas.h>
#include <Efreet.h>

namespace node_efl::transfer {

// How long the other program may stay silent.
constexpr int kPatienceMs = 5000;

struct Answer {
  Eina_Error error = 0;
  std::string bytes;
  std::vector<std::string> types;
};

// It may block, and gets a thread of its own.
using Reading = std::function<Answer()>;

// It is made and destroyed on the main thread. The end of a drop's source ends the drag.
struct Source {
  virtual ~Source() = default;
  virtual Reading types() = 0;
  virtual Reading bytes(const std::string& type) = 0;
  // Whether Ecore_Evas turns its lists of URIs into paths.
  virtual bool givesPaths() const { return false; }
  // Whether `types` need not wait for the other program.
  virtual bool knowsTypes() const { return false; }
};

// Each gives null for a window of another kind.
namespace x11 {
std::shared_ptr<Source> sourceOf(Ecore_Evas* window, Ecore_Evas_Selection_Buffer buffer);
std::shared_ptr<Source> dropOn(Ecore_Evas* window);
bool owns(Ecore_Evas* window, Ecore_Evas_Selection_Buffer buffer);
void noteEvent(int type, void* event);
}  // namespace x11

namespace wayland {
std::shared_ptr<Source> sourceOf(Ecore_Evas* window, Ecore_Evas_Selection_Buffer buffer);
std::shared_ptr<Source> dropOn(Ecore_Evas* window);
void noteEvent(int type, void* event);
void noteCopy(Ecore_Evas* window, Eina_Content* content);
}  // namespace wayland

// Set while the listeners of a drop run.
inline auto& presentDrop = *new std::shared_ptr<Source>;

inline bool hasDropTargets = false;

Eina_Future* read(std::shared_ptr<Source> source, Eina_Iterator* acceptable);

inline bool awaitDescriptor(int descriptor, short event) {
  pollfd watched{descriptor, event, 0};
  int ready;
  do ready = poll(&watched, 1, kPatienceMs);
  while (ready < 0 && errno == EINTR);
  return ready > 0;
}

inline bool hasEngine(const Ecore_Evas* window, const char* part) {
  const char* name = window ? ecore_evas_engine_name_get(window) : nullptr;
  return name && strstr(name, part);
}

}  // namespace node_efl::transfer
