// A zoomable image that loads a file forgets the job that it has pending, and so cannot cancel it
// when it ends. Here its jobs do nothing once it has. One that unloads goes on holding the job that
// it has cancelled, and later cancels whatever has taken its place. Here it lets go of it.
#include <unordered_set>

#include "../support/private-data.h"
#include "exports.h"
#include "extensions.h"
#include "interpose.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>
#include <Efl_Ui.h>

namespace node_efl::zoomable_jobs {
namespace {

auto& images = *new std::unordered_set<const void*>;

// The one function that the class runs as a job.
Ecore_Cb calculate;

void calculateIfAlive(void* image) {
  if (images.count(image)) calculate(image);
}

// (handle of an image that has no file yet)
void guardZoomableJobs(const Napi::CallbackInfo& info) {
  Eo* image = objects::objectAt(indexAt(info, 0));
  images.insert(image);
  auto forget = [](void*, const Efl_Event* event) { images.erase(event->object); };
  efl_event_callback_add(image, EFL_EVENT_DESTRUCT, forget, nullptr);
}

}  // namespace

NODE_EFL_INTERPOSE Ecore_Job* ecore_job_add(Ecore_Cb run, const void* data) {
  if (!calculate && images.count(data)) calculate = run;
  bool isGuarded = run == calculate && images.count(data);
  return NODE_EFL_ORIGINAL(ecore_job_add)(isGuarded ? calculateIfAlive : run, data);
}

NODE_EFL_INTERPOSE void* ecore_job_del(Ecore_Job* job) {
  void* data = NODE_EFL_ORIGINAL(ecore_job_del)(job);
  if (!images.count(data)) return data;
  PrivateData image(static_cast<Eo*>(data), EFL_UI_IMAGE_ZOOMABLE_CLASS, EFL_UI_IMAGE_CLASS);
  if (Ecore_Job** field = image.fieldHolding(job)) *field = nullptr;
  return data;
}

NODE_EFL_EXTENSION(ZoomableJobs) {
  exports["guardZoomableJobs"] = Napi::Function::New<guardZoomableJobs>(env);
}

}  // namespace node_efl::zoomable_jobs
