import { type ReactNode, useDeferredValue } from 'react';

/** Comes a moment after what surrounds it, so that drawing a full screen is no one long task. */
export const Deferred = ({ children }: { readonly children: ReactNode }) => useDeferredValue(true, false) && children;
