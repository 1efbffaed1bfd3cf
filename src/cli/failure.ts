import { Refusal } from '../engine/model/refusal';

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  EISDIR: 'it is a folder',
  ENOSPC: 'the disk is full',
  EBUSY: 'another program has it open',
};

/** A refusal for a failed call to the file system. */
export function fileRefusal(action: 'read' | 'write', path: string, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new Refusal(`Cannot ${action} ${path}: ${FILE_ERRORS[code] ?? message}.`);
}

/** One line, never a stack trace, unless TERMWARP_DEBUG asks for it. */
export function describeFailure(error: unknown): string {
  if (error instanceof Refusal) {
    const hint =
      error.reason === 'unrelated'
        ? ' If they only share a subject, try "termwarp terms --comparable"; --force aligns them anyway.'
        : '';
    return error.message.replace(/\p{Cc}+/gu, ' ') + hint;
  }
  if (!(error instanceof Error)) return String(error);
  return process.env.TERMWARP_DEBUG
    ? String(error.stack)
    : `Stopped by an unexpected error: ${error.message.split('\n')[0]}`;
}
