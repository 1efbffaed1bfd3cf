import { Component, type ReactNode } from 'react';
import { failureOf } from '../session/worker-bridge';
import { hasUnsavedWork } from '../storage/autosave';
import { Failed } from '../ui/states';

/** Keeps a broken panel, or one whose script did not load, from taking the page and the open project with it. */
export class ErrorBoundary extends Component<{ readonly children: ReactNode }, { readonly message?: string }> {
  override state: { readonly message?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { message: failureOf(error).message };
  }

  /** A browser fetches a script that failed only after a reload, which is safe once everything is saved. */
  #retry = () => (hasUnsavedWork() ? this.setState({ message: undefined }) : location.reload());

  override render() {
    const { message } = this.state;
    if (message === undefined) return this.props.children;
    return <Failed message={`This part of the page failed: ${message}`} onRetry={this.#retry} />;
  }
}
