// Reads X11's selections over a connection of its own, as the ICCCM describes it.
#include <map>
#include <utility>

#include "interpose.h"
#include "source.h"

#if __has_include(<Ecore_X.h>)
#include "../window/x-connection.h"

namespace node_efl::transfer::x11 {
namespace {

class Conversion {
 public:
  Conversion(const char* selection, xcb_timestamp_t time) : time_(time) {
    if (!x_) return;
    selection_ = x_.atom(selection);
    window_ = xcb_generate_id(x_);
    uint32_t events = XCB_EVENT_MASK_PROPERTY_CHANGE;
    xcb_create_window(x_, 0, window_, x_.root(), 0, 0, 1, 1, 0, XCB_WINDOW_CLASS_INPUT_ONLY, 0,
                      XCB_CW_EVENT_MASK, &events);
  }

  Answer bytes(const std::string& type) {
    if (!x_) return {ECONNREFUSED, {}, {}};
    xcb_convert_selection(x_, window_, selection_, x_.atom(type), selection_, time_);
    auto notice = next<xcb_selection_notify_event_t>(XCB_SELECTION_NOTIFY);
    if (!notice) return {ETIMEDOUT, {}, {}};
    if (notice->property == XCB_NONE) return {ENODATA, {}, {}};
    XConnection::Property first = x_.property(window_, selection_, true);
    return first.type == x_.atom("INCR") ? inParts() : Answer{0, std::move(first.bytes), {}};
  }

  Answer types() {
    Answer answer = bytes("TARGETS");
    // Old programs list nothing, and have only text.
    if (answer.error == ENODATA) return {0, {}, {"UTF8_STRING"}};
    for (size_t at = 0; at + sizeof(xcb_atom_t) <= answer.bytes.size(); at += sizeof(xcb_atom_t)) {
      xcb_atom_t atom;
      memcpy(&atom, &answer.bytes[at], sizeof atom);
      answer.types.push_back(x_.nameOf(atom));
    }
    return answer;
  }

 private:
  XConnection x_;
  xcb_timestamp_t time_;
  xcb_window_t window_ = 0;
  xcb_atom_t selection_ = 0;

  // Null if none comes in time.
  template <class Event>
  XReply<Event> next(int kind) {
    xcb_flush(x_);
    do {
      while (xcb_generic_event_t* event = xcb_poll_for_event(x_)) {
        if ((event->response_type & 0x7f) == kind)
          return XReply<Event>(reinterpret_cast<Event*>(event));
        free(event);
      }
    } while (x_ && awaitDescriptor(xcb_get_file_descriptor(x_), POLLIN));
    return nullptr;
  }

  // Deleting the property asks for the next part, and an empty part is the last.
  Answer inParts() {
    Answer answer;
    while (auto change = next<xcb_property_notify_event_t>(XCB_PROPERTY_NOTIFY)) {
      if (change->state != XCB_PROPERTY_NEW_VALUE) continue;
      XConnection::Property part = x_.property(window_, selection_, true);
      if (part.type != XCB_NONE && part.bytes.empty()) return answer;
      answer.bytes += part.bytes;
    }
    return {ETIMEDOUT, {}, {}};
  }
};

struct Selection : Source {
  const char* name;
  xcb_timestamp_t time;

  Selection(const char* name, xcb_timestamp_t time) : name(name), time(time) {}

