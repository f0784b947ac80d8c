// What wayland.cc needs of Ecore_Wl2. Its header is not valid C++, and lacks the offer's functions.
#pragma once

#include <Ecore_Evas.h>

extern "C" {

struct Ecore_Wl2_Input;
struct Ecore_Wl2_Offer;
struct Wl2Display;

// The first fields of two events.
struct Wl2SendEvent {
  char* type;
  int fd;
};
struct Wl2DragEnterEvent {
  Ecore_Wl2_Window *window, *source;
  Ecore_Wl2_Offer* offer;
};

constexpr int kWl2Copy = 1;

extern int ECORE_WL2_EVENT_DATA_SOURCE_SEND, ECORE_WL2_EVENT_DND_ENTER,
    ECORE_WL2_EVENT_SEAT_SELECTION;

Wl2Display* ecore_wl2_window_display_get(const Ecore_Wl2_Window* window);
void ecore_wl2_display_flush(Wl2Display* display);
Ecore_Wl2_Input* ecore_wl2_display_input_find(const Wl2Display* display, unsigned seat);
Ecore_Wl2_Offer* ecore_wl2_dnd_selection_get(Ecore_Wl2_Input* input);
Eina_Array* ecore_wl2_offer_mimes_get(Ecore_Wl2_Offer* offer);
int ecore_wl2_offer_action_get(Ecore_Wl2_Offer* offer);
void ecore_wl2_offer_actions_set(Ecore_Wl2_Offer* offer, int allowed, int preferred);
void ecore_wl2_offer_proxy_receive(Ecore_Wl2_Offer* offer, const char* type, int descriptor);
void ecore_wl2_offer_proxy_receive_end(Ecore_Wl2_Offer* offer);
void ecore_wl2_offer_finish(Ecore_Wl2_Offer* offer);
}
