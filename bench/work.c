// The work of calls.ts, legacy.ts and screens.ts, in C. It is loaded into the same process, so that
// both run on one EFL.
#include <Elementary.h>
// After the legacy header, which it would hide otherwise.
#include <Efl_Ui.h>

#include "form.h"

enum { kCrowd = 10000 };

static Eo* crowd[kCrowd];
static volatile int sink;

// Each contestant has a window of its own, and finds its objects by name.
Eo* find(const char* name) { return efl_name_find(efl_main_loop_get(), name); }

static void draw(Eo* win) { evas_render(evas_object_evas_get(win)); }

// JavaScript has no call that draws at once, so every contestant draws through this one.
void draw_window(Eo* win, int count EINA_UNUSED) { draw(win); }

Eo* new_rectangle(Eo* win) { return efl_add(EFL_CANVAS_RECTANGLE_CLASS, win); }
Eo* new_button(Eo* win) { return efl_add(EFL_UI_BUTTON_CLASS, win); }

void get_bool(Eo* shape, int count) {
  for (int i = 0; i < count; i++) sink = efl_gfx_entity_visible_get(shape);
}

void set_struct(Eo* shape, int count) {
  for (int i = 0; i < count; i++) efl_gfx_entity_position_set(shape, EINA_POSITION2D(i & 255, 7));
}

void get_struct(Eo* shape, int count) {
  for (int i = 0; i < count; i++) sink = efl_gfx_entity_geometry_get(shape).x;
}

void set_and_get_name(Eo* shape, int count) {
  for (int i = 0; i < count; i++) {
    efl_name_set(shape, i & 1 ? "first name" : "second name");
    sink = efl_name_get(shape)[0];
  }
}

void set_and_get_text(Eo* button, int count) {
  for (int i = 0; i < count; i++) {
    efl_text_set(button, i & 1 ? "first text" : "second text");
    sink = efl_text_get(button)[0];
  }
}

static void on_moved(void* data EINA_UNUSED, const Efl_Event* event) {
  sink = ((Eina_Position2D*)event->info)->x;
}

void listen_in_c(Eo* shape) {
  efl_event_callback_add(shape, EFL_GFX_ENTITY_EVENT_POSITION_CHANGED, on_moved, NULL);
}

void send_events(Eo* shape, int count) {
  for (int i = 0; i < count; i++) {
    Eina_Position2D position = {i & 255, 7};
    efl_event_callback_call(shape, EFL_GFX_ENTITY_EVENT_POSITION_CHANGED, &position);
  }
}

void create_and_delete(Eo* win, int count) {
  for (int i = 0; i < count; i++) efl_del(new_rectangle(win));
}

void make_crowd(Eo* win) {
  for (int i = 0; i < kCrowd; i++) {
    crowd[i] = new_rectangle(win);
    efl_gfx_entity_size_set(crowd[i], EINA_SIZE2D(4, 4));
    efl_gfx_color_set(crowd[i], 99, 0, 0, 128);
    efl_gfx_entity_visible_set(crowd[i], EINA_TRUE);
  }
}

void move_crowd(Eo* win, int frame) {
  for (int i = 0; i < kCrowd; i++) {
    efl_gfx_entity_position_set(crowd[i], EINA_POSITION2D((i * 7 + frame) % 796, i % 596));
  }
  draw(win);
}

void build_form(Eo* win, int count EINA_UNUSED) {
  add_form(win);
  draw(win);
}

void get_legacy_bool(Eo* line, int count) {
  for (int i = 0; i < count; i++) sink = evas_object_static_clip_get(line);
}

void get_widget_bool(Eo* button, int count) {
  for (int i = 0; i < count; i++) sink = efl_ui_autorepeat_enabled_get(button);
}

void get_legacy_widget_bool(Eo* box, int count) {
  for (int i = 0; i < count; i++) sink = elm_box_horizontal_get(box);
}

void set_legacy_values(Eo* line, int count) {
  for (int i = 0; i < count; i++) evas_object_line_xy_set(line, i & 255, 7, 300, 9);
}

void get_legacy_values(Eo* line, int count) {
  for (int i = 0; i < count; i++) {
    Evas_Coord x1, y1, x2, y2;
    evas_object_line_xy_get(line, &x1, &y1, &x2, &y2);
    sink = x1;
  }
}

void set_and_get_legacy_name(Eo* line, int count) {
  for (int i = 0; i < count; i++) {
    evas_object_name_set(line, i & 1 ? "first name" : "second name");
    sink = evas_object_name_get(line)[0];
  }
}

void set_and_get_legacy_text(Eo* button, int count) {
  for (int i = 0; i < count; i++) {
    elm_object_text_set(button, i & 1 ? "first text" : "second text");
    sink = elm_object_text_get(button)[0];
  }
}

static void on_selected(void* data EINA_UNUSED, Eo* list EINA_UNUSED, void* item) {
  sink = item != NULL;
}

void listen_to_signal(Eo* list) {
  evas_object_smart_callback_add(list, "selected", on_selected, NULL);
}

void send_signals(Eo* list, int count) {
  Elm_Object_Item* item = elm_list_first_item_get(list);
  for (int i = 0; i < count; i++) evas_object_smart_callback_call(list, "selected", item);
}

// It ends as `new` leaves it: visible, and taking spare room.
void create_and_delete_line(Eo* win, int count) {
  for (int i = 0; i < count; i++) {
    Eo* line = evas_object_line_add(evas_object_evas_get(win));
    evas_object_size_hint_weight_set(line, EVAS_HINT_EXPAND, EVAS_HINT_EXPAND);
    evas_object_size_hint_align_set(line, EVAS_HINT_FILL, EVAS_HINT_FILL);
    evas_object_show(line);
    evas_object_del(line);
  }
}

// koffi calls C on a stack of its own, on which JavaScript cannot run. So it only says what work
// comes next, and an event starts that: EFL is then running for the binding, as in any program.
static struct {
  void (*work)(Eo*, int);
  Eo* object;
  int count;
} next;

void prepare_work(void (*work)(Eo*, int), Eo* object, int count) {
  next.work = work;
  next.object = object;
  next.count = count;
}

static void on_start(void* data EINA_UNUSED, const Efl_Event* event EINA_UNUSED) {
  next.work(next.object, next.count);
}

void start_work_on_event(Eo* starter) {
  efl_event_callback_add(starter, EFL_IO_BUFFER_EVENT_REALLOCATED, on_start, NULL);
}
