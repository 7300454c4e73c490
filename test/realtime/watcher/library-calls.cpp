// Stands before the C and C++ libraries' functions that allocate or lock. new, delete and exceptions use these too.
#include <dlfcn.h>

#include <atomic>
#include <cstdint>

#include "watcher.h"

namespace {

/// All these functions take at most four integers or pointers, and return one or nothing.
using Function = uintptr_t (*)(uintptr_t, uintptr_t, uintptr_t, uintptr_t);

Function intercept(const char* name, std::atomic<Function>& original) {
  if (watcher::watching != 0) watcher::log(name);
  if (!original) original = reinterpret_cast<Function>(dlsym(RTLD_NEXT, name));
  return original;
}

}  // namespace

#define WATCH(name)                                                                                            \
  [[gnu::visibility("default")]] uintptr_t watch##name(uintptr_t, uintptr_t, uintptr_t, uintptr_t) asm(#name); \
  uintptr_t watch##name(uintptr_t first, uintptr_t second, uintptr_t third, uintptr_t fourth) {                \
    static constinit std::atomic<Function> original{nullptr};                                                  \
    return intercept(#name, original)(first, second, third, fourth);                                           \
  }

WATCH(malloc)
WATCH(calloc)
WATCH(realloc)
WATCH(aligned_alloc)
WATCH(posix_memalign)
WATCH(memalign)
WATCH(valloc)
WATCH(pvalloc)
WATCH(free)

WATCH(pthread_mutex_lock)
WATCH(pthread_mutex_trylock)
WATCH(pthread_mutex_timedlock)
WATCH(pthread_mutex_clocklock)
WATCH(pthread_mutex_unlock)
WATCH(pthread_rwlock_rdlock)
WATCH(pthread_rwlock_wrlock)
WATCH(pthread_rwlock_tryrdlock)
WATCH(pthread_rwlock_trywrlock)
WATCH(pthread_rwlock_unlock)
WATCH(pthread_spin_lock)
WATCH(pthread_spin_unlock)
WATCH(pthread_cond_wait)
WATCH(pthread_cond_timedwait)
WATCH(pthread_cond_clockwait)
WATCH(pthread_cond_signal)
WATCH(pthread_cond_broadcast)
WATCH(sem_wait)
WATCH(sem_trywait)
WATCH(sem_timedwait)
WATCH(sem_clockwait)
WATCH(sem_post)
WATCH(pthread_once)
WATCH(__cxa_guard_acquire)
