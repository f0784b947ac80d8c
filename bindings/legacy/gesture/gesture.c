// A layer looks only for the gestures that have a callback, and each changes how it sees the
// others. So a gesture gets its callback when its event gets a listener.
#define EFL_BETA_API_SUPPORT
#include "gesture.h"

EOAPI void efl_ui_widget_disabled_set(Eo* widget, Eina_Bool disabled);

static const char* const gestures[ELM_GESTURE_LAST] = {
    [ELM_GESTURE_N_TAPS] = "tap",
    [ELM_GESTURE_N_LONG_TAPS] = "long,tap",
    [ELM_GESTURE_N_DOUBLE_TAPS] = "double,tap",
    [ELM_GESTURE_N_TRIPLE_TAPS] = "triple,tap",
    [ELM_GESTURE_MOMENTUM] = "momentum",
    [ELM_GESTURE_N_LINES] = "line",
    [ELM_GESTURE_N_FLICKS] = "flick",
    [ELM_GESTURE_ZOOM] = "zoom",
    [ELM_GESTURE_ROTATE] = "rotate",
};
static const char* const states[] = {"start", "move", "end", "abort"};

enum { STATES = EINA_C_ARRAY_LENGTH(states), SIGNALS = (ELM_GESTURE_LAST - 1) * STATES };

typedef struct {
  char name[24];
  Elm_Gesture_Type gesture;
  Elm_Gesture_State state;
  // Set once the layer reports it.
  Evas_Object* layer;
} Signal;

static Evas_Event_Flags send_signal(void* data, void* info) {
  Signal* signal = data;
  evas_object_smart_callback_call(signal->layer, signal->name, info);
  return EVAS_EVENT_FLAG_NONE;
}

static void on_listener(void* data, const Efl_Event* event) {
  const Efl_Callback_Array_Item_Full* listener = event->info;
  for (Signal* signal = data; signal < (Signal*)data + SIGNALS; signal++) {
    if (signal->layer || !eina_streq(signal->name, listener->desc->name)) continue;
    signal->layer = event->object;
    elm_gesture_layer_cb_add(event->object, signal->gesture, signal->state, send_signal, signal);
  }
}

static void on_destruct(void* signals, const Efl_Event* event) {
  efl_event_callback_del(event->object, EFL_EVENT_CALLBACK_ADD, on_listener, signals);
  free(signals);
}

// C adds its callbacks to the target once more whenever it is enabled, as by a change of parent.
static void set_disabled(Eo* layer, void* data EINA_UNUSED, Eina_Bool disabled) {
  efl_ui_widget_disabled_set(efl_super(layer, EFL_OBJECT_OVERRIDE_CLASS), EINA_TRUE);
  if (!disabled) efl_ui_widget_disabled_set(efl_super(layer, EFL_OBJECT_OVERRIDE_CLASS), disabled);
}

Evas_Object* node_efl_elm_gesture_layer_add(Evas_Object* parent) {
  Evas_Object* layer = elm_gesture_layer_add(parent);
  if (!layer) return NULL;
  EFL_OPS_DEFINE(operations, EFL_OBJECT_OP_FUNC(efl_ui_widget_disabled_set, set_disabled));
  efl_object_override(layer, &operations);
  Signal* signals = calloc(SIGNALS, sizeof *signals);
  for (int i = 0; i < SIGNALS; i++) {
    Signal* signal = &signals[i];
    signal->gesture = ELM_GESTURE_N_TAPS + i / STATES;
    signal->state = i % STATES;
    snprintf(signal->name, sizeof signal->name, "%s,%s", gestures[signal->gesture],
             states[signal->state]);
  }
  efl_event_callback_add(layer, EFL_EVENT_DESTRUCT, on_destruct, signals);
  efl_event_callback_add(layer, EFL_EVENT_CALLBACK_ADD, on_listener, signals);
  return layer;
}
