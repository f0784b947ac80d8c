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
  if (!exists || !eldbus_init()) return nullptr;
  // An address that leads nowhere is no fault of the program.
  eina_log_domain_level_set("eldbus", EINA_LOG_LEVEL_CRITICAL);
  Eldbus_Connection* connection = eldbus_connection_get(ELDBUS_CONNECTION_TYPE_SESSION);
  eina_log_domain_level_set("eldbus", eina_log_level_get());
  return connection;
}

inline bool isAnswer(const Eldbus_Message* reply) {
  return reply && !eldbus_message_error_get(reply, nullptr, nullptr);
}

}  // namespace node_efl::session
