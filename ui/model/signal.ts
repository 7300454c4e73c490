export type Unsubscribe = () => void;

export interface Observable {
  subscribe(listener: () => void): Unsubscribe;
}

export class Emitter implements Observable {
  private readonly listeners = new Set<() => void>();

  subscribe(listener: () => void): Unsubscribe {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  emit(): void {
    for (const listener of [...this.listeners]) listener();
  }
}

/** A value that components follow with `useSignal`. */
export class Signal<T> extends Emitter {
  constructor(private current: T) {
    super();
  }

  get value(): T {
    return this.current;
  }

  set value(next: T) {
    if (Object.is(next, this.current)) return;
    this.current = next;
    this.emit();
  }
}
