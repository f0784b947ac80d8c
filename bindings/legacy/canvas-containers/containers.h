#pragma once

#include <Evas.h>

// C picks a box's layout by the address of a function.
/** How a box places its children. */
typedef enum {
  NODE_EFL_BOX_LAYOUT_HORIZONTAL,                      /**< In a row. */
  NODE_EFL_BOX_LAYOUT_VERTICAL,                        /**< In a column. */
  NODE_EFL_BOX_LAYOUT_HOMOGENEOUS_HORIZONTAL,          /**< In equal shares of a row. */
  NODE_EFL_BOX_LAYOUT_HOMOGENEOUS_VERTICAL,            /**< In equal shares of a column. */
  NODE_EFL_BOX_LAYOUT_HOMOGENEOUS_MAX_SIZE_HORIZONTAL, /**< Each as wide as the widest. */
  NODE_EFL_BOX_LAYOUT_HOMOGENEOUS_MAX_SIZE_VERTICAL,   /**< Each as high as the highest. */
  NODE_EFL_BOX_LAYOUT_FLOW_HORIZONTAL,                 /**< In rows that wrap. */
  NODE_EFL_BOX_LAYOUT_FLOW_VERTICAL,                   /**< In columns that wrap. */
  NODE_EFL_BOX_LAYOUT_STACK                            /**< On top of each other. */
} Node_Efl_Box_Layout;

#pragma GCC visibility push(default)

/** How the children are placed. A new box puts them in a row. */
void node_efl_evas_object_box_layout_set(Evas_Object* obj, Node_Efl_Box_Layout layout);
Node_Efl_Box_Layout node_efl_evas_object_box_layout_get(const Evas_Object* obj);

Evas_Object* node_efl_evas_object_grid_add(Evas* evas);

#pragma GCC visibility pop
