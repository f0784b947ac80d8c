// Reads C symbols from stdin, one a line, and prints those that a shared object and the libraries
// that it links do not define.
//
// usage: symbols SHARED_OBJECT

#include <dlfcn.h>

#include <cstdio>
#include <cstring>

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  void* library = dlopen(argv[1], RTLD_LAZY);
  if (!library) {
    fprintf(stderr, "%s\n", dlerror());
    return 1;
  }
  char* line = nullptr;
  for (size_t size = 0; getline(&line, &size, stdin) > 0;) {
    line[strcspn(line, "\n")] = '\0';
    if (!dlsym(library, line)) puts(line);
  }
  return 0;
}
