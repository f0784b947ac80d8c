// The form of form.ts, in C.
#pragma once

enum { kFormRows = 50 };

static void add_widget(Eo* box, const Efl_Class* klass, const char* text) {
  Eo* widget = efl_add(klass, box);
  if (text) efl_text_set(widget, text);
  efl_pack(box, widget);
}

static void add_form(Eo* win) {
  Eo* box = efl_add(EFL_UI_BOX_CLASS, win);
  for (int row = 0; row < kFormRows; row++) {
    add_widget(box, EFL_UI_BUTTON_CLASS, "Apply");
    add_widget(box, EFL_UI_CHECK_CLASS, "Enabled");
    add_widget(box, EFL_UI_TEXTBOX_CLASS, "Value");
    add_widget(box, EFL_UI_SLIDER_CLASS, NULL);
  }
  efl_gfx_entity_size_set(box, EINA_SIZE2D(800, 600));
}
