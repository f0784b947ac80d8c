// The genlist that list.ts compares with: as many rows, in a window of the same size.
#define _GNU_SOURCE
#include <Efl_Ui.h>
#include <Elementary.h>

static int rows_drawn;

static char* text_of(void* index, Evas_Object* list EINA_UNUSED, const char* part EINA_UNUSED) {
  char* text;
  return asprintf(&text, "Row %ld", (long)index) < 0 ? NULL : text;
}

static void on_realized(void* data EINA_UNUSED, Evas_Object* list EINA_UNUSED,
                        void* item EINA_UNUSED) {
  rows_drawn++;
}

static void on_frame(void* data EINA_UNUSED, const Efl_Event* event EINA_UNUSED) {
  if (!rows_drawn) return;
  char answer;
  _exit(write(1, "frame", 5) < 0 || read(0, &answer, 1) < 0);
}

int main(int argc, char** argv) {
  // As node-efl does, so that neither waits for the icon cache's daemon.
  extern int efreet_cache_update;
  efreet_cache_update = 0;
  elm_init(argc, argv);
  Eo* win = efl_add(EFL_UI_WIN_CLASS, efl_main_loop_get());
  efl_gfx_entity_size_set(win, EINA_SIZE2D(400, 600));
  Eo* list = elm_genlist_add(win);
  elm_genlist_homogeneous_set(list, EINA_TRUE);
  elm_genlist_mode_set(list, eina_streq(argv[2], "compress") ? ELM_LIST_COMPRESS : ELM_LIST_SCROLL);
  evas_object_smart_callback_add(list, "realized", on_realized, NULL);

  Elm_Genlist_Item_Class* row = elm_genlist_item_class_new();
  row->item_style = "default";
  row->func.text_get = text_of;
  for (long index = 0, count = atol(argv[1]); index < count; index++) {
    elm_genlist_item_append(list, row, (void*)index, NULL, ELM_GENLIST_ITEM_NONE, NULL, NULL);
  }
  efl_content_set(win, list);
  evas_object_show(list);
  efl_event_callback_add(win, EFL_CANVAS_SCENE_EVENT_RENDER_POST, on_frame, NULL);
  elm_run();
  return 1;
}
