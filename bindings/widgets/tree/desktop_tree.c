#include "outline.h"
#include "row_view.h"

// A source that expands or refreshes nodes could keep the loading going for ever.
enum { LEVELS_PER_FRAME = 64 };

typedef struct {
  Desktop_Row_View view;
  Desktop_Outline outline;
  Desktop_Tree_Source source;
  void* source_data;
  Eina_Free_Cb source_free;
  Eina_Stringshare* selected;
  Eina_Stringshare* reveal;
} Desktop_Tree_Data;

static Desktop_Tree_Data* data_of(const Eo* tree) {
  return efl_data_scope_get(tree, DESKTOP_TREE_CLASS);
}

static const Desktop_Outline_Row* row_of(const Eo* tree, unsigned index) {
  return desktop_outline_row(&data_of(tree)->outline, index);
}

// Asks for the children that one level lacks. Returns whether to go on with the next.
static bool load_level(Desktop_Tree_Data* self, Eo* const* tree) {
  desktop_outline_count(&self->outline);
  Eina_List* ids = eina_list_clone(self->outline.unknown);
  Eina_List* link;
  const char* id;
  EINA_LIST_FOREACH(ids, link, id) eina_stringshare_ref(id);
  bool go_on = ids != NULL;
  EINA_LIST_FREE(ids, id) {
    go_on = go_on && self->source;
    Eina_Array* nodes = go_on ? self->source(self->source_data, id) : NULL;
    go_on = go_on && desktop_alive(*tree);
    if (go_on) desktop_outline_set_children(&self->outline, id, nodes);
    eina_stringshare_del(id);
  }
  return go_on;
}

static void prepare(Eo* obj) {
  Desktop_Tree_Data* self = data_of(obj);
  DESKTOP_WATCH(tree, obj);
  for (int level = 0; load_level(self, &tree); level++) {
    if (level < LEVELS_PER_FRAME) continue;
    desktop_row_view_refresh(&self->view);
    return;
  }
  if (!desktop_alive(tree) || !self->reveal) return;
  int index = desktop_outline_find(&self->outline, self->reveal);
  eina_stringshare_replace(&self->reveal, NULL);
  if (index >= 0) desktop_row_view_reveal(&self->view, index);
}

static unsigned count_rows(Eo* tree) { return desktop_outline_count(&data_of(tree)->outline); }

static void describe(Eo* tree, unsigned index, Desktop_Row_Look* look) {
  const Desktop_Outline_Row* row = row_of(tree, index);
  *look = (Desktop_Row_Look){.text = eina_stringshare_ref(row->node->text),
                             .icon = eina_stringshare_ref(row->node->icon),
                             .detail = eina_stringshare_ref(row->node->detail),
                             .depth = row->depth,
                             .arrow = row->arrow};
}

static bool is_selected(Eo* tree, unsigned index) {
  const Desktop_Outline_Row* row = row_of(tree, index);
  return row && row->node->id == data_of(tree)->selected;
}

static int cursor_of(Eo* tree) {
  return desktop_outline_find(&data_of(tree)->outline, data_of(tree)->selected);
}

// Holds the id, since a listener may replace the node.
static void announce(Eo* tree, const Efl_Event_Description* event, Eina_Stringshare* id) {
  eina_stringshare_ref(id);
  efl_event_callback_call(tree, event, (void*)id);
  eina_stringshare_del(id);
}

static void choose(Eo* tree, int index, unsigned modifiers EINA_UNUSED) {
  Desktop_Tree_Data* self = data_of(tree);
  if (index < 0 || !eina_stringshare_replace(&self->selected, row_of(tree, index)->node->id))
    return;
  desktop_row_view_repaint(&self->view);
  announce(tree, DESKTOP_TREE_EVENT_SELECTION_CHANGED, self->selected);
}

static void toggle(Eo* tree, unsigned index) {
  Desktop_Tree_Data* self = data_of(tree);
  const Desktop_Outline_Row row = *row_of(tree, index);
  if (row.arrow == DESKTOP_LEAF) return;
  bool open = row.arrow == DESKTOP_COLLAPSED;
  desktop_outline_expand(&self->outline, row.node->id, open);
  desktop_row_view_refresh(&self->view);
  announce(tree, open ? DESKTOP_TREE_EVENT_EXPANDED : DESKTOP_TREE_EVENT_COLLAPSED, row.node->id);
}

static void activate(Eo* obj, unsigned index) {
  DESKTOP_WATCH(tree, obj);
  Eina_Stringshare* id = eina_stringshare_ref(row_of(tree, index)->node->id);
  toggle(tree, index);
  if (desktop_alive(tree)) announce(tree, DESKTOP_TREE_EVENT_ACTIVATED, id);
  eina_stringshare_del(id);
}

static void move_to(Eo* tree, unsigned index) {
  desktop_row_view_reveal(&data_of(tree)->view, index);
  choose(tree, index, 0);
}

