/** Long enough for the browser to have taken the data, even when it first asks where to save. */
const KEEP_MILLISECONDS = 60_000;

export function download(name: string, data: Blob | Uint8Array | string, type = 'application/octet-stream'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(data instanceof Blob ? data : new Blob([data as BlobPart], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MILLISECONDS);
}

/** A title without the characters that file systems refuse. */
export const fileNameOf = (title: string): string => title.replace(/[\\/:*?"<>|]+/g, ' ').trim() || 'termwarp';
