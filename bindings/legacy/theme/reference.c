// Elementary counts the users of a theme on an Eo object, and has no function that adds one.
#include <Ecore.h>

const Efl_Class* efl_ui_theme_class_get(void);

__attribute__((visibility("default"))) void node_efl_theme_ref(const void* theme) {
  const Efl_Class* theme_class = efl_ui_theme_class_get();
  Eina_Iterator* children = efl_children_iterator_new(efl_main_loop_get());
  Eo* child;
  EINA_ITERATOR_FOREACH(children, child) {
    // The object's data is the pointer to its theme.
    if (efl_isa(child, theme_class) && *(void**)efl_data_scope_get(child, theme_class) == theme) {
      efl_ref(child);
    }
  }
  eina_iterator_free(children);
}
