// Deliberate faults, which show that each detector works.
#include <malloc.h>
#include <pthread.h>
#include <semaphore.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <climits>
#include <condition_variable>
#include <cstdlib>
#include <map>
#include <mutex>
#include <shared_mutex>
#include <thread>

#include "mishaps.h"

namespace {

// These keep the compiler from seeing through the faults.
void* volatile block = nullptr;
volatile int one = 1;

void allocateAligned(wasm_rt_memory_t&) {
  void* aligned = nullptr;
  if (posix_memalign(&aligned, 64, 64) == 0) block = aligned;
}

void throwAndCatch(wasm_rt_memory_t&) try { throw std::exception(); } catch (const std::exception&) {
  one = 1;
}

template <class Mutex, template <class> class Lock>
void lock(wasm_rt_memory_t&) {
  static Mutex mutex;
  const Lock<Mutex> held(mutex);
}

void spin(wasm_rt_memory_t&) {
  pthread_spinlock_t spinLock{};
  pthread_spin_init(&spinLock, PTHREAD_PROCESS_PRIVATE);
  pthread_spin_lock(&spinLock);
}

void useSemaphore(wasm_rt_memory_t&) {
  sem_t semaphore;
  sem_init(&semaphore, 0, 0);
  sem_post(&semaphore);
  sem_wait(&semaphore);
}

void initialiseStatic(wasm_rt_memory_t&) {
  static const int first = one;
  one = first;
}

void callOnce(wasm_rt_memory_t&) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, [] {});
}

void callKernelDirectly(wasm_rt_memory_t&) {
  long number = SYS_getppid;
  asm volatile("syscall" : "+a"(number) : : "rcx", "r11", "memory");
}

void useDeepStack(wasm_rt_memory_t&) {
  std::array<volatile char, 40000> local;
  for (volatile char& byte : local) byte = 1;
}

void race(wasm_rt_memory_t&) {
  // A relaxed flag fixes the order of the two writes without making them legal.
  std::atomic<bool> written{false};
  std::thread other([&] {
    one = 1;
    written.store(true, std::memory_order_relaxed);
  });
  while (!written.load(std::memory_order_relaxed)) std::this_thread::yield();
  one = 1;
  other.join();
}

void overrun(wasm_rt_memory_t&) {
  block = std::malloc(1);
  static_cast<volatile char*>(block)[one] = 1;
}

void leak(wasm_rt_memory_t&) {
  // A stale register or stack slot may still point at one block, but not at all.
  for (int count = 0; count < 100; count++) block = std::malloc(1);
}

const std::map<std::string, Mishap> kOffences = {
    {"malloc", [](wasm_rt_memory_t&) { block = std::malloc(1); }},
    {"calloc", [](wasm_rt_memory_t&) { block = std::calloc(1, 1); }},
    {"realloc", [](wasm_rt_memory_t&) { block = std::realloc(block, 100); }},
    {"aligned_alloc", [](wasm_rt_memory_t&) { block = std::aligned_alloc(64, 64); }},
    {"posix_memalign", allocateAligned},
    {"memalign", [](wasm_rt_memory_t&) { block = memalign(64, 64); }},
    {"free", [](wasm_rt_memory_t&) { std::free(block); }},
    {"new", [](wasm_rt_memory_t&) { block = new char; }},
    {"delete", [](wasm_rt_memory_t&) { delete static_cast<char*>(block); }},
    {"throw", throwAndCatch},
    {"mutex", lock<std::mutex, std::unique_lock>},
    {"readLock", lock<std::shared_mutex, std::shared_lock>},
    {"writeLock", lock<std::shared_mutex, std::unique_lock>},
    {"spinLock", spin},
    {"condition", [](wasm_rt_memory_t&) { std::condition_variable().notify_one(); }},
    {"semaphore", useSemaphore},
    {"static", initialiseStatic},
    {"once", callOnce},
    {"sleep", [](wasm_rt_memory_t&) { usleep(1); }},
    {"file", [](wasm_rt_memory_t&) { one = access("/", F_OK) + 1; }},
    {"bareSystemCall", callKernelDirectly},
    {"deepStack", useDeepStack},
    {"race", race},
    {"overrun", overrun},
    {"leak", leak},
    {"signedOverflow", [](wasm_rt_memory_t&) { one = INT_MAX + one; }},
};

}  // namespace

Mishap findOffence(const std::string& name) { return kOffences.at(name); }
