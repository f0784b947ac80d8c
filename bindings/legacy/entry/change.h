#pragma once

#include <Eina.h>

// Elm_Entry_Change_Info without its union, whose two members have the same layout.
/** What the user has inserted into an entry, or deleted from it. */
typedef struct {
  const char* content;  /**< The markup that was inserted or deleted. */
  size_t start;         /**< Where the change starts, in characters. */
  size_t extent;        /**< The other end of a deletion. For an insertion, measure `content`. */
  Eina_Bool insert : 1; /**< False for a deletion. */
  Eina_Bool merge : 1;  /**< Whether undoing it should undo the change before it too. */
} Node_Efl_Entry_Change;
