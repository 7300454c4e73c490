import type { NoticeLevel } from '../bridge/bridge';
import { Signal } from './signal';

export interface Notice {
  text: string;
  level: NoticeLevel;
}

const INFO_LIFE_MS = 5000;
const MOST_SHOWN = 4;

/** Sentences for the user. Warnings and errors stay until they are dismissed. */
export class Notices extends Signal<readonly Notice[]> {
  constructor() {
    super([]);
  }

  show(text: string, level: NoticeLevel): void {
    const notice = { text, level };
    this.value = [...this.value.filter((other) => other.text !== text), notice].slice(-MOST_SHOWN);
    if (level === 'info') setTimeout(() => this.dismiss(notice), INFO_LIFE_MS);
  }

  dismiss(notice: Notice): void {
    this.value = this.value.filter((other) => other !== notice);
  }
}
