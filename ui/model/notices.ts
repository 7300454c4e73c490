import type { NoticeLevel } from '../bridge/bridge';
import { Signal } from './signal';

export interface Notice {
  text: string;
  level: NoticeLevel;
  action?: { label: string; run(): void };
}

const INFO_LIFE_MS = 5000;
const MOST_SHOWN = 4;

/** Sentences for the user. Warnings, errors and those with an action stay until they are dismissed. */
export class Notices extends Signal<readonly Notice[]> {
  constructor() {
    super([]);
  }

  show(text: string, level: NoticeLevel, action?: Notice['action']): void {
    const notice = { text, level, ...(action && { action }) };
    this.value = [...this.value.filter((other) => other.text !== text), notice].slice(-MOST_SHOWN);
    if (level === 'info' && !action) setTimeout(() => this.dismiss(notice), INFO_LIFE_MS);
  }

  dismiss(notice: Notice): void {
    this.value = this.value.filter((other) => other !== notice);
  }
}
