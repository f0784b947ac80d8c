/** What `lookup` says of the C functions that neither the .eo files nor the legacy API have. */
import { omit, same, type HeaderRules } from "../support/c-api";

const NODE = "Node does this job";

export const rules: HeaderRules = {
  functions: {
    "efl_(add|add_ref|new)": same("Efl.Object"),
    efl_del: same("Efl.Object.delete"),
    efl_part: same("Efl.Part.part"),
    "efl_event_callback_(array_)?(priority_)?add": same("Efl.Object.on"),
    "efl_event_callback_(array_)?del": same("Efl.Object.off"),
    "efl_event_callback_(legacy_)?call": same("Efl.Object.emit"),
    "efl_(main_loop|app_main)_get": same("Efl.App.appMain"),
    efl_isa: omit("every wrapper knows its class", "`instanceof`"),
    "efl_class_(name_)?get": omit("every wrapper knows its class", "`object.constructor`"),
    "efl_(x?ref|x?unref|ref_count|replace|wref_add|wref_del|wref_del_safe|weak_ref|weak_unref)":
      omit("a wrapper holds a reference", "a variable or a `WeakRef`, and `deleted`"),
    "efl_(key_(data|ref|wref|value)_[gs]et|data_(scope_(safe_)?get|ref|unref|xref|xunref))": omit(
      "a wrapper is a JavaScript object",
      "a field of a subclass, or a `WeakMap`",
    ),
    "efl_(super|cast|class_new|class_functions_set|object_override)": omit(
      "JavaScript's classes do this",
      "`class extends`, and `super`",
    ),
    efl_future_then: omit("a future is a Promise", "`await`"),
    efl_exit: same("Efl.Loop.quit"),

    "ecore_.*": omit("it is one of EFL's lower layers", "`Efl.*` classes, or Node's own modules"),
    "ecore_(timer|poller)_.*": omit(NODE, "`setTimeout` and `setInterval`"),
    "ecore_(job|idler|idle)_.*": omit(NODE, "`setImmediate`"),
    "ecore_animator_.*": omit(
      "objects tell of frames",
      'the event "animator,tick", or `Elm.Transit`',
    ),
    "ecore_thread_.*": omit(NODE, "`node:worker_threads`"),
    "ecore_exe_.*": omit(NODE, "`node:child_process`"),
    "ecore_(con|ipc)_.*": omit(NODE, "`node:net` and `fetch`"),
    "ecore_main_loop_.*": omit(
      "EFL runs inside Node's loop",
      "nothing to start it, and `app.quit()`",
    ),
    "(ecore_file|eio)_.*": omit(NODE, "`node:fs`"),
    "eet_.*": omit(NODE, "JSON and `node:fs`"),
    "eldbus_.*": omit("npm has libraries for it", "a D-Bus library from npm"),
    "eeze_.*": omit("npm has libraries for it", "a udev library from npm"),
    "eina_.*": omit("JavaScript has its own data types", "strings, arrays, `Map` and Promises"),
  },
};
