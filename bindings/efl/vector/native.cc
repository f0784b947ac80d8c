// Reads a vector path, whose two arrays the .eo file declares as bare pointers.
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl.h>

namespace node_efl::paths {
namespace {

using bridge::wire;

template <typename T>
void putArray(const T* items, unsigned count) {
  wire.putNumber(count);
  for (unsigned i = 0; i < count; i++) wire.putNumber(items[i]);
}

// The wire holds a handle; afterwards, the commands and the points.
void readPath() {
  Eo* object = objects::objectAt(wire.takeCount());
  if (!object) return bridge::raise(bridge::kDeleted);
  const Efl_Gfx_Path_Command_Type* commands = nullptr;
  const double* points = nullptr;
  unsigned commandCount = 0, pointCount = 0;
  efl_gfx_path_length_get(object, &commandCount, &pointCount);
  efl_gfx_path_get(object, &commands, &points);
  wire.rewind();
  putArray(commands, commandCount);
  putArray(points, pointCount);
}

}  // namespace

NODE_EFL_EXTENSION(Paths) { exports["readPath"] = onWire<readPath>(env); }

}  // namespace node_efl::paths
