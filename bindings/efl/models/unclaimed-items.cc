#include "unclaimed-items.h"

#include <deque>

namespace node_efl::unclaimed_items {
namespace {

// A view marks the items that it takes.
constexpr char kTaken[] = "_collection_view.managed";

// Weak references, which must stay in place.
struct Batch {
  Eo* factory = nullptr;
  std::deque<Eo*> items;
  // The items reach the view in the next round of futures.
  int rounds = 2;

  ~Batch() {
    efl_wref_del_safe(&factory);
    for (Eo*& item : items) efl_wref_del_safe(&item);
  }
};

Eina_Value goOn(void* data, Eina_Value value, const Eina_Future*) {
  auto* batch = static_cast<Batch*>(data);
  bool isCancelled = value.type == EINA_VALUE_TYPE_ERROR;
  if (!isCancelled && batch->rounds-- > 0) {
    eina_future_then(efl_loop_future_resolved(efl_main_loop_get(), Eina_Value{}), goOn, batch,
                     nullptr);
    return value;
  }
  for (Eo* item : batch->items) {
    if (!item || !batch->factory || !efl_alive_get(item) || !efl_alive_get(batch->factory))
      continue;
    if (efl_key_data_get(item, kTaken)) continue;
    void* one[] = {item};
    efl_ui_factory_release(batch->factory, eina_carray_length_iterator_new(one, sizeof item, 1));
  }
  delete batch;
  return value;
}

}  // namespace

void releaseLater(Eo* factory, const Eina_Value& items) {
  if (items.type != EINA_VALUE_TYPE_ARRAY) return;
  auto* batch = new Batch;
  efl_wref_add(factory, &batch->factory);
  for (unsigned index = 0; index < eina_value_array_count(&items); index++) {
    Eo* item = nullptr;
    eina_value_array_get(&items, index, &item);
    if (item) efl_wref_add(item, &batch->items.emplace_back());
  }
  goOn(batch, Eina_Value{}, nullptr);
}

}  // namespace node_efl::unclaimed_items
