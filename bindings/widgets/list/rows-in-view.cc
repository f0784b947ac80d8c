// Tells a screen reader which rows a list or tree has drawn.
#include "exports.h"
#include "extensions.h"
#include "objects.h"
#include "rows_in_view.h"

namespace node_efl::rows_in_view {
namespace {

using bridge::wire;

// The wire holds the widget; afterwards, its rows as accessibility/describers.ts reads them.
void rowsInView() {
  Eo* widget = objects::objectAt(wire.takeCount());
  auto* source = static_cast<Desktop_Rows_In_View*>(efl_key_data_get(widget, DESKTOP_ROWS_IN_VIEW));
  wire.rewind();
  size_t placeholder = wire.putPlaceholder(), count = 0;
  for (Desktop_Row_In_View row; source && source->get(source, count, &row); count++) {
    for (int number : {row.index, row.count, row.y, row.h, row.depth, row.arrow})
      wire.putNumber(number);
    for (bool flag : {row.selected, row.is_cursor}) wire.putNumber(flag);
    for (const char* text : {row.text, row.detail}) wire.putText(text ? text : "");
  }
  wire.fill(placeholder, count);
}

}  // namespace

NODE_EFL_EXTENSION(RowsInView) { exports["rowsInView"] = onWire<rowsInView>(env); }

}  // namespace node_efl::rows_in_view
