// Asks the desktop whether a screen reader or another assistive program is on, and hears of
// changes.
#include "extensions.h"
#include "listener.h"
#include "session-bus.h"

namespace node_efl::session {
namespace {

constexpr char kStatus[] = "org.a11y.Status";

Listener onReader;

void noteStatus(Eldbus_Message_Iter* properties) {
  auto note = [](void*, const void* key, Eldbus_Message_Iter* value) {
    Eina_Bool isOn = false;
    auto* name = static_cast<const char*>(key);
    bool counts = eina_streq(name, "IsEnabled") || eina_streq(name, "ScreenReaderEnabled");
    if (counts && eldbus_message_iter_arguments_get(value, "b", &isOn) && isOn) onReader();
  };
  eldbus_message_iter_dict_iterate(properties, "sv", note, nullptr);
}

void onStatus(void*, const Eldbus_Message* reply, Eldbus_Pending*) {
  Eldbus_Message_Iter* properties;
  if (isAnswer(reply) && eldbus_message_arguments_get(reply, "a{sv}", &properties))
    noteStatus(properties);
}

void onStatusChanged(void*, const Eldbus_Message* signal) {
  const char* interface;
  Eldbus_Message_Iter *changed, *dropped;
  if (eldbus_message_arguments_get(signal, "sa{sv}as", &interface, &changed, &dropped) &&
      eina_streq(interface, kStatus)) {
    noteStatus(changed);
  }
}

// (listener) has it called whenever the desktop says that one is on.
void watchScreenReader(const Napi::CallbackInfo& info) {
  Entry entry;
  bool isWatching(onReader);
  onReader.set(info[0]);
  Eldbus_Connection* connection = isWatching ? nullptr : bus();
  if (!connection) return;
  Eldbus_Object* launcher = eldbus_object_get(connection, "org.a11y.Bus", "/org/a11y/bus");
  Eldbus_Proxy* properties = eldbus_proxy_get(launcher, ELDBUS_FDO_INTERFACE_PROPERTIES);
  eldbus_proxy_signal_handler_add(properties, "PropertiesChanged", onStatusChanged, nullptr);
  eldbus_proxy_call(properties, "GetAll", onStatus, nullptr, -1, "s", kStatus);
}

}  // namespace

NODE_EFL_EXTENSION(ScreenReader) {
  exports["watchScreenReader"] = Napi::Function::New<watchScreenReader>(env);
}

}  // namespace node_efl::session
