// A desktop's settings portal that prefers dark, and light after a line on stdin.
#include <Ecore.h>
#include <Eldbus.h>
#include <stdio.h>

static Eldbus_Service_Interface* settings;

static void append(Eldbus_Message_Iter* into, unsigned scheme) {
  Eldbus_Message_Iter* value = eldbus_message_iter_container_new(into, 'v', "u");
  eldbus_message_iter_basic_append(value, 'u', scheme);
  eldbus_message_iter_container_close(into, value);
}

static Eldbus_Message* answer(const Eldbus_Service_Interface* self EINA_UNUSED,
                              const Eldbus_Message* call) {
  Eldbus_Message* reply = eldbus_message_method_return_new(call);
  Eldbus_Message_Iter* top = eldbus_message_iter_get(reply);
  Eldbus_Message_Iter* outer = eldbus_message_iter_container_new(top, 'v', "v");
  append(outer, 1);
  eldbus_message_iter_container_close(top, outer);
  return reply;
}

static Eina_Bool turn_light(void* data EINA_UNUSED, Ecore_Fd_Handler* input EINA_UNUSED) {
  Eldbus_Message* signal = eldbus_service_signal_new(settings, 0);
  eldbus_message_arguments_append(signal, "ss", "org.freedesktop.appearance", "color-scheme");
  append(eldbus_message_iter_get(signal), 2);
  eldbus_service_signal_send(settings, signal);
  return ECORE_CALLBACK_CANCEL;
}

static void announce(void* data EINA_UNUSED, const Eldbus_Message* reply EINA_UNUSED,
                     Eldbus_Pending* call EINA_UNUSED) {
  puts("ready");
  fflush(stdout);
}

int main(void) {
  const Eldbus_Method methods[] = {
      {"Read", ELDBUS_ARGS({"s", "group"}, {"s", "key"}), ELDBUS_ARGS({"v", "value"}), answer, 0},
      {0}};
  const Eldbus_Signal signals[] = {
      {"SettingChanged", ELDBUS_ARGS({"s", "group"}, {"s", "key"}, {"v", "value"}), 0}, {0}};
  const Eldbus_Service_Interface_Desc description = {
      .interface = "org.freedesktop.portal.Settings", .methods = methods, .signals = signals};
  ecore_init();
  eldbus_init();
  Eldbus_Connection* bus = eldbus_connection_get(ELDBUS_CONNECTION_TYPE_SESSION);
  settings =
      eldbus_service_interface_register(bus, "/org/freedesktop/portal/desktop", &description);
  eldbus_name_request(bus, "org.freedesktop.portal.Desktop", 0, announce, NULL);
  ecore_main_fd_handler_add(0, ECORE_FD_READ, turn_light, NULL, NULL, NULL);
  ecore_main_loop_begin();
}
