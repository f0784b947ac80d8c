// Pauses the start of EFL until the test writes a line.
#include <dlfcn.h>
#include <stdio.h>

int ecore_init(void) {
  int count = ((int (*)(void))dlsym(dlopen("libecore.so.1", RTLD_LAZY), "ecore_init"))();
  if (count > 1) return count;
  dprintf(1, "starting\n");
  getchar();
  return count;
}
