/* Preloaded into the adapter: GLib's clock then moves only when the adapter moves it. */
#define _GNU_SOURCE
#include <stdint.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

/* Microseconds. While it is 0, the clock is the real one. */
int64_t scrollproof_now;

int clock_gettime(clockid_t clock, struct timespec *time) {
  if (clock != CLOCK_MONOTONIC || scrollproof_now == 0) {
    return (int)syscall(SYS_clock_gettime, clock, time);
  }
  time->tv_sec = scrollproof_now / 1000000;
  time->tv_nsec = scrollproof_now % 1000000 * 1000;
  return 0;
}
