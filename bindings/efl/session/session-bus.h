// The session's D-Bus, for what every program asks of it. bus.ts serves the rest, and takes longer
// to load.
#pragma once

#include <unistd.h>

#include <string>

#include "exports.h"

// After abi.h, which turns the beta API on.
#include <Eldbus.h>

namespace node_efl::session {

// Null if there is none, where D-Bus would start one.
inline Eldbus_Connection* bus() {
  const char* folder = getenv("XDG_RUNTIME_DIR");
  bool exists = getenv("DBUS_SESSION_BUS_ADDRESS") ||
                (folder && access((std::string(folder) + "/bus").c_str(), F_OK) == 0);
  return exists && eldbus_init() ? eldbus_connection_get(ELDBUS_CONNECTION_TYPE_SESSION) : nullptr;
}

inline bool isAnswer(const Eldbus_Message* reply) {
  return reply && !eldbus_message_error_get(reply, nullptr, nullptr);
}

}  // namespace node_efl::session
