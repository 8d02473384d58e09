import type { ReactNode } from 'react';

export const Text = ({ children }: { children: ReactNode }) => <p>{children}</p>;
export const Card = ({ children }: { children: ReactNode }) => <div>{children}</div>;
