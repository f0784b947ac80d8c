#include "box_layout.h"

#include <stdint.h>

static const char KEY[] = "node-efl layout";

// In the order of the enum.
static const Evas_Object_Box_Layout LAYOUTS[] = {
    evas_object_box_layout_horizontal,
    evas_object_box_layout_vertical,
    evas_object_box_layout_homogeneous_horizontal,
    evas_object_box_layout_homogeneous_vertical,
    evas_object_box_layout_homogeneous_max_size_horizontal,
    evas_object_box_layout_homogeneous_max_size_vertical,
    evas_object_box_layout_flow_horizontal,
    evas_object_box_layout_flow_vertical,
    evas_object_box_layout_stack,
};

void node_efl_evas_object_box_layout_set(Evas_Object* obj, Node_Efl_Box_Layout layout) {
  evas_object_data_set(obj, KEY, (void*)(uintptr_t)layout);
  evas_object_box_layout_set(obj, LAYOUTS[layout], NULL, NULL);
}

Node_Efl_Box_Layout node_efl_evas_object_box_layout_get(const Evas_Object* obj) {
  return (Node_Efl_Box_Layout)(uintptr_t)evas_object_data_get(obj, KEY);
}
