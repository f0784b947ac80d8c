// Some objects leave a job behind when they end. Here their jobs do nothing once they have. A
// zoomable image that unloads also goes on holding the job that it has cancelled, and later cancels
// whatever has taken its place. Here it lets go of it.
#include <unordered_map>

#include "../support/private-data.h"
#include "exports.h"
#include "extensions.h"
#include "interpose.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>
#include <Efl_Ui.h>

namespace node_efl::owned_jobs {
namespace {

// Each owner with the one function that its class runs as a job, once that is known.
auto& owners = *new std::unordered_map<const void*, Ecore_Cb>;

void runIfAlive(void* owner) {
  auto found = owners.find(owner);
  if (found != owners.end() && !efl_invalidated_get(static_cast<Eo*>(owner))) found->second(owner);
}

// (handle of an object)
void guardJobs(const Napi::CallbackInfo& info) {
  Eo* owner = objects::objectAt(indexAt(info, 0));
  owners.emplace(owner, nullptr);
  auto forget = [](void*, const Efl_Event* event) { owners.erase(event->object); };
  efl_event_callback_add(owner, EFL_EVENT_DESTRUCT, forget, nullptr);
}

}  // namespace

NODE_EFL_INTERPOSE Ecore_Job* ecore_job_add(Ecore_Cb run, const void* data) {
  auto found = owners.find(data);
  if (found != owners.end() && !found->second) found->second = run;
  bool isGuarded = found != owners.end() && found->second == run;
  return NODE_EFL_ORIGINAL(ecore_job_add)(isGuarded ? runIfAlive : run, data);
}

NODE_EFL_INTERPOSE void* ecore_job_del(Ecore_Job* job) {
  void* data = NODE_EFL_ORIGINAL(ecore_job_del)(job);
  Eo* owner = static_cast<Eo*>(data);
  if (!owners.count(owner) || !efl_isa(owner, EFL_UI_IMAGE_ZOOMABLE_CLASS)) return data;
  PrivateData image(owner, EFL_UI_IMAGE_ZOOMABLE_CLASS, EFL_UI_IMAGE_CLASS);
  if (Ecore_Job** field = image.fieldHolding(job)) *field = nullptr;
  return data;
}

NODE_EFL_EXTENSION(OwnedJobs) { exports["guardJobs"] = Napi::Function::New<guardJobs>(env); }

}  // namespace node_efl::owned_jobs
