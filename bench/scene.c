// The program of scene.ts in plain C, without the changes that node-efl makes to EFL.
#include <Efreet.h>
#include <Elementary.h>
// After the legacy header, which it would hide otherwise.
#include <Efl_Ui.h>
#include <unistd.h>

#include "form.h"

static const char* scene;
static int count;
static Eo *win, *subject;
static double started;

static void prepare(void) {
  if (eina_streq(scene, "text")) {
    subject = efl_add(EFL_UI_TEXTBOX_CLASS, win);
    efl_text_multiline_set(subject, EINA_TRUE);
    efl_ui_textbox_scrollable_set(subject, EINA_TRUE);
    efl_text_wrap_set(subject, EFL_TEXT_FORMAT_WRAP_MIXED);
    efl_content_set(win, subject);
  } else if (eina_streq(scene, "clear")) {
    Eo* scroller = efl_add(EFL_UI_SCROLLER_CLASS, win);
    efl_content_set(win, scroller);
    subject = efl_add(EFL_UI_BOX_CLASS, scroller);
    efl_content_set(scroller, subject);
    for (int i = 0; i < count; i++) add_widget(subject, EFL_UI_BUTTON_CLASS, NULL);
  }
}

static Eina_Bool work(void* data EINA_UNUSED) {
  started = ecore_time_get();
  if (eina_streq(scene, "text")) {
    Eina_Strbuf* text = eina_strbuf_new();
    for (int i = 0; i < count; i++) {
      eina_strbuf_append(text, "The quick brown fox jumps over the lazy dog again\n");
    }
    efl_text_set(subject, eina_strbuf_string_get(text));
  } else if (eina_streq(scene, "clear")) {
    efl_pack_clear(subject);
  } else {
    add_form(win);
  }
  return ECORE_CALLBACK_CANCEL;
}

static void on_drawn(void* data EINA_UNUSED, const Efl_Event* event EINA_UNUSED) {
  static Ecore_Timer* rest;
  if (!rest) rest = ecore_timer_add(0.1, work, NULL);
  if (started) _exit(dprintf(1, "%f", (ecore_time_get() - started) * 1000) < 0);
}

int main(int argc, char** argv) {
  // As node-efl does, so that neither waits for the icon cache's daemon.
  extern int efreet_cache_update;
  efreet_cache_update = 0;
  elm_init(argc, argv);
  scene = argv[1];
  count = atoi(argv[2]);
  win = efl_add(EFL_UI_WIN_CLASS, efl_main_loop_get());
  efl_gfx_entity_size_set(win, EINA_SIZE2D(800, 600));
  prepare();
  efl_event_callback_add(win, EFL_CANVAS_SCENE_EVENT_RENDER_POST, on_drawn, NULL);
  elm_run();
  return 1;
}
