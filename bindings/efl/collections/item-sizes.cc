// A grid's position manager divides by the size of its largest item, and by the number of those
// that fit into its viewport. A list's divides by the average size. These overrides of one manager
// keep all of them from becoming 0.
#include <algorithm>

#include "derive.h"
#include "exports.h"
#include "extensions.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>
#include <Efl_Ui.h>

namespace node_efl::item_sizes {
namespace {

constexpr char kSizes[] = "node-efl.item-sizes";

// Stands between a manager and the collection that tells it the items' sizes.
struct Sizes {
  void* data;
  Efl_Ui_Position_Manager_Size_Batch_Callback read;
  Eina_Free_Cb release;
  Eina_Size2D last, largest;
  int largestHeader;
  Eina_Rect viewport, fitted;
  // The greatest heights that the manager has been told.
  int toldHeight, toldHeader;
  // Whether the viewport is fitted again before the manager next places its items.
  bool isMeasuring;
};

Sizes& sizesOf(const Eo* manager) {
  return *static_cast<Sizes*>(efl_key_data_get(manager, kSizes));
}

Eo* original(const Eo* manager) { return efl_super(manager, EFL_OBJECT_OVERRIDE_CLASS); }

// An item can grow before the manager hears of that. Until then it is as large as there is room
// for.
void keepInViewport(Sizes& sizes, Eina_Size2D& size, bool isHeader) {
  auto [w, h] = sizes.isMeasuring ? Eina_Size2D{} : sizes.fitted.size;
  if (w > 0) size.w = std::min(size.w, w);
  if (h > 0) {
    int room = isHeader ? std::min(h - sizes.toldHeight, h / 2) : h - sizes.toldHeader;
    size.h = std::min(size.h, room);
  }
  sizes.toldHeight = std::max(sizes.toldHeight, size.h);
  if (isHeader) sizes.toldHeader = std::max(sizes.toldHeader, size.h);
}

// The manager does nothing until it has seen a size. From then on it must always be given one.
Efl_Ui_Position_Manager_Size_Batch_Result readSizes(void* data,
                                                    Efl_Ui_Position_Manager_Size_Call_Config asked,
                                                    Eina_Rw_Slice memory) {
  Sizes& sizes = *static_cast<Sizes*>(data);
  auto result = sizes.read(sizes.data, asked, memory);
  auto* entries = static_cast<Efl_Ui_Position_Manager_Size_Batch_Entity*>(memory.mem);
  while (result.filled_items < asked.range.end_id - asked.range.start_id) {
    entries[result.filled_items++] = {};
  }
  for (unsigned i = 0; i < result.filled_items; i++) {
    Eina_Size2D& size = entries[i].size;
    size = sizes.last = {size.w > 0 ? size.w : sizes.last.w, size.h > 0 ? size.h : sizes.last.h};
    sizes.largest = {std::max(sizes.largest.w, size.w), std::max(sizes.largest.h, size.h)};
    if (entries[i].depth_leader) sizes.largestHeader = std::max(sizes.largestHeader, size.h);
    keepInViewport(sizes, size, entries[i].depth_leader);
  }
  // An item can still name a group that has left, for whose header the viewport has no room.
  result.parent_size.h = std::min(result.parent_size.h, sizes.toldHeader);
  return result;
}

// A viewport that is too small for one item shows a part of one.
void fitViewport(Eo* manager, bool always = false) {
  Sizes& sizes = sizesOf(manager);
  sizes.isMeasuring = false;
  Eina_Rect fitted = sizes.viewport;
  if (fitted.w != 0) fitted.w = std::max(fitted.w, sizes.largest.w);
  if (fitted.h != 0) fitted.h = std::max(fitted.h, sizes.largest.h + sizes.largestHeader);
  if (!always && eina_rectangle_equal(&fitted.rect, &sizes.fitted.rect)) return;
  efl_ui_position_manager_entity_viewport_set(original(manager), sizes.fitted = fitted);
}

void setViewport(Eo* manager, void*, Eina_Rect viewport) {
  sizesOf(manager).viewport = viewport;
  fitViewport(manager, true);
}

template <bool isGrid>
void setAccess(Eo* manager, void*, Efl_Ui_Win* window, void* objectData,
               Efl_Ui_Position_Manager_Object_Batch_Callback readObjects,
               Eina_Free_Cb releaseObjects, void* data,
               Efl_Ui_Position_Manager_Size_Batch_Callback read, Eina_Free_Cb release, int count) {
  Sizes& sizes = sizesOf(manager);
  if (sizes.release) sizes.release(sizes.data);
  // A list's manager remembers that it has seen a size, even when the items are others.
  Eina_Size2D last = isGrid ? Eina_Size2D{} : sizes.last;
  sizes = {data, read, release, last, {}, 0, sizes.viewport, sizes.fitted, 0, 0, true};
  efl_ui_position_manager_data_access_v1_data_access_set(original(manager), window, objectData,
                                                         readObjects, releaseObjects, &sizes,
                                                         readSizes, nullptr, count);
  if (isGrid && read) fitViewport(manager);
}

void addItem(Eo* manager, void*, int index, Efl_Gfx_Entity* item) {
  sizesOf(manager).isMeasuring = true;
  efl_ui_position_manager_entity_item_added(original(manager), index, item);
  fitViewport(manager);
}

void resizeItems(Eo* manager, void*, int first, int last) {
  sizesOf(manager).isMeasuring = true;
  efl_ui_position_manager_entity_item_size_changed(original(manager), first, last);
  fitViewport(manager);
}

void placeItems(Eo* manager, void*, unsigned first, unsigned last) {
  auto [w, h] = sizesOf(manager).largest;
  if (w > 0 && h > 0) efl_ui_position_manager_entity_entities_ready(original(manager), first, last);
}

// A list's manager has no table of places until an item has a size.
Eina_Rect placeOfItem(Eo* manager, void*, int index) {
  Sizes& sizes = sizesOf(manager);
  if (sizes.read && index >= 0) {
    Efl_Ui_Position_Manager_Size_Batch_Entity entry{};
    Efl_Ui_Position_Manager_Size_Call_Config asked{};
    asked.range = {static_cast<unsigned>(index), static_cast<unsigned>(index) + 1};
    readSizes(&sizes, asked, {sizeof entry, {&entry}});
    if (entry.size.w <= 0 || entry.size.h <= 0) return {};
  } else if (Eo* list = efl_parent_get(manager); efl_isa(list, EFL_UI_COLLECTION_CLASS)) {
    Eo* item = efl_pack_content_get(list, index);
    Eina_Size2D size = item ? efl_gfx_hint_size_combined_min_get(item) : Eina_Size2D{};
    if (size.w <= 0 && size.h <= 0) return {};
  }
  return efl_ui_position_manager_entity_position_single_item(original(manager), index);
}

// Whether the average length of the items has fallen to 0, as it does while their theme changes.
bool hasFlatItems(Eo* list, bool isVertical) {
  int missing = efl_content_count(list);
  Eina_Iterator* items = efl_content_iterate(list);
  for (void* item; missing > 0 && eina_iterator_next(items, &item);) {
    Eina_Size2D size = efl_gfx_hint_size_combined_min_get(static_cast<Eo*>(item));
    missing -= isVertical ? size.h : size.w;
  }
  eina_iterator_free(items);
  return missing > 0;
}

// The manager checks the old average, and then divides by the new one. The manager that a list has
// made for itself does not read through `readSizes`.
void scrollList(Eo* manager, void*, double x, double y) {
  Eo* list = efl_parent_get(manager);
  bool isVertical = efl_ui_layout_orientation_get(manager) == EFL_UI_LAYOUT_ORIENTATION_VERTICAL;
  if (list && efl_isa(list, EFL_UI_COLLECTION_CLASS) && hasFlatItems(list, isVertical)) return;
  efl_ui_position_manager_entity_scroll_position_set(original(manager), x, y);
}

template <Eina_Future_Cb then>
Eina_Value afterPendingJobs(void* manager, Eina_Value value, const Eina_Future*) {
  eina_future_then(efl_loop_job(efl_main_loop_get()), then, manager, nullptr);
  return value;
}

Eina_Value release(void* manager, Eina_Value value, const Eina_Future*) {
  efl_unref(static_cast<Eo*>(manager));
  return value;
}

// As it ends, a manager asks for one more job, which would log errors if the manager were gone.
// That job is behind the first of ours, and ahead of the second.
void keepForItsJob(void*, const Efl_Event* event) {
  afterPendingJobs<afterPendingJobs<release>>(efl_ref(event->object), {}, nullptr);
}

// (handle of a manager)
void letManagerEndQuietly(const Napi::CallbackInfo& info) {
  Eo* manager = objects::objectAt(indexAt(info, 0));
  efl_event_callback_add(manager, EFL_EVENT_INVALIDATE, keepForItsJob, nullptr);
}

void giveSizes(Eo* manager) {
  auto* sizes = new Sizes{};
  efl_key_data_set(manager, kSizes, sizes);
  auto forget = [](void* data, const Efl_Event*) { delete static_cast<Sizes*>(data); };
  efl_event_callback_add(manager, EFL_EVENT_DESTRUCT, forget, sizes);
}

// (handle of a manager) It takes effect with the manager's next items.
void guardListManager(const Napi::CallbackInfo& info) {
  Eo* manager = objects::objectAt(indexAt(info, 0));
  giveSizes(manager);
  const Efl_Op_Description overrides[] = {
      implementing(efl_ui_position_manager_data_access_v1_data_access_set, setAccess<false>),
      implementing(efl_ui_position_manager_entity_position_single_item, placeOfItem),
      implementing(efl_ui_position_manager_entity_scroll_position_set, scrollList),
  };
  Efl_Object_Ops table = {overrides, std::size(overrides)};
  efl_object_override(manager, &table);
}

// (handle of a manager that no collection has yet)
void guardGridManager(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* manager = objects::objectAt(indexAt(info, 0));
  letManagerEndQuietly(info);
  giveSizes(manager);
  const Efl_Op_Description overrides[] = {
      implementing(efl_ui_position_manager_entity_viewport_set, setViewport),
      implementing(efl_ui_position_manager_data_access_v1_data_access_set, setAccess<true>),
      implementing(efl_ui_position_manager_entity_item_added, addItem),
      implementing(efl_ui_position_manager_entity_item_size_changed, resizeItems),
      implementing(efl_ui_position_manager_entity_entities_ready, placeItems),
  };
  Efl_Object_Ops table = {overrides, std::size(overrides)};
  efl_object_override(manager, &table);
}

}  // namespace

NODE_EFL_EXTENSION(ItemSizes) {
  exports["guardGridManager"] = Napi::Function::New<guardGridManager>(env);
  exports["guardListManager"] = Napi::Function::New<guardListManager>(env);
  exports["letManagerEndQuietly"] = Napi::Function::New<letManagerEndQuietly>(env);
}

}  // namespace node_efl::item_sizes
