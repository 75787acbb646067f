/** Storage may be denied or full, and then even looking at it throws. */
export function tried<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}
