// How long the cache keeps what is not used. Times are whole days.

const KEPT_DAYS = 30;
/** A use is recorded only this often, so that a run in which nothing changed writes nothing. */
const REFRESH_DAYS = 7;

export const today = (): number => Math.floor(Date.now() / 86_400_000);

/** Whether it is time to record another use. */
export const isDue = (lastUsed: number, now: number): boolean => lastUsed + REFRESH_DAYS < now;

export const isExpired = (lastUsed: number, now: number): boolean => lastUsed + KEPT_DAYS < now;