  Reading types() override {
    return [name = name, time = time] { return Conversion(name, time).types(); };
  }
  Reading bytes(const std::string& type) override {
    return [name = name, time = time, type] { return Conversion(name, time).bytes(type); };
  }
  bool givesPaths() const override { return true; }
};

// Qt finds a drop's data by its time.
xcb_timestamp_t timeOfDrop = XCB_CURRENT_TIME;

struct Drop : Selection {
  Drop() : Selection("XdndSelection", timeOfDrop) {}
  ~Drop() override {
    if (!ecore_x_display_get()) return;
    ecore_x_dnd_send_finished();
    ecore_x_flush();
  }
};

// Xlib's XClientMessageEvent. Its header would fill this unit with macros such as `None`.
struct ClientMessage {
  int type;
  unsigned long serial;
  int isSent;
  void* display;
  unsigned long window, name;
  int format;
  long data[5];
};

}  // namespace

std::shared_ptr<Source> sourceOf(Ecore_Evas* window, Ecore_Evas_Selection_Buffer buffer) {
  if (!hasEngine(window, "x11")) return nullptr;
  const char* names[] = {"PRIMARY", "CLIPBOARD", "XdndSelection"};
  return std::make_shared<Selection>(names[buffer], XCB_CURRENT_TIME);
}

std::shared_ptr<Source> dropOn(Ecore_Evas* window) {
  return hasEngine(window, "x11") ? std::make_shared<Drop>() : nullptr;
}

bool owns(Ecore_Evas* window, Ecore_Evas_Selection_Buffer buffer) {
  if (!hasEngine(window, "x11") || buffer > ECORE_EVAS_SELECTION_BUFFER_COPY_AND_PASTE_BUFFER)
    return false;
  Ecore_X_Atom name = buffer == ECORE_EVAS_SELECTION_BUFFER_SELECTION_BUFFER
                          ? ECORE_X_ATOM_SELECTION_PRIMARY
                          : ECORE_X_ATOM_SELECTION_CLIPBOARD;
  return ecore_x_selection_owner_get(name) == ecore_evas_window_get(window);
}

void noteEvent(int type, void* event) {
  if (type == ECORE_X_EVENT_ANY) {
    auto* message = static_cast<ClientMessage*>(event);
    if (message->type == XCB_CLIENT_MESSAGE && message->name == ECORE_X_ATOM_XDND_DROP)
      timeOfDrop = message->data[2];
  }
  // Ecore_Evas agrees to whatever is suggested, and after a move the source deletes its original.
  if (type == ECORE_X_EVENT_XDND_POSITION && hasDropTargets)
    static_cast<Ecore_X_Event_Xdnd_Position*>(event)->action = ECORE_X_ATOM_XDND_ACTION_COPY;
}

// A request holds at most 16 MB, and Ecore_X hands over a selection of any size in one.
NODE_EFL_INTERPOSE int XChangeProperty(void* display, unsigned long window, unsigned long property,
                                       unsigned long type, int format, int mode,
                                       const unsigned char* data, int count) {
  constexpr int kMostBytes = 4 << 20;
  auto* change = NODE_EFL_ORIGINAL(XChangeProperty);
  for (; format == 8 && count > kMostBytes; data += kMostBytes, count -= kMostBytes) {
    change(display, window, property, type, format, mode, data, kMostBytes);
    mode = XCB_PROP_MODE_APPEND;
  }
  return change(display, window, property, type, format, mode, data, count);
}

// Ecore_X gives the time of its last event. If anyone has copied since, X ignores a claim, and
// also a release, after which Ecore_X would serve what it has freed.
NODE_EFL_INTERPOSE int XSetSelectionOwner(void* display, unsigned long selection,
                                          unsigned long owner, unsigned long time) {
  // The old time keeps a release from emptying what another program has copied.
  static auto& claimants = *new std::map<unsigned long, unsigned long>;
  unsigned long former = std::exchange(claimants[selection], owner);
  bool isOurs = owner || former == ecore_x_selection_owner_get(selection);
  return NODE_EFL_ORIGINAL(XSetSelectionOwner)(display, selection, owner,
                                               isOurs ? XCB_CURRENT_TIME : time);
}

}  // namespace node_efl::transfer::x11

#else

namespace node_efl::transfer::x11 {
std::shared_ptr<Source> sourceOf(Ecore_Evas*, Ecore_Evas_Selection_Buffer) { return nullptr; }
std::shared_ptr<Source> dropOn(Ecore_Evas*) { return nullptr; }
bool owns(Ecore_Evas*, Ecore_Evas_Selection_Buffer) { return false; }
void noteEvent(int, void*) {}
}  // namespace node_efl::transfer::x11

#endif
