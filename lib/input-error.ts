/** A fault in what the user gave us. Its message names the cause and is fit to show as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Runs `work`, and puts `place`, such as a file's name, in front of the message of any `InputError`. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) error.message = `${place}: ${error.message}`;
    throw error;
  }
}
