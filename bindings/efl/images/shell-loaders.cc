// Evas reads SVG, PDF, raw photos and videos with helper programs, which it starts through the
// shell. It leaves some characters of the file's name unescaped, so a file called "a;reboot;.svg"
// would run a command. Such a file is given to the helper through a link with a harmless name.
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <string>

#include "abi.h"
#include "interpose.h"

// After abi.h, which turns the beta API on.
#include <Eina.h>
#include <Evas_Loader.h>

// Evas exports it. No installed header declares it.
extern "C" const char* _evas_module_libdir_get();

namespace node_efl::shell_loaders {
namespace {

namespace fs = std::filesystem;

bool isUnescaped(char character) {
  return std::string_view(";<>?\t\n").find(character) != std::string_view::npos;
}

bool isUnsafe(std::string_view text) { return std::any_of(text.begin(), text.end(), isUnescaped); }

// Evas's own functions, and what it would have opened them with.
Evas_Image_Load_Func original;
struct Request {
  Eina_File* file;
  Eina_Stringshare* key;
  Evas_Image_Load_Opts* options;
  Evas_Image_Animated* animated;
};

// A link to a file, in a folder of its own, for as long as this lives.
class HarmlessLink {
 public:
  explicit HarmlessLink(const fs::path& target) {
    std::error_code error;
    std::string folder = fs::temp_directory_path(error) / "node-efl-XXXXXX";
    if (isUnsafe(folder) || !mkdtemp(folder.data())) return;
    // The end of the name chooses the helper.
    std::string name = target.filename();
    std::replace_if(name.begin(), name.end(), isUnescaped, '_');
    path_ = fs::path(folder) / name;
    fs::create_symlink(target, path_, error);
  }
  ~HarmlessLink() {
    std::error_code error;
    if (!path_.empty()) fs::remove_all(path_.parent_path(), error);
  }
  Eina_File* open() const { return path_.empty() ? nullptr : eina_file_open(path_.c_str(), false); }

 private:
  fs::path path_;
};

template <typename Read>
Eina_Bool readSafely(void* data, int* error, Read read) {
  const Request& request = *static_cast<Request*>(data);
  auto readFrom = [&](Eina_File* file) {
    void* loader = original.file_open(file, request.key, request.options, request.animated, error);
    Eina_Bool succeeded = loader && read(loader);
    if (loader) original.file_close(loader);
    return succeeded;
  };
  const char* name = eina_file_filename_get(request.file);
  bool isKeyUnsafe = request.key && isUnsafe(request.key);
  if (!isKeyUnsafe && !isUnsafe(name)) return readFrom(request.file);

  *error = EVAS_LOAD_ERROR_UNKNOWN_FORMAT;
  HarmlessLink link(name);
  Eina_File* file = isKeyUnsafe ? nullptr : link.open();
  Eina_Bool succeeded = file && readFrom(file);
  if (file) eina_file_close(file);
  return succeeded;
}

void putInFront(Evas_Image_Load_Func& functions) {
  original = functions;
  functions.file_open = [](Eina_File* file, Eina_Stringshare* key, Evas_Image_Load_Opts* options,
                           Evas_Image_Animated* animated, int*) -> void* {
    return new Request{file, eina_stringshare_ref(key), options, animated};
  };
  functions.file_close = [](void* data) {
    eina_stringshare_del(static_cast<Request*>(data)->key);
    delete static_cast<Request*>(data);
  };
  functions.file_head = [](void* data, Evas_Image_Property* found, int* error) {
    return readSafely(data, error,
                      [&](void* loader) { return original.file_head(loader, found, error); });
  };
  functions.file_data = [](void* data, Evas_Image_Property* found, void* pixels, int* error) {
    return readSafely(data, error, [&](void* loader) {
      return original.file_data(loader, found, pixels, error);
    });
  };
}

bool hasHelper(const fs::path& file) {
  std::string suffix = file.extension();
  std::transform(suffix.begin(), suffix.end(), suffix.begin(), tolower);
  std::string helper = _evas_module_libdir_get() + ("/evas/utils/evas_image_loader" + suffix);
  return suffix == ".gz" || access(helper.c_str(), X_OK) == 0;
}

// Evas exports no way to a loader. While its module loads, it files that one loader in a table.
thread_local bool isLoadingModule = false;

}  // namespace

NODE_EFL_INTERPOSE Eina_Bool eina_module_load(Eina_Module* module) {
  isLoadingModule = module && strstr(eina_module_file_get(module), "/image_loaders/generic/");
  Eina_Bool isLoaded = NODE_EFL_ORIGINAL(eina_module_load)(module);
  isLoadingModule = false;
  return isLoaded;
}

NODE_EFL_INTERPOSE Eina_Bool eina_hash_direct_add(Eina_Hash* table, const void* key,
                                                  const void* data) {
  if (isLoadingModule) {
    auto* loader = static_cast<Evas_Module*>(const_cast<void*>(data));
    loader->definition->func.open(loader);
    putInFront(*static_cast<Evas_Image_Load_Func*>(loader->functions));
  }
  return NODE_EFL_ORIGINAL(eina_hash_direct_add)(table, key, data);
}

// Thumbnails are made by a server, whose Evas is out of reach. Such a file is refused.
NODE_EFL_INTERPOSE Eina_Bool ethumb_file_set(void* ethumb, const char* path, const char* key) {
  bool isRisky = path && (isUnsafe(path) || (key && isUnsafe(key))) && hasHelper(path);
  return NODE_EFL_ORIGINAL(ethumb_file_set)(ethumb, isRisky ? nullptr : path, key) && !isRisky;
}

}  // namespace node_efl::shell_loaders
