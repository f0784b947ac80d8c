// What every widget in this folder needs.
#pragma once

#define EFL_BETA_API_SUPPORT
#define EFL_GFX_HINT_PROTECTED
#define EFL_UI_WIDGET_PROTECTED
#include <Efl_Ui.h>
#include <Elementary.h>
#include <stdbool.h>

// EFL's headers leave this empty, and the binding finds our classes with dlsym.
#undef EAPI
#define EAPI __attribute__((visibility("default")))

enum { DESKTOP_LEFT_BUTTON = 1, DESKTOP_RIGHT_BUTTON = 3 };

// Makes `inner` fill `widget` and give it its minimum size.
void desktop_host(Eo* widget, Eo* inner);
void desktop_fill_table(Eo* table, Eo* child);

// Passes the keyboard on to `widget` itself whenever the focus manager picks it.
void desktop_take_keys(Eo* widget);

Eo* desktop_window_of(const Eo* object);
// Whether this is the floating panel of a legacy menu or drop-down list.
bool desktop_is_hover(const Eo* object);

// A length in pixels at the scale of `widget`.
int desktop_scaled(const Eo* widget, int length);

// Markup that shows `text` as it is, on one line. The caller frees it.
char* desktop_line_markup(const char* text);
void desktop_line_set(Eo* widget, const char* text);

// Frees an array of shared strings, and releases them.
void desktop_strings_free(Eina_Array* strings);

// Tells whether an object outlived a call into the program, which may delete anything. A reference
// cannot do that job: a canvas that is freed takes its objects along, referenced or not.
#define DESKTOP_WATCH(name, object)                          \
  __attribute__((cleanup(desktop_unwatch))) Eo* name = NULL; \
  efl_wref_add(object, &name)
void desktop_unwatch(Eo** watched);
bool desktop_alive(const Eo* watched);

// Work that runs once before the next frame, from the main loop and so outside any legacy widget.
typedef struct {
  void (*run)(void* data);
  void* data;
  Ecore_Job* wake;
  Ecore_Idle_Enterer* before_frame;
  bool ended;
} Desktop_Task;

void desktop_task_schedule(Desktop_Task* task);
// Cancels the task, and ignores every later request for it.
void desktop_task_end(Desktop_Task* task);
