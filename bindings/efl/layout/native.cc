// Edje's signals and messages, through its legacy API. Of what the .eo file has, signal callbacks
// are freed at the first signal, arrays of strings are garbled, and no message can be received.
// On the wire a message is its type, its strings and its numbers.
#include <cstring>
#include <string>
#include <vector>

#include "exports.h"
#include "extensions.h"
#include "objects.h"
#include "upcalls.h"

// After abi.h, which turns the beta API on.
#include <Efl_Ui.h>
#include <Elementary.h>

namespace node_efl::layout {
namespace {

using bridge::wire;

// The library and indices by which overrides.ts registers its types of callback.
constexpr double kNoLibrary = -1, kMessageCallback = 0, kSignalCallback = 1;

// For an image this can make an object and run listeners, whose frames overwrite what is unread.
Eo* edjeOf(Eo* object) {
  if (efl_isa(object, EFL_UI_LAYOUT_BASE_CLASS)) object = elm_layout_edje_get(object);
  if (efl_isa(object, EFL_UI_IMAGE_CLASS)) object = elm_image_object_get(object);
  return efl_isa(object, EFL_CANVAS_LAYOUT_CLASS) ? object : nullptr;
}

template <typename T>
T& as(void* message) {
  return *static_cast<T*>(message);
}

template <typename Number>
void put(char* const* strings, int stringCount, const Number* numbers, int numberCount) {
  wire.putNumber(stringCount);
  for (int i = 0; i < stringCount; i++) wire.putText(strings[i]);
  wire.putNumber(numberCount);
  for (int i = 0; i < numberCount; i++) wire.putNumber(numbers[i]);
}

void putMessage(Edje_Message_Type type, void* message) {
  constexpr const int* none = nullptr;
  wire.putNumber(type);
  switch (type) {
    case EDJE_MESSAGE_STRING:
      return put(&as<Edje_Message_String>(message).str, 1, none, 0);
    case EDJE_MESSAGE_INT:
      return put(nullptr, 0, &as<Edje_Message_Int>(message).val, 1);
    case EDJE_MESSAGE_FLOAT:
      return put(nullptr, 0, &as<Edje_Message_Float>(message).val, 1);
    case EDJE_MESSAGE_STRING_SET: {
      auto& body = as<Edje_Message_String_Set>(message);
      return put(body.str, body.count, none, 0);
    }
    case EDJE_MESSAGE_INT_SET: {
      auto& body = as<Edje_Message_Int_Set>(message);
      return put(nullptr, 0, body.val, body.count);
    }
    case EDJE_MESSAGE_FLOAT_SET: {
      auto& body = as<Edje_Message_Float_Set>(message);
      return put(nullptr, 0, body.val, body.count);
    }
    case EDJE_MESSAGE_STRING_INT: {
      auto& body = as<Edje_Message_String_Int>(message);
      return put(&body.str, 1, &body.val, 1);
    }
    case EDJE_MESSAGE_STRING_FLOAT: {
      auto& body = as<Edje_Message_String_Float>(message);
      return put(&body.str, 1, &body.val, 1);
    }
    case EDJE_MESSAGE_STRING_INT_SET: {
      auto& body = as<Edje_Message_String_Int_Set>(message);
      return put(&body.str, 1, body.val, body.count);
    }
    case EDJE_MESSAGE_STRING_FLOAT_SET: {
      auto& body = as<Edje_Message_String_Float_Set>(message);
      return put(&body.str, 1, body.val, body.count);
    }
    default:
      return put(nullptr, 0, none, 0);
  }
}

void putCallback(void* callback, double type) {
  wire.putNumber(static_cast<double>(reinterpret_cast<size_t>(callback)));
  wire.putNumber(kNoLibrary);
  wire.putNumber(type);
}

std::string takeText() {
  ByteSpan bytes = wire.takeBytes();
  return {bytes.data, bytes.size};
}

void deliverSignal(void* callback, Evas_Object*, const char* emission, const char* source) {
  bridge::Frame frame;
  putCallback(callback, kSignalCallback);
  wire.putText(emission);
  wire.putText(source);
  frame.call(bridge::Hook::Callback);
}

// The wire holds a handle, a callback, the two patterns of a signal and whether to listen;
// afterwards, whether the object shows an Edje group.
void listenToSignal() {
  Eo* object = objects::objectAt(wire.takeCount());
  void* callback = reinterpret_cast<void*>(wire.takeCount());
  std::string emission = takeText(), source = takeText();
  bool listens = wire.takeNumber();
  Eo* edje = edjeOf(object);
  if (edje && listens) {
    edje_object_signal_callback_add(edje, emission.c_str(), source.c_str(), deliverSignal,
                                    callback);
  } else {
    edje_object_signal_callback_del_full(edje, emission.c_str(), source.c_str(), deliverSignal,
                                         callback);
    upcalls::releaseCallback(callback);
  }
  wire.rewind();
  wire.putNumber(edje != nullptr);
}

void deliverMessage(void* callback, Evas_Object*, Edje_Message_Type type, int id, void* message) {
  bridge::Frame frame;
  putCallback(callback, kMessageCallback);
  wire.putNumber(id);
  putMessage(type, message);
  frame.call(bridge::Hook::Callback);
}

// The wire holds a handle and a callback; afterwards, whether the object shows an Edje group.
void listenToMessages() {
  Eo* object = objects::objectAt(wire.takeCount());
  void* callback = reinterpret_cast<void*>(wire.takeCount());
  Eo* edje = edjeOf(object);
  if (edje) edje_object_message_handler_set(edje, deliverMessage, callback);
  wire.rewind();
  wire.putNumber(edje != nullptr);
}

// Lays fields out as a C compiler does, which is all that tells Edje's structs apart.
class Struct {
 public:
  template <typename T>
  void append(T field) {
    size_t offset = (size_ + alignof(T) - 1) / alignof(T) * alignof(T);
    size_ = offset + sizeof field;
    words_.resize(size_ / sizeof(double) + 2);
    std::memcpy(static_cast<char*>(data()) + offset, &field, sizeof field);
  }
  void* data() { return words_.data(); }

