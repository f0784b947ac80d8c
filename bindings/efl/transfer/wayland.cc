// Reads and writes the pipes through which Wayland's programs exchange data.
#include <fcntl.h>
#include <unistd.h>

#include <thread>

#include "source.h"

#if __has_include(<Ecore_Wl2.h>)
#include "ecore-wl2.h"

namespace node_efl::transfer::wayland {
namespace {

// Closes the descriptor.
Answer readAll(int descriptor) {
  Answer answer{ETIMEDOUT, {}, {}};
  std::vector<char> part(1 << 16);
  while (answer.error == ETIMEDOUT && awaitDescriptor(descriptor, POLLIN)) {
    ssize_t size = ::read(descriptor, part.data(), part.size());
    if (size > 0)
      answer.bytes.append(part.data(), size);
    else if (size == 0 || errno != EINTR)
      answer.error = size == 0 ? 0 : errno;
  }
  close(descriptor);
  return answer;
}

// Closes the descriptor.
void writeAll(int descriptor, std::string_view bytes) {
  fcntl(descriptor, F_SETFL, O_NONBLOCK);
  while (!bytes.empty() && awaitDescriptor(descriptor, POLLOUT)) {
    ssize_t size = write(descriptor, bytes.data(), bytes.size());
    if (size < 0 && errno != EAGAIN && errno != EINTR) break;
    bytes.remove_prefix(std::max<ssize_t>(size, 0));
  }
  close(descriptor);
}

class Offer : public Source {
 public:
  explicit Offer(Ecore_Evas* window)
      : display_(ecore_wl2_window_display_get(ecore_evas_wayland2_window_get(window))) {
    efl_wref_add(ecore_evas_get(window), &canvas_);
  }
  ~Offer() override {
    if (canvas_) efl_wref_del(canvas_, &canvas_);
  }

  bool knowsTypes() const override { return true; }

  Reading types() override {
    Answer answer;
    Eina_Array* types = offer() ? ecore_wl2_offer_mimes_get(offer()) : nullptr;
    for (unsigned i = 0; types && i < eina_array_count(types); i++)
      answer.types.emplace_back(static_cast<const char*>(eina_array_data_get(types, i)));
    return [answer] { return answer; };
  }

  Reading bytes(const std::string& type) override {
    int ends[2];
    if (!offer() || pipe2(ends, O_CLOEXEC) < 0) return [] { return Answer{ENODATA, {}, {}}; };
    receive(type, ends[1]);
    close(ends[1]);
    ecore_wl2_display_flush(display_);
    return [descriptor = ends[0]] { return readAll(descriptor); };
  }

 protected:
  Wl2Display* display_;
  // The display may have gone with it.
  Eo* canvas_ = nullptr;

  virtual Ecore_Wl2_Offer* offer() {
    Eo* seat = canvas_ ? evas_default_device_get(canvas_, EVAS_DEVICE_CLASS_SEAT) : nullptr;
    auto* input = seat ? ecore_wl2_display_input_find(display_, evas_device_seat_id_get(seat)) : 0;
    return input ? ecore_wl2_dnd_selection_get(input) : nullptr;
  }

  virtual void receive(const std::string& type, int descriptor) {
    Ecore_Wl2_Offer* asked = offer();
    ecore_wl2_offer_proxy_receive(asked, type.c_str(), descriptor);
    ecore_wl2_offer_proxy_receive_end(asked);
  }
};

// What this process has copied, until the compositor has made an offer of it.
struct Copy : Source {
  std::string type, content;

  bool knowsTypes() const override { return true; }
  Reading types() override {
    return [type = type] { return Answer{0, {}, {type}}; };
  }
  Reading bytes(const std::string&) override {
    return [content = content] { return Answer{0, content, {}}; };
  }
};

auto& unconfirmed = *new std::shared_ptr<Source>;
Ecore_Wl2_Offer* dragged = nullptr;

// The compositor takes the offer back right after the drop. Only a request keeps it.
class Drop : public Offer {
 public:
  explicit Drop(Ecore_Evas* window) : Offer(window), offer_(std::exchange(dragged, nullptr)) {}
  ~Drop() override {
    if (!isKept_ || !canvas_) return;
    if (ecore_wl2_offer_action_get(offer_) == kWl2Copy) ecore_wl2_offer_finish(offer_);
    ecore_wl2_offer_proxy_receive_end(offer_);
    ecore_wl2_display_flush(display_);
  }

 private:
  Ecore_Wl2_Offer* offer_;
  bool isKept_ = false;

  Ecore_Wl2_Offer* offer() override { return canvas_ ? offer_ : nullptr; }

  void receive(const std::string& type, int descriptor) override {
    ecore_wl2_offer_proxy_receive(offer_, type.c_str(), descriptor);
    isKept_ = true;
  }
};

// Ecore_Evas would block until the other program has read it all, write for ever if that has gone,
// and send a text's final NUL. So it writes to a thread, which passes the data on.
void relay(Wl2SendEvent& request) {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) < 0) return;
  bool isText = eina_str_has_prefix(request.type, "text");
  std::thread([from = ends[0], to = std::exchange(request.fd, ends[1]), isText] {
    std::string bytes = readAll(from).bytes;
    if (isText && !bytes.empty() && !bytes.back()) bytes.pop_back();
    writeAll(to, bytes);
  }).detach();
}

}  // namespace

std::shared_ptr<Source> sourceOf(Ecore_Evas* window, Ecore_Evas_Selection_Buffer buffer) {
  bool isClipboard = buffer == ECORE_EVAS_SELECTION_BUFFER_COPY_AND_PASTE_BUFFER;
  if (!isClipboard || !hasEngine(window, "wayland")) return nullptr;
  return unconfirmed ? unconfirmed : std::make_shared<Offer>(window);
}

void noteCopy(Ecore_Evas* window, Eina_Content* content) {
  if (!hasEngine(window, "wayland")) return;
  auto copy = std::make_shared<Copy>();
  if (content) {
    Eina_Slice bytes = eina_content_data_get(content);
    copy->type = eina_content_type_get(content);
    copy->content.assign(static_cast<const char*>(bytes.mem), bytes.len);
  }
  unconfirmed = copy;
}

std::shared_ptr<Source> dropOn(Ecore_Evas* window) {
  return hasEngine(window, "wayland") ? std::make_shared<Drop>(window) : nullptr;
}

void noteEvent(int type, void* event) {
  if (type == ECORE_WL2_EVENT_DATA_SOURCE_SEND) {
    relay(*static_cast<Wl2SendEvent*>(event));
  } else if (type == ECORE_WL2_EVENT_SEAT_SELECTION) {
    unconfirmed = nullptr;
  } else if (type == ECORE_WL2_EVENT_DND_ENTER) {
    dragged = static_cast<Wl2DragEnterEvent*>(event)->offer;
    // Ecore_Wl2 has asked for a move, after which the source deletes its original.
    if (dragged) ecore_wl2_offer_actions_set(dragged, kWl2Copy, kWl2Copy);
  }
}

}  // namespace node_efl::transfer::wayland

#else

namespace node_efl::transfer::wayland {
std::shared_ptr<Source> sourceOf(Ecore_Evas*, Ecore_Evas_Selection_Buffer) { return nullptr; }
std::shared_ptr<Source> dropOn(Ecore_Evas*) { return nullptr; }
void noteEvent(int, void*) {}
void noteCopy(Ecore_Evas*, Eina_Content*) {}
}  // namespace node_efl::transfer::wayland

#endif
