import type { ReactNode } from 'react';
import { Button } from './Button';

interface Message {
  readonly children?: ReactNode;
  /** What the user can do next. */
  readonly actions?: ReactNode;
}

export function Notice({ tone = 'info', children, actions }: Message & { tone?: 'info' | 'warning' | 'error' }) {
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <div className="grow">{children}</div>
      {actions}
    </div>
  );
}

export function Empty({ title, children, actions }: Message & { readonly title: string }) {
  return (
    <div className="state">
      <h2>{title}</h2>
      {children && <div className="muted">{children}</div>}
      {actions && <div className="row">{actions}</div>}
    </div>
  );
}

export function Busy({ children = 'Loading…' }: Pick<Message, 'children'>) {
  return (
    <div className="state muted" role="status">
      <span className="spinner" />
      {children}
    </div>
  );
}

export function Failed({ message, onRetry }: { readonly message: string; readonly onRetry?: () => void }) {
  return (
    <div className="state">
      <Notice tone="error" actions={onRetry && <Button onClick={onRetry}>Retry</Button>}>
        {message}
      </Notice>
    </div>
  );
}