static bool on_key(Eo* tree, const char* key, unsigned modifiers) {
  bool right = eina_streq(key, "Right");
  if (modifiers || (!right && !eina_streq(key, "Left"))) return false;
  int index = cursor_of(tree);
  if (index < 0) return false;
  const Desktop_Outline_Row* row = row_of(tree, index);
  if (row->arrow == (right ? DESKTOP_COLLAPSED : DESKTOP_EXPANDED)) {
    toggle(tree, index);
  } else if (right) {
    const Desktop_Outline_Row* next = row_of(tree, index + 1);
    if (next && next->depth > row->depth) move_to(tree, index + 1);
  } else if (row->depth > 0) {
    while (row_of(tree, index)->depth >= row->depth) index--;
    move_to(tree, index);
  }
  return true;
}

static const Desktop_Row_Provider PROVIDER = {.prepare = prepare,
                                              .count = count_rows,
                                              .describe = describe,
                                              .selected = is_selected,
                                              .cursor = cursor_of,
                                              .choose = choose,
                                              .activate = activate,
                                              .toggle = toggle,
                                              .key = on_key};

static Eo* _desktop_tree_efl_object_constructor(Eo* obj, Desktop_Tree_Data* self) {
  desktop_outline_init(&self->outline);
  obj = efl_constructor(efl_super(obj, DESKTOP_TREE_CLASS));
  if (obj) desktop_row_view_init(&self->view, obj, &PROVIDER);
  return obj;
}

static void _desktop_tree_efl_object_invalidate(Eo* obj, Desktop_Tree_Data* self) {
  desktop_row_view_end(&self->view);
  efl_invalidate(efl_super(obj, DESKTOP_TREE_CLASS));
}

static void _desktop_tree_efl_object_destructor(Eo* obj, Desktop_Tree_Data* self) {
  if (self->source_free) self->source_free(self->source_data);
  desktop_outline_free(&self->outline);
  eina_stringshare_del(self->selected);
  eina_stringshare_del(self->reveal);
  efl_destructor(efl_super(obj, DESKTOP_TREE_CLASS));
}

static void _desktop_tree_refresh(Eo* obj EINA_UNUSED, Desktop_Tree_Data* self, const char* id) {
  desktop_outline_forget(&self->outline, id);
  desktop_row_view_refresh(&self->view);
}

static void _desktop_tree_children_of_set(Eo* obj, Desktop_Tree_Data* self, void* data,
                                          Desktop_Tree_Source source, Eina_Free_Cb free_data) {
  if (self->source_free) self->source_free(self->source_data);
  self->source = source;
  self->source_data = data;
  self->source_free = free_data;
  _desktop_tree_refresh(obj, self, NULL);
}

static void _desktop_tree_set_children(Eo* obj EINA_UNUSED, Desktop_Tree_Data* self, const char* id,
                                       Eina_Array* nodes) {
  desktop_outline_set_children(&self->outline, id, nodes);
  desktop_row_view_refresh(&self->view);
}

static void _desktop_tree_roots_set(Eo* obj, Desktop_Tree_Data* self, Eina_Array* nodes) {
  _desktop_tree_set_children(obj, self, NULL, nodes);
}

static Eina_Array* _desktop_tree_roots_get(const Eo* obj EINA_UNUSED, Desktop_Tree_Data* self) {
  return self->outline.roots;
}

static void _desktop_tree_selected_id_set(Eo* obj EINA_UNUSED, Desktop_Tree_Data* self,
                                          const char* id) {
  eina_stringshare_replace(&self->selected, id);
  desktop_row_view_repaint(&self->view);
}

static const char* _desktop_tree_selected_id_get(const Eo* obj EINA_UNUSED,
                                                 Desktop_Tree_Data* self) {
  return self->selected;
}

static void _desktop_tree_expanded_ids_set(Eo* obj EINA_UNUSED, Desktop_Tree_Data* self,
                                           Eina_Array* ids) {
  desktop_outline_set_expanded(&self->outline, ids);
  desktop_row_view_refresh(&self->view);
}

static Eina_Array* _desktop_tree_expanded_ids_get(const Eo* obj EINA_UNUSED,
                                                  Desktop_Tree_Data* self) {
  return self->outline.expanded;
}

static void _desktop_tree_expand(Eo* obj EINA_UNUSED, Desktop_Tree_Data* self, const char* id) {
  desktop_outline_expand(&self->outline, id, true);
  desktop_row_view_refresh(&self->view);
}

static void _desktop_tree_collapse(Eo* obj EINA_UNUSED, Desktop_Tree_Data* self, const char* id) {
  desktop_outline_expand(&self->outline, id, false);
  desktop_row_view_refresh(&self->view);
}

static void _desktop_tree_scroll_to(Eo* obj EINA_UNUSED, Desktop_Tree_Data* self, const char* id) {
  eina_stringshare_replace(&self->reveal, id);
  desktop_row_view_repaint(&self->view);
}

#include "desktop_tree.eo.c"
