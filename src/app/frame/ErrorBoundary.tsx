import { Component, type ReactNode } from 'react';
import { failureOf } from '../session/worker-bridge';
import { hasUnsavedWork } from '../storage/autosave';
import { Button } from '../ui/Button';
import { Failed } from '../ui/states';

interface ErrorBoundaryProps {
  readonly children: ReactNode;
  /** Fails with a button alone, where there is no room for a message. */
  readonly compact?: boolean;
}

/** Keeps a broken panel, or one whose script did not load, from taking the page and the open project with it. */
export class ErrorBoundary extends Component<ErrorBoundaryProps, { readonly message?: string }> {
  override state: { readonly message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: failureOf(error).message };
  }

  /** A browser fetches a script that failed only after a reload, which is safe once everything is saved. */
  #retry = () => (hasUnsavedWork() ? this.setState({ message: undefined }) : location.reload());

  override render() {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    const explanation = `This part of the page failed: ${message}`;
    if (!this.props.compact) return <Failed message={explanation} onRetry={this.#retry} />;
    return (
      <Button variant="danger" title={explanation} onClick={this.#retry}>
        Retry
      </Button>
    );
  }
}
