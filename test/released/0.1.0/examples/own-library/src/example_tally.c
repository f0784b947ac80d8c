#include <Efl.h>
#include <stdio.h>

// efl-bindgen makes this file, and the one at the end, with eolian_gen.
#include "example_tally.eo.h"

typedef struct {
  int count;
  int limit;
  Efl_Text* display;
} Example_Tally_Data;

static int _example_tally_count_get(const Eo* self, Example_Tally_Data* tally) {
  return tally->count;
}

static int _example_tally_limit_get(const Eo* self, Example_Tally_Data* tally) {
  return tally->limit;
}

static void _example_tally_limit_set(Eo* self, Example_Tally_Data* tally, int limit) {
  tally->limit = limit;
}

static Efl_Text* _example_tally_display_get(const Eo* self, Example_Tally_Data* tally) {
  return tally->display;
}

// A weak reference becomes NULL when the display is deleted.
static void _example_tally_display_set(Eo* self, Example_Tally_Data* tally, Efl_Text* display) {
  if (tally->display) efl_wref_del(tally->display, &tally->display);
  tally->display = NULL;
  if (display) efl_wref_add(display, &tally->display);
}

static int _example_tally_add(Eo* self, Example_Tally_Data* tally, int amount) {
  const int room = tally->limit > tally->count ? tally->limit - tally->count : 0;
  int excess = amount - room;
  const int count = tally->count += excess > 0 ? room : amount;

  char text[32];
  snprintf(text, sizeof text, "%d of %d", count, tally->limit);
  if (tally->display) efl_text_set(tally->display, text);
  if (excess >= 0) efl_event_callback_call(self, EXAMPLE_TALLY_EVENT_FULL, &excess);
  return count;
}

static void _example_tally_efl_object_destructor(Eo* self, Example_Tally_Data* tally) {
  _example_tally_display_set(self, tally, NULL);
  efl_destructor(efl_super(self, EXAMPLE_TALLY_CLASS));
}

#include "example_tally.eo.c"
