// A connection to the X server beside EFL's, which any one thread may use.
#pragma once

#include <Ecore_X.h>
#include <xcb/xcb.h>

#include <cstdlib>
#include <memory>
#include <string>

namespace node_efl {

struct XReplyDeleter {
  void operator()(void* reply) const { free(reply); }
};
template <class Reply>
using XReply = std::unique_ptr<Reply, XReplyDeleter>;

class XConnection {
 public:
  struct Property {
    xcb_atom_t type = XCB_NONE;
    std::string bytes;
  };

  XConnection() = default;
  XConnection(const XConnection&) = delete;
  ~XConnection() { xcb_disconnect(connection_); }

  operator xcb_connection_t*() const { return connection_; }
  explicit operator bool() { return !xcb_connection_has_error(connection_); }

  xcb_window_t root() const {
    return xcb_setup_roots_iterator(xcb_get_setup(connection_)).data->root;
  }

  xcb_atom_t atom(const std::string& name) const {
    XReply<xcb_intern_atom_reply_t> reply(xcb_intern_atom_reply(
        connection_, xcb_intern_atom(connection_, false, name.size(), name.data()), nullptr));
    return reply ? reply->atom : 0;
  }

  std::string nameOf(xcb_atom_t atom) const {
    XReply<xcb_get_atom_name_reply_t> reply(
        xcb_get_atom_name_reply(connection_, xcb_get_atom_name(connection_, atom), nullptr));
    return reply ? std::string(xcb_get_atom_name_name(reply.get()), reply->name_len) : "";
  }

  Property property(xcb_window_t window, xcb_atom_t name, bool deletes) const {
    auto asked = xcb_get_property(connection_, deletes, window, name, XCB_ATOM_ANY, 0, 1 << 29);
    XReply<xcb_get_property_reply_t> reply(xcb_get_property_reply(connection_, asked, nullptr));
    if (!reply) return {};
    auto* bytes = static_cast<const char*>(xcb_get_property_value(reply.get()));
    return {reply->type, std::string(bytes, xcb_get_property_value_length(reply.get()))};
  }

 private:
  xcb_connection_t* connection_ = xcb_connect(nullptr, nullptr);
};

}  // namespace node_efl
