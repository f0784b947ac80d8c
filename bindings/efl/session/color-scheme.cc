// Asks the desktop's settings portal whether the user prefers dark windows, and hears of changes.
#include "extensions.h"
#include "session-bus.h"

namespace node_efl::session {
namespace {

constexpr char kPortal[] = "org.freedesktop.portal.Desktop";
constexpr char kPath[] = "/org/freedesktop/portal/desktop";
constexpr char kSettings[] = "org.freedesktop.portal.Settings";
constexpr char kGroup[] = "org.freedesktop.appearance";
constexpr char kKey[] = "color-scheme";
constexpr unsigned kPrefersDark = 1;
// A portal that has to be started first answers later, through `onAnswer`.
constexpr double kPatienceMs = 200;

Napi::ThreadSafeFunction onChange;

// `Read` wraps the number in two variants, and the signal in one.
bool isDark(Eldbus_Message_Iter* value) {
  for (Eldbus_Message_Iter* inner; value;) {
    char* signature = eldbus_message_iter_signature_get(value);
    char type = signature ? signature[0] : 0;
    free(signature);
    unsigned scheme = 0;
    if (type == 'u')
      return eldbus_message_iter_get_and_next(value, 'u', &scheme), scheme == kPrefersDark;
    value = type == 'v' && eldbus_message_iter_get_and_next(value, 'v', &inner) ? inner : nullptr;
  }
  return false;
}

void report(bool dark) {
  onChange.NonBlockingCall([dark](Napi::Env env, Napi::Function listener) {
    listener({Napi::Boolean::New(env, dark)});
  });
}

void onAnswer(void*, const Eldbus_Message* reply, Eldbus_Pending*) {
  if (isAnswer(reply)) report(isDark(eldbus_message_iter_get(reply)));
}

void onSettingChanged(void*, const Eldbus_Message* signal) {
  const char *group, *key;
  Eldbus_Message_Iter* value;
  if (!eldbus_message_arguments_get(signal, "ssv", &group, &key, &value)) return;
  if (eina_streq(group, kGroup) && eina_streq(key, kKey)) report(isDark(value));
}

Eldbus_Message* question(Eldbus_Proxy* settings) {
  Eldbus_Message* message = eldbus_proxy_method_call_new(settings, "Read");
  eldbus_message_arguments_append(message, "ss", kGroup, kKey);
  return message;
}

// (listener) gives the present preference. It is called once.
Napi::Value watchDesktopScheme(const Napi::CallbackInfo& info) {
  Entry entry;
  bool dark = false;
  if (Eldbus_Connection* connection = bus()) {
    onChange = Napi::ThreadSafeFunction::New(info.Env(), info[0].As<Napi::Function>(), kKey, 0, 1);
    onChange.Unref(info.Env());
    Eldbus_Proxy* settings =
        eldbus_proxy_get(eldbus_object_get(connection, kPortal, kPath), kSettings);
    eldbus_proxy_signal_handler_add(settings, "SettingChanged", onSettingChanged, nullptr);
    Eldbus_Message* reply = eldbus_proxy_send_and_block(settings, question(settings), kPatienceMs);
    if (isAnswer(reply))
      dark = isDark(eldbus_message_iter_get(reply));
    else
      eldbus_proxy_send(settings, question(settings), onAnswer, nullptr, -1);
    if (reply) eldbus_message_unref(reply);
  }
  return Napi::Boolean::New(info.Env(), dark);
}

}  // namespace

NODE_EFL_EXTENSION(DesktopScheme) {
  exports["watchDesktopScheme"] = Napi::Function::New<watchDesktopScheme>(env);
}

}  // namespace node_efl::session
