// Chooses one of a source's types, reads it, and gives it the form that EFL's callers expect.
#include <unistd.h>

#include <algorithm>
#include <optional>

#include "source.h"

namespace node_efl::transfer {
namespace {

constexpr char kUris[] = "text/uri-list";
// DropTarget asks for this, to get the list as it was sent.
constexpr char kRawUris[] = "text/uri-list;raw";
// Only EFL's text widgets ask for this type. They take a picture as the path of a file.
constexpr char kAskedByTextWidgets[] = "image/x-tga";

struct Request {
  std::shared_ptr<Source> source;
  std::vector<std::string> acceptable;
  Eina_Promise* promise;

  bool accepts(const std::string& type) const {
    return std::find(acceptable.begin(), acceptable.end(), type) != acceptable.end();
  }
};

struct Choice {
  std::string offered, wanted;
};

std::string mimeTypeOf(const std::string& offered) {
  if (offered == "UTF8_STRING") return "text/plain;charset=utf-8";
  if (offered == "STRING") return "text/plain;charset=iso-8859-1";
  return offered == "TEXT" || offered == "COMPOUND_TEXT" ? "text/plain" : offered;
}

std::optional<Choice> choose(const Request& request, const std::vector<std::string>& offers) {
  for (const std::string& offered : offers) {
    if (offered == kUris && request.accepts(kRawUris)) return Choice{offered, kRawUris};
    if (request.accepts(mimeTypeOf(offered))) return Choice{offered, mimeTypeOf(offered)};
  }
  for (const std::string& offered : offers) {
    for (const std::string& wanted : request.acceptable) {
      if (eina_content_converter_convert_can(mimeTypeOf(offered).c_str(), wanted.c_str()))
        return Choice{offered, wanted};
    }
  }
  return std::nullopt;
}

// One path to a line, as Ecore_Evas gives a list of URIs on X11.
std::string pathsIn(const std::string& uris) {
  std::string paths;
  for (size_t start = 0, end; start < uris.size(); start = end + 1) {
    end = std::min(uris.find_first_of("\r\n", start), uris.size());
    std::string line = uris.substr(start, end - start);
    if (line.empty() || line[0] == '#') continue;
    Efreet_Uri* uri = efreet_uri_decode(line.c_str());
    paths += (paths.empty() ? "" : "\n") + (uri ? uri->path : line);
    if (uri) efreet_uri_free(uri);
  }
  return paths;
}

auto& pictureFiles = *new std::vector<std::string>;

// A text shows the file for as long as it likes, so that goes only with the process.
std::string fileWith(const std::string& picture) {
  Eina_Tmpstr* made;
  int descriptor = eina_file_mkstemp("node-efl-pasted-XXXXXX", &made);
  if (descriptor < 0) return "";
  if (pictureFiles.empty()) {
    atexit([] {
      for (const std::string& path : pictureFiles) unlink(path.c_str());
    });
  }
  pictureFiles.emplace_back(made);
  eina_tmpstr_del(made);
  bool isWhole = write(descriptor, picture.data(), picture.size()) == ssize_t(picture.size());
  close(descriptor);
  return isWhole ? pictureFiles.back() : "";
}

Eina_Content* contentOf(const Request& request, const Choice& choice, std::string bytes) {
  std::string type = choice.wanted == kRawUris ? kRawUris : mimeTypeOf(choice.offered);
  if (type == kUris && request.source->givesPaths()) bytes = pathsIn(bytes);
  if (type.rfind("image/", 0) == 0 && request.accepts(kAskedByTextWidgets)) bytes = fileWith(bytes);
  bool isText = type.rfind("text", 0) == 0 || type == "application/x-elementary-markup";
  if (isText && (bytes.empty() || bytes.back())) bytes.push_back('\0');
  if (bytes.empty()) return nullptr;
  Eina_Content* content = eina_content_new({bytes.size(), {bytes.data()}}, type.c_str());
  if (!content || type == choice.wanted) return content;
  Eina_Content* converted = eina_content_convert(content, choice.wanted.c_str());
  eina_content_free(content);
  return converted;
}

void fail(Request& request, Eina_Error error) {
  if (request.promise) eina_promise_reject(std::exchange(request.promise, nullptr), error);
}

// Not in Ecore's pool, where a silent program would hold up the loading of pictures.
void inThread(const std::shared_ptr<Request>& request, Reading reading,
              std::function<void(Answer&)> then) {
  struct Job {
    std::shared_ptr<Request> request;
    Reading reading;
    std::function<void(Answer&)> then;
    Answer answer{EAGAIN, {}, {}};
  };
  auto run = [](void* job, Ecore_Thread*) {
    static_cast<Job*>(job)->answer = static_cast<Job*>(job)->reading();
  };
  auto end = [](void* data, Ecore_Thread*) {
    std::unique_ptr<Job> job(static_cast<Job*>(data));
    if (job->answer.error) fail(*job->request, job->answer.error);
    if (job->request->promise) job->then(job->answer);
  };
  auto* job = new Job{request, std::move(reading), std::move(then)};
  ecore_thread_feedback_run(run, nullptr, end, end, job, EINA_TRUE);
}

void readChoice(const std::shared_ptr<Request>& request, const Choice& choice) {
  inThread(request, request->source->bytes(choice.offered), [request, choice](Answer& answer) {
    Eina_Content* content = contentOf(*request, choice, std::move(answer.bytes));
    if (!content) return fail(*request, ENODATA);
    eina_promise_resolve(std::exchange(request->promise, nullptr),
                         eina_value_content_init(content));
    eina_content_free(content);
  });
}

}  // namespace

Eina_Future* read(std::shared_ptr<Source> source, Eina_Iterator* acceptable) {
  auto request = std::make_shared<Request>(Request{std::move(source), {}, nullptr});
  for (void* type; eina_iterator_next(acceptable, &type);) {
    if (type) request->acceptable.emplace_back(static_cast<const char*>(type));
  }
  eina_iterator_free(acceptable);
  request->promise = eina_promise_new(
      efl_loop_future_scheduler_get(efl_main_loop_get()),
      [](void* data, const Eina_Promise*) { static_cast<Request*>(data)->promise = nullptr; },
      request.get());
  Eina_Future* future = eina_future_new(request->promise);
  auto onTypes = [request](const Answer& answer) {
    std::optional<Choice> choice = choose(*request, answer.types);
    choice ? readChoice(request, *choice) : fail(*request, ENODATA);
  };
  Reading types = request->source->types();
  request->source->knowsTypes() ? onTypes(types()) : inThread(request, types, onTypes);
  return future;
}

}  // namespace node_efl::transfer
