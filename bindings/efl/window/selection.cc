// Without a display server, each request for a selection releases the names of the offered types,
// which it does not own. So each request is given a reference to every such name first.
#include <set>
#include <string>
#include <tuple>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore_Evas.h>

namespace node_efl::selection {
namespace {

auto& offeredTypes = *new std::set<std::string>;

}  // namespace

NODE_EFL_INTERPOSE Eina_Bool ecore_evas_selection_set(Ecore_Evas* window, unsigned seat,
                                                      Ecore_Evas_Selection_Buffer buffer,
                                                      Eina_Content* content) {
  if (content) {
    offeredTypes.insert(eina_content_type_get(content));
    Eina_Iterator* types = eina_content_possible_conversions(content);
    for (void* type; eina_iterator_next(types, &type);) {
      offeredTypes.insert(static_cast<const char*>(type));
    }
    eina_iterator_free(types);
  }
  return NODE_EFL_ORIGINAL(ecore_evas_selection_set)(window, seat, buffer, content);
}

NODE_EFL_INTERPOSE Eina_Future* ecore_evas_selection_get(Ecore_Evas* window, unsigned seat,
                                                         Ecore_Evas_Selection_Buffer buffer,
                                                         Eina_Iterator* acceptable) {
  for (const std::string& type : offeredTypes) std::ignore = eina_stringshare_add(type.c_str());
  return NODE_EFL_ORIGINAL(ecore_evas_selection_get)(window, seat, buffer, acceptable);
}

// A legacy drop target reads the content of a drop that has brought none.
NODE_EFL_INTERPOSE Eina_Slice eina_content_data_get(Eina_Content* content) {
  return content ? NODE_EFL_ORIGINAL(eina_content_data_get)(content) : Eina_Slice{};
}

}  // namespace node_efl::selection
