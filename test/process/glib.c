// Debian's Ecore is built without GLib. This gives it what Fedora's and Arch's have: `ecore_init`
// wraps the select function that it finds in one that also runs GLib's default context.
#define _GNU_SOURCE
#include <Ecore.h>
#include <dlfcn.h>
#include <glib.h>

static Ecore_Select_Function wrapped;

static int select_with_glib(int count, fd_set* reads, fd_set* writes, fd_set* errors,
                            struct timeval* wait) {
  GMainContext* context = g_main_context_default();
  GPollFD polls[16];
  int priority, milliseconds;
  g_main_context_acquire(context);
  g_main_context_prepare(context, &priority);
  int poll_count = g_main_context_query(context, priority, &milliseconds, polls, 16);
  for (int i = 0; i < poll_count; i++) {
    FD_SET(polls[i].fd, reads);
    count = MAX(count, polls[i].fd + 1);
  }
  struct timeval glib_wait = {milliseconds / 1000, milliseconds % 1000 * 1000};
  if (milliseconds >= 0 && (!wait || timercmp(&glib_wait, wait, <))) wait = &glib_wait;

  int ready = wrapped(count, reads, writes, errors, wait);
  for (int i = 0; i < poll_count && ready > 0; i++) {
    if (!FD_ISSET(polls[i].fd, reads)) continue;
    polls[i].revents = G_IO_IN;
    ready--;
  }
  if (g_main_context_check(context, priority, polls, poll_count)) g_main_context_dispatch(context);
  g_main_context_release(context);
  return ready;
}

static gboolean print(void* text) {
  dprintf(1, "%s\n", (const char*)text);
  return G_SOURCE_REMOVE;
}

// As GStreamer's threads do. It starts once the timer has fired and the program has gone to sleep.
static void* post_from_thread(void* unused) {
  g_usleep(300000);
  g_idle_add(print, "from a thread");
  return unused;
}

static gboolean on_timer(void* unused) {
  g_thread_unref(g_thread_new(NULL, post_from_thread, unused));
  return print("timer");
}

int ecore_init(void) {
  int count = ((int (*)(void))dlsym(RTLD_NEXT, "ecore_init"))();
  if (wrapped) return count;
  wrapped = ecore_main_loop_select_func_get();
  ecore_main_loop_select_func_set(select_with_glib);
  g_timeout_add(300, on_timer, NULL);
  return count;
}
