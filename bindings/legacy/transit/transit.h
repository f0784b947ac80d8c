#pragma once

#include <Elementary.h>

#pragma GCC visibility push(default)

/** Draws one frame of an effect. Progress runs from 0 to 1, and some tween modes overshoot. */
typedef void (*Elm_Transit_Effect_Cb)(void* data, Elm_Transit* transit, double progress);

/** Makes a transit that lasts a quarter of a second. */
Elm_Transit* node_efl_elm_transit_new(void);

/** Adds an effect of the program's own, which is called for each frame. */
void node_efl_elm_transit_effect_add(Elm_Transit* transit, Elm_Transit_Effect_Cb effect,
                                     void* data);

/** Removes an effect of the program's own. A transit ends when it loses its last effect. */
void node_efl_elm_transit_effect_del(Elm_Transit* transit, Elm_Transit_Effect_Cb effect,
                                     void* data);

#pragma GCC visibility pop
