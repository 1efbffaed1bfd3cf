import type { ReactNode } from 'react';

export function Folded({ title, children }: { readonly title: ReactNode; readonly children: ReactNode }) {
  return (
    <details className="folded">
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