 private:
  std::vector<double> words_;
  size_t size_ = 0;
};

// The wire holds a handle, an id and a message.
void sendMessage() {
  Eo* object = objects::objectAt(wire.takeCount());
  int id = static_cast<int>(wire.takeNumber());
  auto type = static_cast<Edje_Message_Type>(wire.takeCount());
  auto is = [&](auto... types) { return ((type == types) || ...); };

  Struct message;
  std::vector<std::string> strings(wire.takeCount());
  if (is(EDJE_MESSAGE_STRING_SET)) message.append(static_cast<int>(strings.size()));
  for (std::string& string : strings) message.append((string = takeText()).c_str());

  int count = static_cast<int>(wire.takeNumber());
  bool floats = is(EDJE_MESSAGE_FLOAT, EDJE_MESSAGE_FLOAT_SET, EDJE_MESSAGE_STRING_FLOAT,
                   EDJE_MESSAGE_STRING_FLOAT_SET);
  if (is(EDJE_MESSAGE_INT_SET, EDJE_MESSAGE_FLOAT_SET, EDJE_MESSAGE_STRING_INT_SET,
         EDJE_MESSAGE_STRING_FLOAT_SET)) {
    message.append(count);
  }
  for (int i = 0; i < count; i++) {
    double number = wire.takeNumber();
    floats ? message.append(number) : message.append(static_cast<int>(number));
  }
  if (Eo* edje = edjeOf(object)) edje_object_message_send(edje, type, id, message.data());
}

}  // namespace

NODE_EFL_EXTENSION(Layout) {
  exports["listenToSignal"] = onWire<listenToSignal>(env);
  exports["listenToMessages"] = onWire<listenToMessages>(env);
  exports["sendMessage"] = onWire<sendMessage>(env);
}

}  // namespace node_efl::layout
