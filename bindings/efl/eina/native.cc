// Eina's tiler, grid slicer and counter. TypeScript checks every argument before it calls in.
#include <Eina.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <vector>

#include "exports.h"
#include "extensions.h"

namespace node_efl {
namespace {

struct Free {
  void operator()(Eina_Tiler* tiler) const { eina_tiler_free(tiler); }
  void operator()(Eina_Counter* counter) const { eina_counter_free(counter); }
  void operator()(Eina_Iterator* iterator) const { eina_iterator_free(iterator); }
  void operator()(char* text) const { std::free(text); }
};

template <typename T>
using Unique = std::unique_ptr<T, Free>;
using Call = const Napi::CallbackInfo&;

// The garbage collector frees whatever `release` has not.
template <typename T>
Napi::Value handleOf(Napi::Env env, T* tool) {
  return Napi::External<Unique<T>>::New(env, new Unique<T>(tool),
                                        [](Napi::Env, Unique<T>* owner) { delete owner; });
}

template <typename T>
Unique<T>& ownerOf(Call call) {
  return *call[0].As<Napi::External<Unique<T>>>().Data();
}

template <typename T>
void release(Call call) {
  ownerOf<T>(call).reset();
}

Eina_Rectangle rectAt(Call call, size_t index) {
  return {intAt(call, index), intAt(call, index + 1), intAt(call, index + 2),
          intAt(call, index + 3)};
}

// A tiler merges two rectangles whenever that wastes at most one tile, and can then split and merge
// them forever. With tiles of one pixel and every width doubled, only exact merges are left.
constexpr int stretch = 2;

Napi::Value newTiler(Call call) {
  Eina_Tiler* tiler = eina_tiler_new(intAt(call, 0) * stretch, intAt(call, 1));
  eina_tiler_tile_size_set(tiler, 1, 1);
  return handleOf(call.Env(), tiler);
}

Eina_Rectangle stretched(Eina_Rectangle rect) {
  return {rect.x * stretch, rect.y, rect.w * stretch, rect.h};
}

void removeRect(Call call) {
  const Eina_Rectangle rect = stretched(rectAt(call, 1));
  eina_tiler_rect_del(ownerOf<Eina_Tiler>(call).get(), &rect);
}

void addRect(Call call) {
  removeRect(call);  // With no overlap there is nothing to split, so adding always ends.
  const Eina_Rectangle rect = stretched(rectAt(call, 1));
  eina_tiler_rect_add(ownerOf<Eina_Tiler>(call).get(), &rect);
}

void clearTiler(Call call) { eina_tiler_clear(ownerOf<Eina_Tiler>(call).get()); }

Napi::Value isTilerEmpty(Call call) {
  return Napi::Boolean::New(call.Env(), eina_tiler_empty(ownerOf<Eina_Tiler>(call).get()));
}

Napi::Value readRects(Call call) {
  std::vector<int32_t> numbers;
  const Unique<Eina_Iterator> rects(eina_tiler_iterator_new(ownerOf<Eina_Tiler>(call).get()));
  for (void* item; rects && eina_iterator_next(rects.get(), &item);) {
    const auto* rect = static_cast<const Eina_Rectangle*>(item);
    numbers.insert(numbers.end(), {rect->x / stretch, rect->y, rect->w / stretch, rect->h});
  }
  auto result = Napi::Int32Array::New(call.Env(), numbers.size());
  std::copy(numbers.begin(), numbers.end(), result.Data());
  return result;
}

Napi::Value newSlicer(Call call) {
  const Eina_Rectangle region = rectAt(call, 0);
  return handleOf(call.Env(),
                  eina_tile_grid_slicer_iterator_new(region.x, region.y, region.w, region.h,
                                                     intAt(call, 4), intAt(call, 5)));
}

Napi::Value nextSlice(Call call) {
  Eina_Iterator* slicer = ownerOf<Eina_Iterator>(call).get();
  void* item;
  const bool found = slicer && eina_iterator_next(slicer, &item);
  if (found) {
    const auto& tile = *static_cast<const Eina_Tile_Grid_Info*>(item);
    const int32_t numbers[] = {static_cast<int32_t>(tile.col),
                               static_cast<int32_t>(tile.row),
                               tile.rect.x,
                               tile.rect.y,
                               tile.rect.w,
                               tile.rect.h,
                               tile.full};
    std::copy(std::begin(numbers), std::end(numbers), call[1].As<Napi::Int32Array>().Data());
  }
  return Napi::Boolean::New(call.Env(), found);
}

Napi::Value newCounter(Call call) {
  return handleOf(call.Env(), eina_counter_new(call[0].As<Napi::String>().Utf8Value().c_str()));
}

void startCounter(Call call) { eina_counter_start(ownerOf<Eina_Counter>(call).get()); }

void stopCounter(Call call) {
  eina_counter_stop(ownerOf<Eina_Counter>(call).get(), intAt(call, 1));
}

Napi::Value dumpCounter(Call call) {
  const Unique<char> table(eina_counter_dump(ownerOf<Eina_Counter>(call).get()));
  return Napi::String::New(call.Env(), table ? table.get() : "");
}

}  // namespace

NODE_EFL_EXTENSION(EinaTools) {
  auto tools = Napi::Object::New(env);
  tools["newTiler"] = Napi::Function::New<newTiler>(env);
  tools["addRect"] = Napi::Function::New<addRect>(env);
  tools["removeRect"] = Napi::Function::New<removeRect>(env);
  tools["clearTiler"] = Napi::Function::New<clearTiler>(env);
  tools["isTilerEmpty"] = Napi::Function::New<isTilerEmpty>(env);
  tools["readRects"] = Napi::Function::New<readRects>(env);
  tools["releaseTiler"] = Napi::Function::New<release<Eina_Tiler>>(env);
  tools["newSlicer"] = Napi::Function::New<newSlicer>(env);
  tools["nextSlice"] = Napi::Function::New<nextSlice>(env);
  tools["releaseSlicer"] = Napi::Function::New<release<Eina_Iterator>>(env);
  tools["newCounter"] = Napi::Function::New<newCounter>(env);
  tools["startCounter"] = Napi::Function::New<startCounter>(env);
  tools["stopCounter"] = Napi::Function::New<stopCounter>(env);
  tools["dumpCounter"] = Napi::Function::New<dumpCounter>(env);
  tools["releaseCounter"] = Napi::Function::New<release<Eina_Counter>>(env);
  exports["einaTools"] = tools;
}

}  // namespace node_efl
