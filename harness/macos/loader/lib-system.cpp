// Stands in for libSystem with glibc, for programs that start no thread.
#include <dlfcn.h>

#include <cerrno>
#include <clocale>
#include <cstdint>
#include <cstring>
#include <ctime>

#include "loader/symbols.h"

namespace {

/// These take and give the same on both systems.
constexpr std::string_view kAlike =
    " __stack_chk_fail abort aligned_alloc bzero calloc ceil ceilf chdir chmod close closedir exp2 fclose"
    " feclearexcept fetestexcept fflush fgets floor floorf fmod fopen fputc fputs fread free freelocale fseek fseeko"
    " fsync ftello fwrite getcwd getenv gettimeofday link llround localeconv log10 lround malloc memchr memcmp"
    " memcpy memmove memset mkdir nanosleep nearbyint nearbyintf nextafter opendir posix_memalign pow"
    " pthread_getspecific pthread_self pthread_setspecific puts readlink realloc realpath remove rename round setbuf"
    " setenv strcmp strerror strlen strncmp strtod strtoll strtoull trunc truncf unlink uselocale write ";

/// With one thread, these have nothing to do. Nor has `__cxa_atexit`, since nothing is unloaded.
constexpr std::string_view kIdle =
    " __cxa_atexit pthread_cond_broadcast pthread_cond_destroy pthread_mutex_destroy pthread_mutex_init"
    " pthread_mutex_lock pthread_mutex_unlock pthread_mutexattr_destroy pthread_mutexattr_init"
    " pthread_mutexattr_settype pthread_rwlock_rdlock pthread_rwlock_unlock pthread_rwlock_wrlock ";

int succeed() { return 0; }

void fillWithPattern(uint8_t* to, const uint8_t* pattern, size_t sizeBytes) {
  for (size_t at = 0; at < sizeBytes; at++) to[at] = pattern[at % 16];
}

int describeError(int error, char* text, size_t size) {
  std::snprintf(text, size, "%s", std::strerror(error));
  return 0;
}

int systemFact(const char*, char* text, const size_t* size) {
  std::snprintf(text, *size, "(stand-ins)");
  return 0;
}

uint64_t stackGuard = 0x5EED0FF01D11AE00;

const Symbols& otherCalls() {
  static const Symbols kCalls = {
      {"__bzero", [](void* to, size_t size) { std::memset(to, 0, size); }},
      {"__error", [] { return &errno; }},
      {"__stack_chk_guard", &stackGuard},
      {"clock_gettime",
       [](int clock, timespec* now) { return clock_gettime(clock ? CLOCK_MONOTONIC : CLOCK_REALTIME, now); }},
      {"memset_pattern16", fillWithPattern},
      {"newlocale", [] { return newlocale(LC_ALL_MASK, "C", nullptr); }},
      {"pthread_mach_thread_np", [] { return 1; }},
      {"strerror_r", describeError},
      {"sysctlbyname", systemFact},
  };
  return kCalls;
}

}  // namespace

void* findInLibSystem(const std::string& name) {
  // What follows a dollar picks today's version of a function.
  const std::string plain = name.substr(0, name.find('$'));
  for (const Symbols* calls : {&fileCalls(), &processorCalls(), &dynamicLinkerCalls(), &otherCalls()}) {
    if (calls->contains(plain)) return calls->at(plain).value;
  }
  const auto isIn = [&](std::string_view list) { return list.find(' ' + plain + ' ') != std::string_view::npos; };
  if (isIn(kIdle)) return Address(succeed).value;
  return isIn(kAlike) ? dlsym(RTLD_DEFAULT, plain.c_str()) : nullptr;
}
