// Two tabs would overwrite each other's work, so only the first keeps its sheets and its named drives.

/** A page that is being reloaded may hold its lock for a moment more. */
const LOCK_PATIENCE_MS = 1500;

/** A lock that is granted is held until the page closes. */
const takeLock = (): Promise<boolean> =>
  new Promise((resolve) => {
    navigator.locks
      .request("beltwright-sheets", { ifAvailable: true }, (lock) =>
        lock ? new Promise(() => resolve(true)) : resolve(false),
      )
      // Where the browser refuses locks, its storage will speak for itself.
      .catch(() => resolve(true));
  });

/** Only secure pages have locks. */
async function findOut(): Promise<boolean> {
  if (!("locks" in navigator) || (await takeLock())) return true;
  await new Promise((resolve) => setTimeout(resolve, LOCK_PATIENCE_MS));
  return takeLock();
}

export const isFirstTab = findOut();
