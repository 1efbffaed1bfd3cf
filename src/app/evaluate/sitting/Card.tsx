import { useEffect, useRef, type ReactNode } from 'react';

/** Takes the focus on its heading, so that an Enter too many presses nothing. */
export function Card({ title, children }: { readonly title: string; readonly children: ReactNode }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <div className="sitting-card stack">
      <h2 ref={heading} tabIndex={-1}>
        {title}
      </h2>
      {children}
    </div>
  );
}
