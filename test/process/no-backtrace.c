// What backtrace does where EFL has no unwind tables, as on Debian's armhf.
int backtrace(void** frames, int size) { return 0; }
