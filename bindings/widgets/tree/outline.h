// The nodes of a tree that are known, and the rows that the expanded ones make. Ids are compared
// as shared strings.
#pragma once

#include "row_painter.h"

#include "desktop_tree.eo.h"

typedef struct {
  const Desktop_Tree_Node* node;
  unsigned depth;
  Desktop_Arrow arrow;
} Desktop_Outline_Row;

typedef struct {
  Eina_Array* roots;
  Eina_Hash* children;
  Eina_Array* expanded;
  // Null after each change, until they are next needed.
  Eina_Inarray* rows;
  // The expanded nodes among the rows whose children are not known.
  Eina_List* unknown;
} Desktop_Outline;

void desktop_outline_init(Desktop_Outline* outline);
void desktop_outline_free(Desktop_Outline* outline);

// A null id stands for the top level.
void desktop_outline_set_children(Desktop_Outline* outline, const char* id,
                                  const Eina_Array* nodes);
// A null id stands for every node.
void desktop_outline_forget(Desktop_Outline* outline, const char* id);
void desktop_outline_expand(Desktop_Outline* outline, const char* id, bool expanded);
void desktop_outline_set_expanded(Desktop_Outline* outline, const Eina_Array* ids);

unsigned desktop_outline_count(Desktop_Outline* outline);
// Null past the end. Good until the next change.
const Desktop_Outline_Row* desktop_outline_row(Desktop_Outline* outline, unsigned index);
int desktop_outline_find(Desktop_Outline* outline, Eina_Stringshare* id);
