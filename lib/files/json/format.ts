// What the JSON reader and writer agree on; docs/development/file-formats.md describes the format.

export const JSON_FORMAT = 'foldline-sounds';
export const JSON_VERSION = 1;
export const BANK_LISTS = { voice: 'voices', operation: 'operations' } as const;
