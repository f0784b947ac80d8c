// Corrects what a collection and its manager know by index, when an item comes or goes.
//
// The collection remembers where it last read an item and a size, and then places one item with
// another's size. The manager remembers which are shown, leaves one that slides out drawn, and
// takes whatever is on the stack for those past the end.
#include "shifted-items.h"

#include <algorithm>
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
  // Null for a view, whose items do not shift.
  Eo* collection;
  void *objects, *sizes;
  Efl_Ui_Position_Manager_Object_Batch_Callback readObjects;
  Efl_Ui_Position_Manager_Size_Batch_Callback readSizes;
  Efl_Ui_Position_Manager_Range_Update shown;
};

// By position manager.
auto& readers = *new std::unordered_map<const void*, Readers>;

Efl_Ui_Position_Manager_Object_Batch_Result readIntoCleared(
    void* data, Efl_Ui_Position_Manager_Request_Range range, Eina_Rw_Slice memory) {
  auto* entries = static_cast<Efl_Ui_Position_Manager_Object_Batch_Entity*>(memory.mem);
  if (range.end_id > range.start_id)
    std::fill_n(entries, range.end_id - range.start_id,
                Efl_Ui_Position_Manager_Object_Batch_Entity{});
  const Readers& own = *static_cast<Readers*>(data);
  return own.readObjects(own.objects, range, memory);
}

void noteShown(void* own, const Efl_Event* event) {
  static_cast<Readers*>(own)->shown =
      *static_cast<Efl_Ui_Position_Manager_Range_Update*>(event->info);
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
  if (found == readers.end() || !found->second.collection) return;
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
  auto* original = NODE_EFL_ORIGINAL(efl_ui_position_manager_data_access_v1_data_access_set);
  // No collection or view asks for a release, and an override passes on what it got from here.
  if (!readObjects || releaseObjects || readObjects == readIntoCleared) {
    return original(manager, window, objects, readObjects, releaseObjects, sizes, readSizes,
                    releaseSizes, count);
  }
  auto [entry, isNew] = readers.insert_or_assign(
      manager, Readers{nullptr, objects, sizes, readObjects, readSizes, {}});
  Readers& own = entry->second;
  if (isNew) {
    efl_event_callback_add(manager, EFL_UI_POSITION_MANAGER_ENTITY_EVENT_VISIBLE_RANGE_CHANGED,
                           noteShown, &own);
    auto forget = [](void*, const Efl_Event* event) { readers.erase(event->object); };
    efl_event_callback_add(manager, EFL_EVENT_DESTRUCT, forget, nullptr);
  }
  if (Eo* parent = efl_parent_get(manager); efl_isa(parent, EFL_UI_COLLECTION_CLASS))
    own.collection = parent;
  original(manager, window, &own, readIntoCleared, nullptr, sizes, readSizes, releaseSizes, count);
}

}  // namespace node_efl::shifted_items
