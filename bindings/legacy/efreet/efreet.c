// Efreet answers from caches that its daemon keeps, and knows nothing without them. The daemon
// would outlive the program, so these run its cache builders once in its place.
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include "efreet.h"

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <spawn.h>
#include <stddef.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

// The rules read an Efreet_Icon_Theme as an Efreet_Icon_Theme_Info, which has no nested struct.
_Static_assert(offsetof(Efreet_Icon_Theme, inherits) == offsetof(Efreet_Icon_Theme_Info, inherits),
               "Efreet_Icon_Theme has changed");

// Reads the MIME cache again. Efreet exports it for its daemon's messages.
extern void (*_efreet_mime_update_func)(void);

// The MIME builder would start the daemon and wait for it. It looks for that in vain here.
static char** environment_without_daemon(void) {
  size_t count = 0;
  while (environ[count]) count++;
  char** environment = calloc(count + 3, sizeof *environment);
  environment[0] = "EFREET_BIN_DIR=/dev/null";
  environment[1] = "EFREETD_CONNECT_TRIES=0";
  memcpy(environment + 2, environ, count * sizeof *environment);
  return environment;
}

// A builder that fails leaves the former cache, or none, and Efreet then finds less.
static void build_cache(const char* kind, char* arguments[]) {
  Dl_info library;
  dladdr(efreet_version, &library);
  char folder[PATH_MAX], program[PATH_MAX + 64];
  eina_strlcpy(folder, library.dli_fname, sizeof folder);
  snprintf(program, sizeof program, "%s/efreet/v-%d.%d/efreet_%s_cache_create", dirname(folder),
           efreet_version->major, efreet_version->minor, kind);
  arguments[0] = program;

  posix_spawn_file_actions_t quietly;
  posix_spawn_file_actions_init(&quietly);
  posix_spawn_file_actions_addopen(&quietly, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_adddup2(&quietly, STDOUT_FILENO, STDERR_FILENO);
  char** environment = environment_without_daemon();
  pid_t child;
  int error = posix_spawn(&child, program, &quietly, NULL, arguments, environment);
  free(environment);
  posix_spawn_file_actions_destroy(&quietly);
  if (error) {
    EINA_LOG_ERR("Cannot run %s: %s", program, strerror(error));
    return;
  }
  while (waitpid(child, NULL, 0) < 0 && errno == EINTR) continue;
}

#pragma GCC visibility push(default)

int node_efl_build_mime_cache(void) {
  build_cache("mime", (char*[]){NULL, NULL});
  _efreet_mime_update_func();
  return 1;
}

int node_efl_build_desktop_cache(void) {
  build_cache("desktop", (char*[]){NULL, NULL});
  return 1;
}

int node_efl_build_icon_cache(void) {
  build_cache("icon", (char*[]){NULL, "-e", ".png", ".xpm", ".svg", NULL});
  return 1;
}

#pragma GCC visibility pop

const Eina_List* node_efl_efreet_icon_extra_list_get(void) { return *efreet_icon_extra_list_get(); }

// The caller must free the list but not its themes, so the list is kept until the next call.
const Eina_List* node_efl_efreet_icon_theme_list_get(void) {
  static Eina_List* themes;
  eina_list_free(themes);
  return themes = efreet_icon_theme_list_get();
}
