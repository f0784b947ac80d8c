// A mapping holds a reference to the object that is its pivot. A deleted pivot then stays in its
// container, and two objects that are each other's pivot keep their window from ever closing. Here
// the mapping gets a stand-in, which has the pivot's geometry and holds no reference to it.
#include <algorithm>
#include <string_view>

#include "derive.h"
#include "exports.h"
#include "extensions.h"
#include "interpose.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::pivots {
namespace {

constexpr char kStandIn[] = "node-efl.stand-in";

// Evas's record starts with the three words of a list node, and the address is one of the next two.
constexpr size_t kWordsToSearch = 5;

struct StandIn {
  Eo* self;
  Eo* mapped;
  Eo* pivot;
  // It stays as it was when the pivot ends.
  Eina_Rect geometry;
};

Eina_Rect geometryOf(const Eo* self, void*) {
  return static_cast<StandIn*>(efl_key_data_get(self, kStandIn))->geometry;
}

Eina_Size2D sizeOf(const Eo* self, void*) { return geometryOf(self, nullptr).size; }

void follow(void* data, const Efl_Event* event) {
  auto* standIn = static_cast<StandIn*>(data);
  standIn->geometry = efl_gfx_entity_geometry_get(standIn->pivot);
  efl_event_callback_call(standIn->self, event->desc, event->info);
}

void stopFollowing(void* data, const Efl_Event*);

EFL_CALLBACKS_ARRAY_DEFINE(pivotCallbacks, {EFL_GFX_ENTITY_EVENT_POSITION_CHANGED, follow},
                           {EFL_GFX_ENTITY_EVENT_SIZE_CHANGED, follow},
                           {EFL_EVENT_INVALIDATE, stopFollowing})

void stopFollowing(void* data, const Efl_Event*) {
  auto* standIn = static_cast<StandIn*>(data);
  if (standIn->pivot) efl_event_callback_array_del(standIn->pivot, pivotCallbacks(), data);
  standIn->pivot = nullptr;
}

void forget(void* data, const Efl_Event* event) {
  stopFollowing(data, event);
  delete static_cast<StandIn*>(data);
}

// Evas notes which object to redraw if the pivot moves. It notes the address of the wrong block of
// that object's data, and would write past the block's end. This runs as Evas starts to listen.
void correctAddress(void* data, const Efl_Event* event) {
  auto* added = static_cast<const Efl_Callback_Array_Item_Full*>(event->info);
  if (added->desc != EFL_GFX_ENTITY_EVENT_POSITION_CHANGED &&
      added->desc != EFL_GFX_ENTITY_EVENT_SIZE_CHANGED) {
    return;
  }
  Eo* mapped = static_cast<StandIn*>(data)->mapped;
  auto** record = static_cast<void**>(added->user_data);
  std::replace(record, record + kWordsToSearch, efl_data_scope_get(mapped, EFL_GFX_MAPPING_MIXIN),
               efl_data_scope_get(mapped, EFL_CANVAS_OBJECT_CLASS));
}

Eo* newStandIn(Eo* pivot, Eo* mapped) {
  static const Efl_Class* type = deriveClass("Pivot", EFL_OBJECT_CLASS, {EFL_GFX_ENTITY_INTERFACE},
                                             {implementing(efl_gfx_entity_geometry_get, geometryOf),
                                              implementing(efl_gfx_entity_size_get, sizeOf)});
  Eo* self = efl_add_ref(type, nullptr);
  auto* standIn = new StandIn{self, mapped, pivot, efl_gfx_entity_geometry_get(pivot)};
  efl_key_data_set(self, kStandIn, standIn);
  efl_event_callback_add(self, EFL_EVENT_DESTRUCT, forget, standIn);
  efl_event_callback_add(self, EFL_EVENT_CALLBACK_ADD, correctAddress, standIn);
  efl_event_callback_array_add(pivot, pivotCallbacks(), standIn);
  return self;
}

bool isMappingCode(std::string_view file) {
  return file.substr(file.rfind('/') + 1) == "efl_gfx_mapping.c";
}

// (object's handle) gives whether a frame has been drawn with its mapping.
Napi::Value hasDrawnMap(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), evas_object_map_get(objects::objectAt(indexAt(info, 0))));
}

}  // namespace

// The mapping keeps what this returns as its pivot, whether a program or an animation has named it.
NODE_EFL_INTERPOSE Eo* efl_xref_internal(const char* file, int line, Eo* object, const Eo* holder) {
  auto* original = NODE_EFL_ORIGINAL(efl_xref_internal);
  if (!isMappingCode(file)) return original(file, line, object, holder);
  auto* mapped = const_cast<Eo*>(holder);
  // An animation goes on naming a pivot that has been deleted.
  bool isGone = !efl_isa(object, EFL_GFX_ENTITY_INTERFACE) || efl_invalidating_get(object) ||
                efl_invalidated_get(object);
  Eo* standIn = original(file, line, newStandIn(isGone ? mapped : object, mapped), holder);
  efl_unref(standIn);
  return standIn;
}

NODE_EFL_EXTENSION(Pivots) { exports["hasDrawnMap"] = Napi::Function::New<hasDrawnMap>(env); }

}  // namespace node_efl::pivots
