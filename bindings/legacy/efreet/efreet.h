#pragma once

#include <Efreet.h>

#pragma GCC visibility push(default)

/** An installed icon theme. */
typedef struct {
  const char* id;           /**< The name of its folder, by which it is looked up. */
  const char* name;         /**< The name to show. */
  const char* comment;      /**< What it says about itself. */
  const char* example_icon; /**< An icon that shows its style. */
  Eina_List* paths;         /**< Its folders. */
  Eina_List* inherits;      /**< The themes that it falls back on. */
} Efreet_Icon_Theme_Info;

/** The installed themes. */
const Eina_List* node_efl_efreet_icon_theme_list_get(void);

/** The folders that are searched beyond the standard ones. */
const Eina_List* node_efl_efreet_icon_extra_list_get(void);

#pragma GCC visibility pop
