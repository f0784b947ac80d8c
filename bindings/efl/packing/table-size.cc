// A table lays itself out in arrays of the size that it was asked to have, and writes past them for
// a child outside. So its size is never less than its children need.
#include <algorithm>

#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

namespace node_efl::table_size {

NODE_EFL_INTERPOSE void efl_pack_table_size_get(const Eo* table, int* cols, int* rows) {
  NODE_EFL_ORIGINAL(efl_pack_table_size_get)(table, cols, rows);
  if (!cols || !rows || !efl_isa(table, EFL_UI_TABLE_CLASS)) return;
  if (efl_isa(table, EFL_UI_TABLE_STATIC_CLASS)) return;
  auto* holder = const_cast<Eo*>(table);
  Eina_Iterator* children = efl_content_iterate(holder);
  for (void* child; eina_iterator_next(children, &child);) {
    int start = 0, span = 0;
    efl_pack_table_cell_column_get(table, static_cast<Eo*>(child), &start, &span);
    *cols = std::max(*cols, start + span);
    efl_pack_table_cell_row_get(table, static_cast<Eo*>(child), &start, &span);
    *rows = std::max(*rows, start + span);
  }
  eina_iterator_free(children);
}

}  // namespace node_efl::table_size
