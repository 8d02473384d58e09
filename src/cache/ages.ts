// How old things must be for the cache to keep or drop them. Times of use are whole days.
import type { Metadata } from '../disk/fingerprint.js';

const KEPT_DAYS = 30;
/** A use is recorded only this often, so that a run in which nothing changed writes nothing. */
const REFRESH_DAYS = 7;

export const today = (): number => Math.floor(Date.now() / 86_400_000);

/** Whether it is time to record another use. */
export const isDue = (lastUsed: number, now: number): boolean => lastUsed + REFRESH_DAYS < now;

export const isExpired = (lastUsed: number, now: number): boolean => lastUsed + KEPT_DAYS < now;

/** A checkout that was made moments ago is mostly CI's, and is soon gone, so its stamps are left to a later run. */
export const isJustMade = ({ ctimeMs }: Metadata): boolean => ctimeMs + 60_000 > Date.now();
