// The watcher notices each kind of offence, in each kind of call, when a stand-in commits it.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { FORMATS, sendEvents } from '../../harness/plugin/plugin';
import { order, standInPath } from './stand-in';
import { withWatchedPlugin } from './watch';

/** In this order each block that is freed has been allocated. The numbers are x86-64's. */
const SEEN_AS = {
  malloc: ['malloc'],
  calloc: ['calloc'],
  realloc: ['realloc'],
  aligned_alloc: ['aligned_alloc'],
  posix_memalign: ['posix_memalign'],
  memalign: ['memalign'],
  free: ['free'],
  new: ['malloc'],
  delete: ['free'],
  throw: ['malloc'],
  mutex: ['pthread_mutex_lock', 'pthread_mutex_unlock'],
  readLock: ['pthread_rwlock_rdlock', 'pthread_rwlock_unlock'],
  writeLock: ['pthread_rwlock_wrlock', 'pthread_rwlock_unlock'],
  spinLock: ['pthread_spin_lock'],
  condition: ['pthread_cond_signal'],
  semaphore: ['sem_post', 'sem_wait'],
  static: ['__cxa_guard_acquire'],
  once: ['pthread_once'],
  sleep: ['system call 230'],
  file: ['system call 21'],
  bareSystemCall: ['system call 110'],
  deepStack: ['deep stack'],
};

for (const format of FORMATS) {
  describe(`the watcher on ${format}`, () => {
    const withStandIn = (scenario) =>
      withWatchedPlugin(format, (plugin, watch) => scenario(plugin.activate(), watch), standInPath(format));

    test('notices allocation, locks, system calls and a deep stack', () =>
      withStandIn((plugin, watch) => {
        for (const [offence, expected] of Object.entries(SEEN_AS)) {
          order(plugin, offence, 'render');
          plugin.run(64);
          assert.deepEqual(watch.takeOffences().slice(0, expected.length), expected, offence);
        }
      }));

    const ways = {
      'a block on another thread': ['render', (plugin) => (plugin.start(64), plugin.join())],
      'a call without frames': ['setParam', (plugin) => plugin.run(0, [{ param: 'volume', value: -1 }])],
      'a block that has called the host': ['render', (plugin) => plugin.run(64, sendEvents('voice'))],
      'a reset': ['reset', (plugin) => (plugin.reset(), plugin.run(64))],
      ...(format === 'clap' && { 'a flush': ['setParam', (plugin) => plugin.set({ volume: -1 })] }),
    };
    for (const [way, [call, act]] of Object.entries(ways)) {
      test(`watches ${way}`, () =>
        withStandIn((plugin, watch) => {
          for (const offence of ['mutex', 'bareSystemCall']) {
            order(plugin, offence, call);
            act(plugin);
            assert.deepEqual(watch.takeOffences(), SEEN_AS[offence]);
          }
        }));
    }
  });
}
