// EFL's widgets know Ctrl+C by the symbol "c". With CapsLock or a Russian layout the key gives
// another, so while Ctrl, Alt or Super is held, an event is given the symbol that the user means.
#include <cstring>

#include "exports.h"
#include "extensions.h"

// After abi.h, which turns the beta API on.
#include <Ecore.h>
#include <Ecore_Input.h>

namespace node_efl::shortcut_keys {
namespace {

// By key code, which X11 and Wayland both take from Linux.
const char* nameOnUsKeyboard(unsigned code) {
  static constexpr const char* kFromCode24[] = {
      "q",          "w",     "e",     "r",         "t",           "y",
      "u",          "i",     "o",     "p",         "bracketleft", "bracketright",
      nullptr,      nullptr, "a",     "s",         "d",           "f",
      "g",          "h",     "j",     "k",         "l",           "semicolon",
      "apostrophe", "grave", nullptr, "backslash", "z",           "x",
      "c",          "v",     "b",     "n",         "m",           "comma",
      "period",     "slash"};
  return code - 24 < std::size(kFromCode24) ? kFromCode24[code - 24] : nullptr;
}

// X11 names a letter of another script as in "Cyrillic_es" or "U0441".
bool isOfOtherScript(std::string_view symbol) {
  for (std::string_view prefix : {"dead_", "KP_", "ISO_", "Multi_"}) {
    if (symbol.substr(0, prefix.size()) == prefix) return false;
  }
  bool isCodePoint = symbol.size() >= 5 && symbol[0] == 'U' && isdigit(symbol[1]);
  return isCodePoint || symbol.find('_') != symbol.npos;
}

// The event does not own its strings.
const char* lasting(char character) {
  static char texts[128][2];
  texts[int(character)][0] = character;
  return texts[int(character)];
}

void translate(Ecore_Event_Key& event) {
  const char* onUsKeyboard = nameOnUsKeyboard(event.keycode);
  // On X11 the name is from the first of the user's layouts, which may be a Latin one.
  if (onUsKeyboard && isOfOtherScript(event.keyname)) event.keyname = onUsKeyboard;
  if (onUsKeyboard && isOfOtherScript(event.key)) event.key = event.keyname;
  char letter = event.key[0] | 0x20;
  if (letter < 'a' || letter > 'z' || event.key[1]) return;
  event.keyname = lasting(letter);
  event.key = lasting(event.modifiers & ECORE_EVENT_MODIFIER_SHIFT ? letter & ~0x20 : letter);
  if (!(event.modifiers & ECORE_EVENT_MODIFIER_CTRL)) return;
  // Text widgets type nothing for a control character, except a tab and a line feed.
  char control = letter & 0x1f;
  event.string = event.compose = control == '\t' || control == '\n' ? nullptr : lasting(control);
}

Eina_Bool filter(void*, void*, int type, void* data) {
  constexpr unsigned kCommanding =
      ECORE_EVENT_MODIFIER_CTRL | ECORE_EVENT_MODIFIER_ALT | ECORE_EVENT_MODIFIER_WIN;
  auto* event = static_cast<Ecore_Event_Key*>(data);
  bool isKey = event && (type == ECORE_EVENT_KEY_DOWN || type == ECORE_EVENT_KEY_UP);
  if (isKey && event->modifiers & kCommanding && event->keyname && event->key) translate(*event);
  return true;
}

void translateShortcutKeys(const Napi::CallbackInfo&) {
  [[maybe_unused]] static auto* added = ecore_event_filter_add(nullptr, filter, nullptr, nullptr);
}

}  // namespace

NODE_EFL_EXTENSION(ShortcutKeys) {
  exports["translateShortcutKeys"] = Napi::Function::New<translateShortcutKeys>(env);
}

}  // namespace node_efl::shortcut_keys
