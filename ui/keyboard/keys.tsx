import type { JSX } from 'preact';
import { MONITOR_KEYS } from '../../dsp/protocol';
import { useMonitor } from '../model/hooks';
import { BLACK_HEIGHT, isBlackKey, keyName, keySpan, keysOf, type KeyRange } from './geometry';
import './keys.css';

/** A picture of a keyboard that fills its container and shows the keys that are down. `cursor` marks one more. */
export function Keys({ range, cursor }: { range: KeyRange; cursor?: number }): JSX.Element {
  const keys = keysOf(range);
  const down = useMonitor((values) => keys.filter((key) => values[MONITOR_KEYS + key] > 0));
  return (
    <div class="keys" aria-hidden="true">
      {keys.map((key) => {
        const { left, width } = keySpan(key, range);
        const isBlack = isBlackKey(key);
        return (
          <span
            key={key}
            data-key={key}
            class={`${isBlack ? 'black' : 'white'}${down.includes(key) ? ' down' : ''}${key === cursor ? ' cursor' : ''}`}
            style={{
              left: `${100 * left}%`,
              width: `${100 * width}%`,
              height: `${100 * (isBlack ? BLACK_HEIGHT : 1)}%`,
            }}
          >
            {key % 12 === 0 && keyName(key)}
          </span>
        );
      })}
    </div>
  );
}
