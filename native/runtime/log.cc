#include "log.h"

#include <Eina.h>

#include <cstdio>
#include <mutex>
#include <string>
#include <vector>

#include "bridge.h"
#include "loop.h"

namespace node_efl::log {

std::atomic<bool> hasMessages = false;
const char* calling = nullptr;

namespace {

// A flood that JavaScript has no chance to read must not use up the memory.
constexpr size_t kMostQueued = 10000;

struct Message {
  int level, line;
  std::string domain, file, function, text, calling;
  unsigned depth;
};

auto& mutex = *new std::mutex;
auto& queued = *new std::vector<Message>;

const char* orEmpty(const char* text) { return text ? text : ""; }

void record(const Eina_Log_Domain* domain, Eina_Log_Level level, const char* file,
            const char* function, int line, const char* format, void*, va_list args) {
  char* text = nullptr;
  if (vasprintf(&text, format, args) < 0) return;
  bool onMainThread = bridge::onMainThread();
  Message message{level,
                  line,
                  orEmpty(domain->name),
                  orEmpty(file),
                  orEmpty(function),
                  text,
                  orEmpty(onMainThread ? calling : nullptr),
                  onMainThread ? bridge::depth : 0};
  std::free(text);
  {
    std::lock_guard lock(mutex);
    if (queued.size() < kMostQueued) queued.push_back(std::move(message));
    hasMessages = true;
  }
  if (!onMainThread) loop::requestTurn();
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
  if (info.Length() > 0) eina_log_level_set(info[0].As<Napi::Number>().Int32Value());
  return Napi::Number::New(info.Env(), eina_log_level_get());
}

}  // namespace

void capture() { eina_log_print_cb_set(record, nullptr); }

void exportTo(Napi::Env env, Napi::Object exports) {
  exports["takeMessages"] = Napi::Function::New<takeMessages>(env);
  exports["logLevel"] = Napi::Function::New<logLevel>(env);
}

}  // namespace node_efl::log
