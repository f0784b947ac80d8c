// Lists the children of a BooleanModel, and so of a SelectModel, at which a flag has a value.
//
// EFL's own iterator skips the first child, stops at the 2,048th, can give one past the last, and
// gives 32 bits where it declares 64.
#include <climits>
#include <vector>

#include "derive.h"
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>

namespace node_efl::flagged_indices {
namespace {

struct Indices : Eina_Iterator {
  std::vector<uint64_t> all;
  size_t given = 0;
};

// The flags are private, and only a child reads them, at the index that it reports.
unsigned probedIndex = 0;

unsigned reportIndex(const Eo*, void*) { return probedIndex; }

const Efl_Class* probeClass() {
  static const Efl_Class* klass =
      deriveClass("Efl.Boolean_Model", EFL_BOOLEAN_MODEL_CLASS, {},
                  {implementing(efl_composite_model_index_get, reportIndex)});
  return klass;
}

std::vector<uint64_t> indicesOf(Eo* model, const char* flag, bool wanted) {
  // Its own index keeps it apart from the real children.
  Eo* probe =
      efl_add(probeClass(), model, efl_ui_view_model_set(efl_added, efl_ui_view_model_get(model)),
              efl_composite_model_index_set(efl_added, INT_MAX));
  std::vector<uint64_t> found;
  const unsigned count = probe ? efl_model_children_count_get(model) : 0;
  for (unsigned index = 0; index < count; index++) {
    probedIndex = index;
    Eina_Value* value = efl_model_property_get(probe, flag);
    Eina_Bool isSet = EINA_FALSE;
    if (eina_value_bool_get(value, &isSet) && bool(isSet) == wanted) found.push_back(index);
    eina_value_free(value);
  }
  efl_del(probe);
  return found;
}

}  // namespace

NODE_EFL_INTERPOSE Eina_Iterator* efl_boolean_model_boolean_iterator_get(Eo* model,
                                                                         const char* flag,
                                                                         Eina_Bool wanted) {
  // It tells whether the model has such a flag.
  Eina_Iterator* own =
      NODE_EFL_ORIGINAL(efl_boolean_model_boolean_iterator_get)(model, flag, wanted);
  if (!own) return nullptr;
  eina_iterator_free(own);
  auto* indices = new Indices{};
  indices->all = indicesOf(model, flag, wanted);
  indices->version = EINA_ITERATOR_VERSION;
  indices->next = [](Eina_Iterator* iterator, void** item) -> Eina_Bool {
    auto* self = static_cast<Indices*>(iterator);
    if (self->given == self->all.size()) return EINA_FALSE;
    *item = &self->all[self->given++];
    return EINA_TRUE;
  };
  indices->get_container = [](Eina_Iterator*) -> void* { return nullptr; };
  indices->free = [](Eina_Iterator* iterator) { delete static_cast<Indices*>(iterator); };
  EINA_MAGIC_SET(indices, EINA_MAGIC_ITERATOR);
  return indices;
}
NODE_EFL_INTERPOSE_FOR_BINDINGS(efl_boolean_model_boolean_iterator_get);

}  // namespace node_efl::flagged_indices
