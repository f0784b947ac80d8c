// The program of first-frame.ts in C, or with the argument "legacy" that of first-frame-legacy.ts.
#include <Efreet.h>
#include <Elementary.h>
// After the legacy header, which it would hide otherwise.
#include <Efl_Ui.h>
#include <unistd.h>

static void on_drawn(void* data EINA_UNUSED, const Efl_Event* event EINA_UNUSED) {
  char answer;
  _exit(write(1, "frame", 5) < 0 || read(0, &answer, 1) < 0);
}

static Eo* content(Eo* win) {
  Eo* box = efl_add(EFL_UI_BOX_CLASS, win);
  Eo* button = efl_add(EFL_UI_BUTTON_CLASS, box);
  efl_text_set(button, "Hello");
  efl_pack(box, button);
  return box;
}

static Eo* legacy_content(Eo* win) {
  Eo* box = elm_box_add(win);
  Eo* button = elm_button_add(box);
  elm_object_text_set(button, "Hello");
  elm_box_pack_end(box, button);
  evas_object_show(button);
  evas_object_show(box);
  return box;
}

int main(int argc, char** argv) {
  // As the binding does, so that neither waits for a daemon to start.
  extern int efreet_cache_update;
  efreet_cache_update = 0;
  elm_init(argc, argv);
  Eo* win = efl_add(EFL_UI_WIN_CLASS, efl_main_loop_get());
  efl_text_set(win, "First frame");
  efl_gfx_entity_size_set(win, EINA_SIZE2D(320, 200));
  efl_content_set(win, eina_streq(argv[1], "legacy") ? legacy_content(win) : content(win));
  efl_event_callback_add(win, EFL_CANVAS_SCENE_EVENT_RENDER_POST, on_drawn, NULL);
  elm_run();
  return 1;
}
