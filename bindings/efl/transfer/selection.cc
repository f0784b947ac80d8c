// Takes over the requests for a selection, from a program or from EFL's own widgets.
#include <set>
#include <string>
#include <tuple>

#include "interpose.h"
#include "source.h"

namespace node_efl::transfer {
namespace {

auto& offeredTypes = *new std::set<std::string>;

// Only Wayland has several. X11 looks for the content under its one seat, and crashes without any.
unsigned realSeat(Ecore_Evas* window, unsigned seat) {
  if (!window || (seat && hasEngine(window, "wayland"))) return seat;
  Eo* device = evas_default_device_get(ecore_evas_get(window), EVAS_DEVICE_CLASS_SEAT);
  return device ? evas_device_seat_id_get(device) : seat;
}

// Elementary knows which widget claimed a selection only until the first news of a change. The
// news of a second quick claim passes for another program's, and the widget unselects its text.
// So a window hears of its own claim at once, as it does without a display, and not from X11.
constexpr const char* kOnChange = "node-efl.selection-changed";

void tellOfChange(Ecore_Evas* window, unsigned seat, Ecore_Evas_Selection_Buffer buffer) {
  void* onChange = ecore_evas_data_get(window, kOnChange);
  if (onChange) reinterpret_cast<Ecore_Evas_Selection_Changed_Cb>(onChange)(window, seat, buffer);
}

void tellOfForeignChange(Ecore_Evas* window, unsigned seat, Ecore_Evas_Selection_Buffer buffer) {
  if (!x11::owns(window, buffer)) tellOfChange(window, seat, buffer);
}

}  // namespace

NODE_EFL_INTERPOSE void ecore_evas_callback_selection_changed_set(
    Ecore_Evas* window, Ecore_Evas_Selection_Changed_Cb onChange) {
  ecore_evas_data_set(window, kOnChange, reinterpret_cast<void*>(onChange));
  NODE_EFL_ORIGINAL(ecore_evas_callback_selection_changed_set)
  (window, onChange ? tellOfForeignChange : nullptr);
}

NODE_EFL_INTERPOSE Eina_Bool ecore_evas_drag_start(Ecore_Evas* window, unsigned seat,
                                                   Eina_Content* content, Ecore_Evas* picture,
                                                   const char* action,
                                                   Ecore_Evas_Drag_Finished_Cb onEnd, void* data) {
  return NODE_EFL_ORIGINAL(ecore_evas_drag_start)(window, realSeat(window, seat), content, picture,
                                                  action, onEnd, data);
}

NODE_EFL_INTERPOSE Eina_Bool ecore_evas_selection_set(Ecore_Evas* window, unsigned seat,
                                                      Ecore_Evas_Selection_Buffer buffer,
                                                      Eina_Content* content) {
  if (buffer == ECORE_EVAS_SELECTION_BUFFER_COPY_AND_PASTE_BUFFER)
    wayland::noteCopy(window, content);
  if (content) {
    offeredTypes.insert(eina_content_type_get(content));
    Eina_Iterator* types = eina_content_possible_conversions(content);
    for (void* type; eina_iterator_next(types, &type);) {
      offeredTypes.insert(static_cast<const char*>(type));
    }
    eina_iterator_free(types);
  }
  bool isSet =
      NODE_EFL_ORIGINAL(ecore_evas_selection_set)(window, realSeat(window, seat), buffer, content);
  if (content && x11::owns(window, buffer)) tellOfChange(window, 0, buffer);
  return isSet;
}

NODE_EFL_INTERPOSE Eina_Future* ecore_evas_selection_get(Ecore_Evas* window, unsigned seat,
                                                         Ecore_Evas_Selection_Buffer buffer,
                                                         Eina_Iterator* acceptable) {
  if (unsigned(buffer) < ECORE_EVAS_SELECTION_BUFFER_LAST) {
    auto source =
        buffer == ECORE_EVAS_SELECTION_BUFFER_DRAG_AND_DROP_BUFFER ? presentDrop : nullptr;
    if (!source) source = x11::sourceOf(window, buffer);
    if (!source) source = wayland::sourceOf(window, buffer);
    if (source) return read(std::move(source), acceptable);
  }
  // Without a display server, the request releases the names of the offered types, which it does
  // not own.
  for (const std::string& type : offeredTypes) std::ignore = eina_stringshare_add(type.c_str());
  return NODE_EFL_ORIGINAL(ecore_evas_selection_get)(window, realSeat(window, seat), buffer,
                                                     acceptable);
}

// A legacy drop target reads the content of a drop that has brought none.
NODE_EFL_INTERPOSE Eina_Slice eina_content_data_get(Eina_Content* content) {
  return content ? NODE_EFL_ORIGINAL(eina_content_data_get)(content) : Eina_Slice{};
}

}  // namespace node_efl::transfer
