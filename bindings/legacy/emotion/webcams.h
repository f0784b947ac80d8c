// Emotion frees a webcam when it is unplugged, so JavaScript gets copies.
#pragma once

#include <Eina.h>

/** A camera. */
typedef struct {
  const char* name;   /**< What it is called. */
  const char* device; /**< The file that plays it. */
} Node_Efl_Webcam;

#pragma GCC visibility push(default)

/** The cameras that Emotion has found so far. The first use starts its search. */
Eina_List* node_efl_emotion_webcams_get(void);

#pragma GCC visibility pop
