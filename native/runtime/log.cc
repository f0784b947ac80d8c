#include "log.h"

#include <Eina.h>

#include <algorithm>
#include <cstdio>
#include <mutex>
#include <string>
#include <vector>

#include "exports.h"

namespace node_efl::log {

std::atomic<bool> hasMessages = false;
const char* calling = nullptr;

namespace {

// A flood that JavaScript has no chance to read must not use up the memory.
constexpr size_t kMostQueued = 10000;

constexpr int kMostDomains = 1024;

struct Message {
  int level, line;
  std::string domain, file, function, text, calling;
  unsigned depth;
};

auto& mutex = *new std::mutex;
auto& queued = *new std::vector<Message>;
thread_local bool muted = false;
int shownLevel = EINA_LOG_LEVEL_ERR;

const char* orEmpty(const char* text) { return text ? text : ""; }

void record(const Eina_Log_Domain* domain, Eina_Log_Level level, const char* file,
            const char* function, int line, const char* format, void*, va_list args) {
  char* text = nullptr;
  if (muted || vasprintf(&text, format, args) < 0) return;
  bool onMainThread = bridge::onMainThread();
  bool isError = level <= EINA_LOG_LEVEL_ERR;
  bool duringCall = onMainThread && calling;
  Message message{level,
                  line,
                  orEmpty(domain->name),
                  orEmpty(file),
                  orEmpty(function),
                  text,
                  duringCall ? calling : "",
                  onMainThread ? bridge::depth : 0};
  std::free(text);
  {
    std::lock_guard lock(mutex);
    // Errors get room of their own, or a flood of debug messages would hide a refusal.
    if (queued.size() < kMostQueued * (isError ? 2 : 1)) queued.push_back(std::move(message));
    hasMessages = true;
  }
  if (!onMainThread) loop::requestTurn();
}

void setLevel(int level) {
  shownLevel = level;
  // Refusals are told as errors, so those are always collected.
  int collected = std::max<int>(level, EINA_LOG_LEVEL_ERR);
  eina_log_level_set(collected);
  // That reaches only future domains. Eina lists none, and complains of each number not in use.
  muted = true;
  for (int domain = 0; domain < kMostDomains; domain++) {
    eina_log_domain_registered_level_set(domain, collected);
  }
  muted = false;
}

// Leaves the messages of calls that are still under way further out.
std::vector<Message> takeFinished() {
  std::lock_guard lock(mutex);
  std::vector<Message> taken, left;
  for (Message& message : queued) {
    (message.depth >= bridge::depth ? taken : left).push_back(std::move(message));
  }
  queued.swap(left);
  hasMessages = !queued.empty();
  return taken;
}

Napi::Value takeMessages(const Napi::CallbackInfo& info) {
  if (!pending()) return info.Env().Null();
  auto result = Napi::Array::New(info.Env());
  for (const Message& message : takeFinished()) {
    auto entry = Napi::Object::New(info.Env());
    entry["level"] = message.level;
    entry["domain"] = message.domain;
    entry["file"] = message.file;
    entry["function"] = message.function;
    entry["line"] = message.line;
    entry["text"] = message.text;
    entry["calling"] = message.calling;
    result[result.Length()] = entry;
  }
  return result;
}

Napi::Value logLevel(const Napi::CallbackInfo& info) {
  if (info.Length() > 0) setLevel(intAt(info, 0));
  return Napi::Number::New(info.Env(), shownLevel);
}

}  // namespace

void capture() {
  eina_log_print_cb_set(record, nullptr);
  shownLevel = eina_log_level_get();
  if (shownLevel < EINA_LOG_LEVEL_ERR) setLevel(shownLevel);
}

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["takeMessages"] = Napi::Function::New<takeMessages>(env);
  exports["logLevel"] = Napi::Function::New<logLevel>(env);
}

}  // namespace node_efl::log
