#include "kept.h"

#include <deque>
#include <map>
#include <memory>

#include "slots.h"

namespace node_efl::kept {
namespace {

// C may still use a pointer that a later call has replaced, as in comparing two results.
constexpr size_t kRetiredScopes = 256;

auto& keptScopes = *new std::map<std::pair<const Eo*, const void*>, std::unique_ptr<Scope>>;
auto& retiredScopes = *new std::deque<std::unique_ptr<Scope>>;

void dropKeptScopes(void*, const Efl_Event* event) {
  auto entry = keptScopes.lower_bound({event->object, nullptr});
  while (entry != keptScopes.end() && entry->first.first == event->object) {
    retiredScopes.push_back(std::move(entry->second));
    entry = keptScopes.erase(entry);
  }
}

void trimRetiredScopes(size_t most) {
  while (retiredScopes.size() > most) {
    // Its cleanups can reach JavaScript, and from there this queue.
    std::unique_ptr<Scope> oldest = std::move(retiredScopes.front());
    retiredScopes.pop_front();
  }
}

}  // namespace

void keep(Eo* owner, const void* key, Scope* scope) {
  std::unique_ptr<Scope> held(scope);
  // We see the end only of an object with a wrapper. Any other's values are kept until exit.
  if (!objects::find(owner)) owner = nullptr;
  auto next = keptScopes.lower_bound({owner, nullptr});
  if (owner && (next == keptScopes.end() || next->first.first != owner)) {
    efl_event_callback_add(owner, EFL_EVENT_DESTRUCT, dropKeptScopes, nullptr);
  }
  keptScopes[{owner, key}].swap(held);
  if (held) retiredScopes.push_back(std::move(held));
  trimRetiredScopes(kRetiredScopes);
}

bool tidy() {
  bool any = !retiredScopes.empty();
  trimRetiredScopes(0);
  return any;
}

}  // namespace node_efl::kept
