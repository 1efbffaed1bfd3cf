import { create } from 'zustand';

const SHOW_MILLISECONDS = 3500;
const useMessage = create(() => '');
let timer: number | undefined;

/** Confirms an action in passing, on screen and to screen readers. */
export function toast(message: string): void {
  useMessage.setState(message);
  clearTimeout(timer);
  timer = window.setTimeout(() => useMessage.setState(''), SHOW_MILLISECONDS);
}

export function Toast() {
  return (
    <div className="toast" aria-live="polite">
      {useMessage()}
    </div>
  );
}
