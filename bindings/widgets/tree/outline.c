#include "outline.h"

static void free_nodes(void* nodes) {
  while (eina_array_count(nodes)) {
    Desktop_Tree_Node* node = eina_array_pop(nodes);
    eina_stringshare_del(node->id);
    eina_stringshare_del(node->text);
    eina_stringshare_del(node->icon);
    eina_stringshare_del(node->detail);
    free(node);
  }
  eina_array_free(nodes);
}

static Eina_Array* copy_nodes(const Eina_Array* nodes) {
  unsigned count = nodes ? eina_array_count(nodes) : 0;
  Eina_Array* copies = eina_array_new(count + 1);
  for (unsigned i = 0; i < count; i++) {
    const Desktop_Tree_Node* node = eina_array_data_get(nodes, i);
    Desktop_Tree_Node* copy = malloc(sizeof *copy);
    if (!copy) break;
    *copy = (Desktop_Tree_Node){.id = eina_stringshare_add(node->id ? node->id : ""),
                                .text = eina_stringshare_add(node->text),
                                .icon = eina_stringshare_add(node->icon),
                                .detail = eina_stringshare_add(node->detail),
                                .expandable = node->expandable};
    eina_array_push(copies, copy);
  }
  return copies;
}

static void drop_rows(Desktop_Outline* outline) {
  if (outline->rows) eina_inarray_free(outline->rows);
  outline->rows = NULL;
  outline->unknown = eina_list_free(outline->unknown);
}

void desktop_outline_init(Desktop_Outline* outline) {
  *outline = (Desktop_Outline){.roots = copy_nodes(NULL),
                               .children = eina_hash_string_superfast_new(free_nodes),
                               .expanded = eina_array_new(16)};
}

void desktop_outline_free(Desktop_Outline* outline) {
  drop_rows(outline);
  free_nodes(outline->roots);
  eina_hash_free(outline->children);
  desktop_strings_free(outline->expanded);
}

void desktop_outline_set_children(Desktop_Outline* outline, const char* id,
                                  const Eina_Array* nodes) {
  drop_rows(outline);
  Eina_Array* copies = copy_nodes(nodes);
  Eina_Array* former = id ? eina_hash_set(outline->children, id, copies) : outline->roots;
  if (!id) outline->roots = copies;
  if (former) free_nodes(former);
}

void desktop_outline_forget(Desktop_Outline* outline, const char* id) {
  drop_rows(outline);
  if (id) {
    eina_hash_del_by_key(outline->children, id);
  } else {
    eina_hash_free_buckets(outline->children);
  }
}

static Eina_Bool differs(void* id, void* other) { return id != other; }

void desktop_outline_expand(Desktop_Outline* outline, const char* id, bool expanded) {
  drop_rows(outline);
  Eina_Stringshare* shared = eina_stringshare_add(id);
  bool was = eina_array_find(outline->expanded, shared, NULL);
  if (expanded && !was) eina_array_push(outline->expanded, eina_stringshare_ref(shared));
  if (was && !expanded) {
    eina_array_remove(outline->expanded, differs, (void*)shared);
    eina_stringshare_del(shared);
  }
  eina_stringshare_del(shared);
}

void desktop_outline_set_expanded(Desktop_Outline* outline, const Eina_Array* ids) {
  drop_rows(outline);
  unsigned count = ids ? eina_array_count(ids) : 0;
  // An array grows by the size that it is made with, which must not be 0.
  Eina_Array* copies = eina_array_new(count + 1);
  Eina_Hash* seen = eina_hash_string_superfast_new(NULL);
  for (unsigned i = 0; i < count; i++) {
    const char* id = eina_array_data_get(ids, i);
    if (!id || eina_hash_set(seen, id, id)) continue;
    eina_array_push(copies, eina_stringshare_add(id));
  }
  eina_hash_free(seen);
  desktop_strings_free(outline->expanded);
  outline->expanded = copies;
}

static void push_reversed(Eina_Inarray* stack, const Eina_Array* nodes, unsigned depth) {
  for (unsigned i = eina_array_count(nodes); i > 0; i--) {
    eina_inarray_push(stack, &(Desktop_Outline_Row){eina_array_data_get(nodes, i - 1), depth, 0});
  }
}

static void make_rows(Desktop_Outline* outline) {
  if (outline->rows) return;
  outline->rows = eina_inarray_new(sizeof(Desktop_Outline_Row), 1024);
  // An id leaves this set when it is met, so a node that is its own descendant opens only once.
  Eina_Hash* to_open = eina_hash_stringshared_new(NULL);
  for (unsigned i = 0; i < eina_array_count(outline->expanded); i++) {
    eina_hash_add(to_open, eina_array_data_get(outline->expanded, i), outline);
  }
  Eina_Inarray* stack = eina_inarray_new(sizeof(Desktop_Outline_Row), 1024);
  push_reversed(stack, outline->roots, 0);
  while (eina_inarray_count(stack)) {
    Desktop_Outline_Row row = *(Desktop_Outline_Row*)eina_inarray_pop(stack);
    bool open = row.node->expandable && eina_hash_del_by_key(to_open, row.node->id);
    row.arrow = open ? DESKTOP_EXPANDED : row.node->expandable ? DESKTOP_COLLAPSED : DESKTOP_LEAF;
    eina_inarray_push(outline->rows, &row);
    if (!open) continue;
    const Eina_Array* children = eina_hash_find(outline->children, row.node->id);
    if (children) {
      push_reversed(stack, children, row.depth + 1);
    } else {
      outline->unknown = eina_list_append(outline->unknown, row.node->id);
    }
  }
  eina_inarray_free(stack);
  eina_hash_free(to_open);
}

unsigned desktop_outline_count(Desktop_Outline* outline) {
  make_rows(outline);
  return eina_inarray_count(outline->rows);
}

const Desktop_Outline_Row* desktop_outline_row(Desktop_Outline* outline, unsigned index) {
  return index < desktop_outline_count(outline) ? eina_inarray_nth(outline->rows, index) : NULL;
}

int desktop_outline_find(Desktop_Outline* outline, Eina_Stringshare* id) {
  for (unsigned i = 0; id && i < desktop_outline_count(outline); i++) {
    if (desktop_outline_row(outline, i)->node->id == id) return i;
  }
  return -1;
}
