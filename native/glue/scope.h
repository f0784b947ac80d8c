// Owns the C values that are lent to one call, and frees them on every way out.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <new>

namespace node_efl {

class Scope {
 public:
  Scope() {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope() {
    if (cleanups_) runCleanups();
  }

  bool empty() const { return used_ == 0 && !cleanups_; }

  [[gnu::noinline]] void* allocate(size_t size) {
    size_t rounded = (size + kAlignment - 1) & ~(kAlignment - 1);
    if (rounded <= sizeof inline_ - used_) {
      used_ += rounded;
      return inline_ + used_ - rounded;
    }
    auto* block = static_cast<Cleanup*>(std::malloc(sizeof(Cleanup) + size));
    cleanups_ = new (block) Cleanup{cleanups_, nullptr, nullptr, true};
    return block + 1;
  }

  // Memory that the callee frees when it is `owned`, and this scope otherwise.
  void* allocate(size_t size, bool owned) { return owned ? std::malloc(size) : allocate(size); }

  [[gnu::noinline]] void defer(void (*cleanup)(void*), const void* data) {
    void* memory = allocate(sizeof(Cleanup));
    cleanups_ = new (memory) Cleanup{cleanups_, cleanup, const_cast<void*>(data), false};
  }

  // Frees `value` with `Free` when the scope ends, unless the callee takes it over.
  template <auto Free, class T>
  T* lend(T* value, bool owned) {
    if (value && !owned) defer([](void* data) { Free(static_cast<T*>(data)); }, value);
    return value;
  }

  // A second scope, for what C holds on to after the call. Whoever runs the call takes it over.
  Scope& lasting() {
    if (!outlives_) return lasting_ ? *lasting_ : *(lasting_ = outliving());
    return *this;
  }

  Scope* takeLasting() { return lasting_; }

  static Scope* outliving() {
    auto* scope = new Scope;
    scope->outlives_ = true;
    return scope;
  }

 private:
  static constexpr size_t kAlignment = alignof(std::max_align_t);

  struct alignas(kAlignment) Cleanup {
    Cleanup* next;
    void (*run)(void*);
    void* data;
    bool isBlock;
  };

  [[gnu::noinline]] void runCleanups() {
    while (Cleanup* cleanup = cleanups_) {
      cleanups_ = cleanup->next;
      if (cleanup->isBlock) {
        std::free(cleanup);
      } else {
        cleanup->run(cleanup->data);
      }
    }
  }

  alignas(kAlignment) char inline_[256];
  size_t used_ = 0;
  Cleanup* cleanups_ = nullptr;
  Scope* lasting_ = nullptr;
  bool outlives_ = false;
};

}  // namespace node_efl
