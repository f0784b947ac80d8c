#pragma once

#include <Elementary.h>

#pragma GCC visibility push(default)

typedef void (*Elm_Transit_Effect_Cb)(void* data, Elm_Transit* transit, double progress);

/** Makes a transit that lasts a quarter of a second. */
Elm_Transit* node_efl_elm_transit_new(void);

void node_efl_elm_transit_effect_add(Elm_Transit* transit, Elm_Transit_Effect_Cb effect,
                                     void* data);

#pragma GCC visibility pop
