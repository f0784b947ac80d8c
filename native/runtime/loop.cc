#include "loop.h"

#include <Ecore.h>
#include <Efl_Core.h>
#include <dlfcn.h>
#include <sys/epoll.h>
#include <sys/select.h>
#include <uv.h>

#include <cmath>
#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>

#include "bridge.h"
#include "deferred_deletion.h"
#include "end_notices.h"
#include "frames.h"
#include "kept.h"
#include "objects.h"

namespace node_efl::loop {

bool called = false;

namespace {

// Work that nothing waits for, such as an `idle` listener, may delay the exit by this many turns.
constexpr unsigned kGraceTurns = 64;

uv_idle_t idle;
uv_timer_t timer;
uv_poll_t poller;
uv_async_t doorbell;
napi_async_context asyncContext;
int epollFd = -1;
auto& watched = *new std::map<int, uint32_t>;

bool pumping = false;
// EFL asked to wait, and nothing was ready.
bool quiet = false;
bool owesIdleExit = false;
// Seconds until EFL's next timer; negative if it has none.
double patience = -1;
unsigned unwantedTurns = 0;

struct Task {
  const std::function<void()>* run;
  bool done;
};

struct TaskQueue {
  std::mutex mutex;
  std::condition_variable finished;
  std::deque<Task*> tasks;
}& queue = *new TaskQueue;

template <class Handle>
uv_handle_t* asHandle(Handle& handle) {
  return reinterpret_cast<uv_handle_t*>(&handle);
}

template <class Handle>
void setKeepsAlive(Handle& handle, bool keepsAlive) {
  (keepsAlive ? uv_ref : uv_unref)(asHandle(handle));
}

// Makes our epoll set wake libuv for the descriptors that EFL wanted to wait on.
void mirror(int count, const fd_set& reads, const fd_set& writes, const fd_set& errors) {
  std::map<int, uint32_t> wanted;
  for (int fd = 0; fd < count; fd++) {
    uint32_t events = 0;
    if (FD_ISSET(fd, &reads)) events |= EPOLLIN;
    if (FD_ISSET(fd, &writes)) events |= EPOLLOUT;
    if (FD_ISSET(fd, &errors)) events |= EPOLLPRI;
    if (!events) continue;
    wanted[fd] = events;
    // Modify even an unchanged one: the number may belong to a new file by now.
    epoll_event event{events, {}};
    if (epoll_ctl(epollFd, EPOLL_CTL_MOD, fd, &event))
      epoll_ctl(epollFd, EPOLL_CTL_ADD, fd, &event);
  }
  for (auto [fd, events] : watched) {
    if (!wanted.count(fd)) epoll_ctl(epollFd, EPOLL_CTL_DEL, fd, nullptr);
  }
  watched.swap(wanted);
}

int selectWithoutWaiting(int count, fd_set* reads, fd_set* writes, fd_set* errors, timeval* wait) {
  fd_set wantedReads = *reads, wantedWrites = *writes, wantedErrors = *errors;
  timeval none{0, 0};
  int ready = select(count, reads, writes, errors, &none);
  if (ready != 0) return ready;
  // Claiming an event ends the loop in which EFL spins while it has `idle` listeners.
  if (wait && wait->tv_sec == 0 && wait->tv_usec == 0) return 1;
  if (!pumping) return 0;
  quiet = true;
  called = false;
  patience = wait ? static_cast<double>(wait->tv_sec) + wait->tv_usec / 1e6 : -1;
  mirror(count, wantedReads, wantedWrites, wantedErrors);
  return 0;
}

// EFL sends "idle,exit" when its `select` returns, which here is before libuv has slept. The event
// waits for the next turn, or a listener would keep the loop spinning.
void postponeIdleExit(void*, const Efl_Event* event) {
  if (!quiet) return;
  owesIdleExit = true;
  efl_event_callback_stop(event->object);
}

// Xlib reads its socket itself, so an event can still turn up after `select` has found nothing.
// What EFL sends or changes in answer needs another turn, to be flushed or drawn.
Eina_Bool noteEvent(void*, void*, int, void*) {
  quiet = false;
  return EINA_TRUE;
}

void runTasks() {
  std::unique_lock lock(queue.mutex);
  while (!queue.tasks.empty()) {
    Task* task = queue.tasks.front();
    queue.tasks.pop_front();
    lock.unlock();
    (*task->run)();
    lock.lock();
    task->done = true;
    queue.finished.notify_all();
  }
}

// Gives EFL its turns. True if it has more to do at once.
bool takeTurns() {
  quiet = false;
  if (owesIdleExit) {
    owesIdleExit = false;
    ecore_loop_time_set(ecore_time_get());
    efl_event_callback_call(efl_main_loop_get(), EFL_LOOP_EVENT_IDLE_EXIT, nullptr);
  }
  runTasks();
  bool busy = true;
  for (int turn = 0; turn < 2 && busy; turn++) {
    quiet = false;
    busy = ecore_main_loop_iterate_may_block(1) || !quiet || called || deferred_deletion::waiting;
    deferred_deletion::carryOut();
  }
  quiet = false;
  return busy;
}

// GLib wakes a context for another thread's new source only while some thread owns it, and Ecore
// owns it only during a turn.
void ownGlibContext() {
  void* glib = dlopen("libglib-2.0.so.0", RTLD_LAZY | RTLD_NOLOAD);
  if (glib) reinterpret_cast<int (*)(void*)>(dlsym(glib, "g_main_context_acquire"))(nullptr);
}

void pump();

void schedule(bool busy, bool wanted) {
  unwantedTurns = busy && !wanted ? unwantedTurns + 1 : 0;
  setKeepsAlive(poller, wanted);
  setKeepsAlive(idle, unwantedTurns < kGraceTurns);
  uv_timer_stop(&timer);
  if (busy) {
    uv_idle_start(&idle, [](uv_idle_t*) { pump(); });
    return;
  }
  uv_idle_stop(&idle);
  if (patience < 0) return;
  uv_update_time(timer.loop);
  auto milliseconds = static_cast<uint64_t>(std::ceil(patience * 1000));
  uv_timer_start(
      &timer, [](uv_timer_t*) { pump(); }, milliseconds, 0);
}

void pump() {
  if (pumping || !bridge::connected()) return;
  Napi::Env env(bridge::env());
  Napi::HandleScope handles(env);
  bridge::InHandleScope inHandleScope;
  // Promise reactions run when this scope closes, with none of EFL's code on the stack.
  Napi::CallbackScope callbacks(env, asyncContext);
  pumping = true;
  bridge::notify(bridge::Hook::Turn);
  frames::replaceThread();
  bool busy = takeTurns();
  busy = kept::tidy() || busy;
  busy = objects::tidy() || deferred_deletion::waiting || busy;
  end_notices::deliver();
  double wanted = 0;
  bridge::notify(bridge::Hook::Tick, {}, &wanted);
  // The hook only reads, so its calls leave nothing to draw.
  called = false;
  pumping = false;
  schedule(busy, wanted != 0);
  bridge::reportLostException();
}

}  // namespace

void wake() {
  called = true;
  if (pumping) return;
  // Or a timer made now would count from the moment at which EFL last ran.
  ecore_loop_time_set(ecore_time_get());
  uv_ref(asHandle(idle));
  uv_idle_start(&idle, [](uv_idle_t*) { pump(); });
}

void replaceSelect() { ecore_main_loop_select_func_set(selectWithoutWaiting); }

void start(Napi::Env env) {
  uv_loop_t* uvLoop;
  napi_get_uv_event_loop(env, &uvLoop);
  napi_async_init(env, Napi::Object::New(env), Napi::String::New(env, "EFL"), &asyncContext);
  epollFd = epoll_create1(EPOLL_CLOEXEC);
  uv_idle_init(uvLoop, &idle);
  uv_timer_init(uvLoop, &timer);
  uv_poll_init(uvLoop, &poller, epollFd);
  uv_poll_start(&poller, UV_READABLE, [](uv_poll_t*, int, int) { pump(); });
  uv_async_init(uvLoop, &doorbell, [](uv_async_t*) { pump(); });
  for (uv_handle_t* handle : {asHandle(timer), asHandle(poller), asHandle(doorbell)}) {
    uv_unref(handle);
  }
  if (ecore_main_loop_select_func_get() != selectWithoutWaiting) ownGlibContext();
  ecore_event_filter_add(nullptr, noteEvent, nullptr, nullptr);
  efl_event_callback_priority_add(efl_main_loop_get(), EFL_LOOP_EVENT_IDLE_EXIT, SHRT_MIN,
                                  postponeIdleExit, nullptr);
}

void requestTurn() {
  if (epollFd >= 0) uv_async_send(&doorbell);
}

void runOnMainThread(const std::function<void()>& run) {
  if (bridge::onMainThread()) return run();
  Task task{&run, false};
  std::unique_lock lock(queue.mutex);
  queue.tasks.push_back(&task);
  requestTurn();
  queue.finished.wait(lock, [&] { return task.done; });
}

}  // namespace node_efl::loop
