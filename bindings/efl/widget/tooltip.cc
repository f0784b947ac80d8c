// A tooltip that gets no content or no theme gives up, but goes on following its widget's moves.
// Its callbacks then outlive it. These learn which functions they are, and remove them when it is
// unset.
#include <map>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Elementary.h>

namespace node_efl::tooltip {
namespace {

constexpr char kKey[] = "_elm_tooltip";

auto& followers = *new std::map<Evas_Callback_Type, Evas_Object_Event_Cb>;

}  // namespace

NODE_EFL_INTERPOSE void evas_object_event_callback_add(Evas_Object* object, Evas_Callback_Type type,
                                                       Evas_Object_Event_Cb callback,
                                                       const void* data) {
  bool follows = type == EVAS_CALLBACK_MOVE || type == EVAS_CALLBACK_RESIZE ||
                 type == EVAS_CALLBACK_MOUSE_MOVE;
  if (follows && object && data && data == evas_object_data_get(object, kKey)) {
    followers[type] = callback;
    evas_object_event_callback_del_full(object, type, callback, data);
  }
  NODE_EFL_ORIGINAL(evas_object_event_callback_add)(object, type, callback, data);
}

NODE_EFL_INTERPOSE void* evas_object_data_del(Evas_Object* object, const char* key) {
  void* data = NODE_EFL_ORIGINAL(evas_object_data_del)(object, key);
  if (!data || !eina_streq(key, kKey)) return data;
  for (auto [type, callback] : followers) {
    evas_object_event_callback_del_full(object, type, callback, data);
  }
  return data;
}

}  // namespace node_efl::tooltip
