#include "webcams.h"

#if __has_include(<Emotion.h>)
#include <Emotion.h>
#include <stdlib.h>

Eina_List* node_efl_emotion_webcams_get(void) {
  Eina_List* copies = NULL;
  for (const Eina_List* at = emotion_webcams_get(); at; at = eina_list_next(at)) {
    const Emotion_Webcam* webcam = eina_list_data_get(at);
    Node_Efl_Webcam* copy = malloc(sizeof *copy);
    *copy = (Node_Efl_Webcam){emotion_webcam_name_get(webcam), emotion_webcam_device_get(webcam)};
    copies = eina_list_append(copies, copy);
  }
  return copies;
}
#endif
