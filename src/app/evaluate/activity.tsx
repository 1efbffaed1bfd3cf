import { create } from 'zustand';
import { useRoute } from '../frame/route';
import { failureOf } from '../session/worker-bridge';
import { Notice } from '../ui/states';

interface Message {
  readonly tone: 'info' | 'warning' | 'error';
  readonly text: string;
}

const useActivity = create<{ doing?: string; messages: readonly Message[] }>(() => ({ messages: [] }));

useRoute.subscribe(() => useActivity.setState({ messages: [] }));

export const useIsBusy = (): boolean => useActivity(({ doing }) => doing !== undefined);

/** Leaves a message on screen until the next action. */
export const tell = (tone: Message['tone'], text: string): void =>
  useActivity.setState(({ messages }) => ({ messages: [...messages, { tone, text }] }));

export const tellFailure = (error: unknown): void => tell('error', failureOf(error).message);

/** Shows what is being done while a job runs, and why it failed if it does. */
export async function attempt(doing: string, job: () => Promise<void>): Promise<void> {
  useActivity.setState({ doing, messages: [] });
  await job().catch(tellFailure);
  useActivity.setState({ doing: undefined });
}

export function Activity() {
  const { doing, messages } = useActivity();
  return (
    <>
      {doing && <Notice actions={<span className="spinner" />}>{doing}…</Notice>}
      {messages.map(({ tone, text }, index) => (
        <Notice key={index} tone={tone}>
          {text}
        </Notice>
      ))}
    </>
  );
}
