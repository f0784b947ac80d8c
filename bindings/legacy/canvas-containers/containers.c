#include "containers.h"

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

static void delete_children(void* data EINA_UNUSED, Evas* evas EINA_UNUSED, Evas_Object* grid,
                            void* info EINA_UNUSED) {
  evas_object_grid_clear(grid, EINA_TRUE);
  Evas_Object* clipper = evas_object_smart_clipped_clipper_get(grid);
  Eina_List* members = evas_object_smart_members_get(grid);
  Evas_Object* member;
  EINA_LIST_FREE(members, member) {
    if (member != clipper) evas_object_smart_member_del(member);
  }
}

// A grid that ends with members in it leaves them without a clipper, and Evas crashes on them.
Evas_Object* node_efl_evas_object_grid_add(Evas* evas) {
  Evas_Object* grid = evas_object_grid_add(evas);
  if (grid) evas_object_event_callback_add(grid, EVAS_CALLBACK_DEL, delete_children, NULL);
  return grid;
}
