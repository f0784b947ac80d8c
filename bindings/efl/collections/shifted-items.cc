// Corrects what a collection and its manager know by index, when an item comes or goes.
//
// The collection remembers where it last read an item and a size, and then places one item with
// another's size. The manager remembers which are shown, and leaves one that slides out drawn.
#include "shifted-items.h"

#include <unordered_map>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

// Protected, and so hidden by the headers.
extern "C" Eina_Bool efl_ui_focus_object_child_focus_get(const Eo*);

namespace node_efl::shifted_items {
namespace {

struct Readers {
  Eo* collection;
  void *objects, *sizes;
  Efl_Ui_Position_Manager_Object_Batch_Callback readObjects;
  Efl_Ui_Position_Manager_Size_Batch_Callback readSizes;
  Efl_Ui_Position_Manager_Range_Update shown;
};

// By position manager.
auto& readers = *new std::unordered_map<const void*, Readers>;

void noteShown(void* manager, const Efl_Event* event) {
  auto found = readers.find(manager);
  if (found == readers.end()) return;
  found->second.shown = *static_cast<Efl_Ui_Position_Manager_Range_Update*>(event->info);
}

void hide(const Readers& own, unsigned index) {
  Efl_Ui_Position_Manager_Object_Batch_Entity entry{};
  own.readObjects(own.objects, {index, index + 1}, {sizeof entry, {&entry}});
  // Hiding would cost it the focus.
  if (efl_ui_focus_object_focus_get(entry.entity) ||
      efl_ui_focus_object_child_focus_get(entry.entity)) {
    efl_gfx_entity_position_set(entry.entity, {-9999, -9999});
  } else {
    efl_gfx_entity_visible_set(entry.entity, EINA_FALSE);
  }
}

}  // namespace

void follow(const Eo* manager, Change change, unsigned index) {
  auto found = readers.find(manager);
  if (found == readers.end()) return;
  const Readers own = found->second;
  const unsigned count = efl_content_count(own.collection);
  if (count == 0) return;
  // The first item is always looked up afresh.
  own.readObjects(own.objects, {}, {});
  own.readSizes(own.sizes, {}, {});
  const auto [first, end] = own.shown;
  if (change == kAdded && index < end && end < count) hide(own, end);
  if (change == kRemoved && index < first && first <= count) hide(own, first - 1);
}

NODE_EFL_INTERPOSE void efl_ui_position_manager_data_access_v1_data_access_set(
    Eo* manager, Efl_Ui_Win* window, void* objects,
    Efl_Ui_Position_Manager_Object_Batch_Callback readObjects, Eina_Free_Cb releaseObjects,
    void* sizes, Efl_Ui_Position_Manager_Size_Batch_Callback readSizes, Eina_Free_Cb releaseSizes,
    int count) {
  NODE_EFL_ORIGINAL(efl_ui_position_manager_data_access_v1_data_access_set)
  (manager, window, objects, readObjects, releaseObjects, sizes, readSizes, releaseSizes, count);
  Eo* collection = efl_parent_get(manager);
  if (!readObjects || !efl_isa(collection, EFL_UI_COLLECTION_CLASS)) return;
  readers[manager] = {collection, objects, sizes, readObjects, readSizes, {}};
  efl_event_callback_add(manager, EFL_UI_POSITION_MANAGER_ENTITY_EVENT_VISIBLE_RANGE_CHANGED,
                         noteShown, manager);
  auto forget = [](void* key, const Efl_Event*) { readers.erase(key); };
  efl_event_callback_add(manager, EFL_EVENT_INVALIDATE, forget, manager);
}

}  // namespace node_efl::shifted_items
