// Paces animations with a timer of the main loop. Ecore's own pacer is a thread that prints an
// error straight to stderr whenever a busy machine wakes it late.
#pragma once

#include <Ecore.h>

namespace node_efl::frames {

inline Ecore_Timer* pacer = nullptr;
inline double due = 0;

inline void stop(void*) {
  if (pacer) ecore_timer_del(pacer);
  pacer = nullptr;
}

inline void start(void*) {
  stop(nullptr);
  auto tick = [](void*) -> Eina_Bool {
    // A timer that is late would make up for every period that it has missed.
    due += ecore_timer_interval_get(pacer);
    if (due < ecore_time_get()) start(nullptr);
    ecore_animator_custom_tick();
    return ECORE_CALLBACK_RENEW;
  };
  due = ecore_time_get() + ecore_animator_frametime_get();
  pacer = ecore_timer_add(ecore_animator_frametime_get(), tick, nullptr);
}

// Ecore goes back to its thread whenever a window comes or goes. A display that can pace frames
// itself installs its own source, which is left alone.
inline void replaceThread() {
  if (ecore_animator_source_get() != ECORE_ANIMATOR_SOURCE_TIMER) return;
  stop(nullptr);
  ecore_animator_custom_source_tick_begin_callback_set(start, nullptr);
  ecore_animator_custom_source_tick_end_callback_set(stop, nullptr);
  ecore_animator_source_set(ECORE_ANIMATOR_SOURCE_CUSTOM);
}

}  // namespace node_efl::frames
