// Has Tab go through a container in the order on screen. EFL takes the order in which the children
// became visible, which is at once for a legacy widget and a frame later for the others.
#include <algorithm>
#include <unordered_set>
#include <utility>
#include <vector>

#include "exports.h"
#include "extensions.h"
#include "interpose.h"
#include "moves.h"
#include "objects.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

// Elementary exports it, and takes the list. No installed header declares it. A custom chain can
// name a widget twice, and the search for the next widget would then never end.
NODE_EFL_INTERPOSE void efl_ui_focus_manager_calc_update_order(Eo* manager, Eo* parent,
                                                               Eina_List* order) {
  std::unordered_set<void*> seen;
  for (Eina_List *node = order, *next; node; node = next) {
    next = node->next;
    if (!seen.insert(node->data).second) order = eina_list_remove_list(order, node);
  }
  NODE_EFL_ORIGINAL(efl_ui_focus_manager_calc_update_order)(manager, parent, order);
}

namespace node_efl::focus_order {
namespace {

// The manager asks for the order as each widget comes or goes. Sorting then would make the time to
// show or clear a box quadratic.
bool isRegistering = false;

struct Registering {
  bool before = std::exchange(isRegistering, true);
  ~Registering() { isRegistering = before; }
};

// A gengrid would sort all its items for each one that comes into view. It notes that the order is
// stale, and so catches up when the focus moves.
bool isGengridInLayout(Eo* object) {
  return object && eina_streq(efl_class_name_get(object), "Elm.Gengrid") &&
         evas_smart_objects_calculating_get(evas_object_evas_get(object));
}

struct Child {
  Eo* widget;
  Eina_Rect place;
};

void addChildren(Eo* group, std::vector<Child>& children) {
  Eina_Iterator* members = efl_canvas_group_members_iterate(group);
  for (void* next; members && eina_iterator_next(members, &next);) {
    Eo* member = static_cast<Eo*>(next);
    if (efl_isa(member, EFL_UI_WIDGET_CLASS))
      children.push_back({member, efl_gfx_entity_geometry_get(member)});
    else if (efl_isa(member, EFL_CANVAS_GROUP_CLASS))
      addChildren(member, children);
  }
  eina_iterator_free(members);
}

// Line by line. A child is on a line if its middle is above the bottom of each that is there.
Eina_List* inReadingOrder(Eo* container) {
  std::vector<Child> children;
  addChildren(container, children);
  if (children.size() < 2) return nullptr;
  int across = efl_ui_mirrored_get(container) ? -1 : 1;
  std::stable_sort(children.begin(), children.end(),
                   [](auto& one, auto& other) { return one.place.y < other.place.y; });
  for (auto start = children.begin(), end = start; start != children.end(); start = end) {
    int bottom = start->place.y + start->place.h;
    for (end = start + 1; end != children.end() && end->place.y + end->place.h / 2 < bottom;
         end++) {
      bottom = std::min(bottom, end->place.y + end->place.h);
    }
    std::stable_sort(start, end, [=](auto& one, auto& other) {
      return across * one.place.x < across * other.place.x;
    });
  }
  Eina_List* order = nullptr;
  for (const Child& child : children) order = eina_list_append(order, child.widget);
  return order;
}

bool isLegacyBox(Eo* object) { return eina_streq(efl_class_name_get(object), "Elm.Box"); }

Eina_List* inPackingOrder(Eo* box) {
  if (isLegacyBox(box)) return elm_box_children_get(box);
  Eina_List* order = nullptr;
  Eina_Iterator* children = efl_content_iterate(box);
  for (void* child; eina_iterator_next(children, &child);) order = eina_list_append(order, child);
  eina_iterator_free(children);
  return order;
}

// The others that compose an order of their own put items or parts into it.
bool holdsWidgetsOnly(Eo* object) {
  if (!efl_isa(object, EFL_UI_WIDGET_CLASS) || efl_isa(object, EFL_UI_WIN_CLASS)) return false;
  if (efl_isa(object, EFL_UI_TABLE_CLASS)) return true;
  for (const char* name : {"Elm.Box", "Elm.Table", "Elm.Grid"}) {
    if (eina_streq(efl_class_name_get(object), name)) return true;
  }
  return !efl_isa(object, EFL_UI_FOCUS_COMPOSITION_MIXIN) &&
         !efl_isa(object, EFL_UI_FOCUS_MANAGER_INTERFACE);
}

// (widget's handle) takes it and all inside it out of the order.
void passOver(const Napi::CallbackInfo& info) {
  Entry entry;
  elm_object_tree_focus_allow_set(objects::objectAt(indexAt(info, 0)), EINA_FALSE);
}

// (window's handle) gives whether it has a widget to focus, while nothing in it gets the keys.
Napi::Value awaitsFocus(const Napi::CallbackInfo& info) {
  Entry entry;
  Eo* window = objects::objectAt(indexAt(info, 0));
  Eo* focused = evas_focus_get(evas_object_evas_get(window));
  bool awaits = (!focused || focused == window) && !efl_ui_focus_manager_focus_get(window) &&
                efl_ui_focus_manager_request_subchild(window, window);
  return Napi::Boolean::New(info.Env(), awaits);
}

}  // namespace

NODE_EFL_EXTENSION(FocusOrder) {
  exports["passOver"] = Napi::Function::New<passOver>(env);
  exports["awaitsFocus"] = Napi::Function::New<awaitsFocus>(env);
}

NODE_EFL_INTERPOSE Eina_Bool efl_ui_focus_manager_calc_register(Eo* manager, Eo* child, Eo* parent,
                                                                Eo* redirect) {
  if (focus_moves::staysRegistered(manager, child)) return true;
  Registering registering;
  return NODE_EFL_ORIGINAL(efl_ui_focus_manager_calc_register)(manager, child, parent, redirect);
}

NODE_EFL_INTERPOSE Eina_Bool efl_ui_focus_manager_calc_register_logical(Eo* manager, Eo* child,
                                                                        Eo* parent, Eo* redirect) {
  if (focus_moves::staysRegistered(manager, child)) return true;
  Registering registering;
  auto* original = NODE_EFL_ORIGINAL(efl_ui_focus_manager_calc_register_logical);
  return original(manager, child, parent, redirect);
}

NODE_EFL_INTERPOSE void efl_ui_focus_manager_calc_unregister(Eo* manager, Eo* child) {
  // Moving the focus off the child can show its item, which would unregister it again without end.
  // A second call is ordinary: a window's manager makes it to reach its parent class.
  static std::vector<std::pair<Eo*, Eo*>> leaving;
  auto depth = std::count(leaving.begin(), leaving.end(), std::pair{manager, child});
  if (depth == 2 || (depth == 0 && focus_moves::putsOffUnregistering(manager, child))) return;
  Registering registering;
  leaving.emplace_back(manager, child);
  NODE_EFL_ORIGINAL(efl_ui_focus_manager_calc_unregister)(manager, child);
  leaving.pop_back();
}

NODE_EFL_INTERPOSE void efl_ui_focus_object_setup_order(Eo* object) {
  if (isGengridInLayout(object)) return;
  NODE_EFL_ORIGINAL(efl_ui_focus_object_setup_order)(object);
  if (isRegistering || !object || !holdsWidgetsOnly(object)) return;
  Eo* manager = efl_ui_focus_object_focus_manager_get(object);
  if (!manager) return;
  bool isBox = efl_isa(object, EFL_UI_BOX_CLASS) || isLegacyBox(object);
  Eina_List* order = isBox ? inPackingOrder(object) : inReadingOrder(object);
  if (order) efl_ui_focus_manager_calc_update_order(manager, object, order);
}

}  // namespace node_efl::focus_order
