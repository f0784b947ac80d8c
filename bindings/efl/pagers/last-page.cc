// While its last page leaves, a pager still names that as the active one. Its manager notes the
// page, and goes on moving it wherever it is put.
#include "exports.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>

NODE_EFL_INTERPOSE Efl_Ui_Widget* efl_ui_spotlight_active_element_get(const Eo* pager) {
  Efl_Ui_Widget* page = NODE_EFL_ORIGINAL(efl_ui_spotlight_active_element_get)(pager);
  return page && efl_content_count(const_cast<Eo*>(pager)) > 0 ? page : nullptr;
}
