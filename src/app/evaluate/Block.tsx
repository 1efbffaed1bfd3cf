import { useId, type ReactNode } from 'react';

interface BlockProps {
  readonly title: string;
  readonly note?: string;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function Block({ title, note, tools, children }: BlockProps) {
  const titleId = useId();
  return (
    <section className="evaluate-block stack" aria-labelledby={titleId}>
      <div className="row wrap">
        <div className="grow">
          <h2 id={titleId}>{title}</h2>
          {note && <p className="muted">{note}</p>}
        </div>
        {tools}
      </div>
      {children}
    </section>
  );
}
