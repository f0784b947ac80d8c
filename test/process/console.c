// Stands in for the kernel's devices, so that EFL's real framebuffer engine draws into a file.
// Each device is the file of that name in $DEVICES, and requests to the console are printed.
#define _GNU_SOURCE
#include <fcntl.h>
#include <linux/fb.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

enum { kSide = 64 };

static int acquire_signal;

static int open_redirected(const char* path, int flags, int mode) {
  char file[4096];
  if (strncmp(path, "/dev/", 5) == 0 && strcmp(path, "/dev/null") != 0) {
    snprintf(file, sizeof file, "%s/%s", getenv("DEVICES"), path + 5);
    path = file;
  }
  return syscall(SYS_openat, AT_FDCWD, path, flags, mode);
}

int open(const char* path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int mode = va_arg(rest, int);
  va_end(rest);
  return open_redirected(path, flags, mode);
}

int __open_2(const char* path, int flags) { return open_redirected(path, flags, 0); }
int open64(const char* path, int flags, ...) __attribute__((alias("open")));
int __open64_2(const char* path, int flags) __attribute__((alias("__open_2")));

int ioctl(int descriptor, unsigned long request, void* argument) {
  switch (request) {
    case FBIOGET_VSCREENINFO:
      *(struct fb_var_screeninfo*)argument = (struct fb_var_screeninfo){
          kSide,          kSide,           kSide,         kSide, .bits_per_pixel = 32,
          .red = {16, 8}, .green = {8, 8}, .blue = {0, 8}};
      return 0;
    case FBIOGET_FSCREENINFO:
      *(struct fb_fix_screeninfo*)argument = (struct fb_fix_screeninfo){
          .smem_len = kSide * kSide * 4, .visual = FB_VISUAL_TRUECOLOR, .line_length = kSide * 4};
      return 0;
    case VT_GETSTATE:
      ((struct vt_stat*)argument)->v_active = 1;
      return 0;
    case VT_OPENQRY:
      *(int*)argument = 1;
      return 0;
    case VT_SETMODE:
      acquire_signal = ((struct vt_mode*)argument)->acqsig;
      return 0;
    case VT_ACTIVATE:
      return kill(getpid(), acquire_signal);
    case VT_RELDISP:
      return dprintf(1, "console released\n") < 0;
    case KDSETMODE:
      return dprintf(1, "%s mode\n", (int)(long)argument == KD_GRAPHICS ? "graphics" : "text") < 0;
    case VT_WAITACTIVE:
      return 0;
    default:
      return syscall(SYS_ioctl, descriptor, request, argument);
  }
}
