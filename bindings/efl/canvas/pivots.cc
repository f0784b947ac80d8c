// When a mapping takes another object as its pivot, Evas notes which object to redraw if the pivot
// moves. It notes the address of the wrong block of that object's data, and each move of the pivot
// then writes past the block's end. This corrects the address as Evas starts to listen.
#include <algorithm>

#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::pivots {
namespace {

// The record starts with the three words of a list node, and the address is one of the next two.
constexpr size_t kWordsToSearch = 5;

void correctAddress(void* mapped, const Efl_Event* event) {
  auto* added = static_cast<const Efl_Callback_Array_Item_Full*>(event->info);
  bool isGeometry = added->desc == EFL_GFX_ENTITY_EVENT_POSITION_CHANGED ||
                    added->desc == EFL_GFX_ENTITY_EVENT_SIZE_CHANGED;
  // Evas adds both at once. A single one is a forwarder's.
  if (!isGeometry || !added[1].desc) return;
  auto* object = static_cast<Eo*>(mapped);
  auto** record = static_cast<void**>(added->user_data);
  std::replace(record, record + kWordsToSearch, efl_data_scope_get(object, EFL_GFX_MAPPING_MIXIN),
               efl_data_scope_get(object, EFL_CANVAS_OBJECT_CLASS));
}

// (mapped object's handle, pivot's handle, whether the call that ties them is about to be made)
void watchPivot(const Napi::CallbackInfo& info) {
  Eo* mapped = objects::objectAt(indexAt(info, 0));
  Eo* pivot = objects::objectAt(indexAt(info, 1));
  if (info[2].As<Napi::Boolean>()) {
    efl_event_callback_add(pivot, EFL_EVENT_CALLBACK_ADD, correctAddress, mapped);
  } else {
    efl_event_callback_del(pivot, EFL_EVENT_CALLBACK_ADD, correctAddress, mapped);
  }
}

// (object's handle) gives whether a frame has been drawn with its mapping.
Napi::Value hasDrawnMap(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), evas_object_map_get(objects::objectAt(indexAt(info, 0))));
}

}  // namespace

NODE_EFL_EXTENSION(Pivots) {
  exports["watchPivot"] = Napi::Function::New<watchPivot>(env);
  exports["hasDrawnMap"] = Napi::Function::New<hasDrawnMap>(env);
}

}  // namespace node_efl::pivots
