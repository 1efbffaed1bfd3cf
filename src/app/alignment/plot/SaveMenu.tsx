import { failureOf } from '../../session/worker-bridge';
import { download, fileNameOf } from '../../ui/download';
import { Menu } from '../../ui/Menu';
import { toast } from '../../ui/toast';
import { type Drawing, svgFile } from './svg';

/** A saved plot has this size whatever the window's, so that several of them go together on a page. */
export const SAVED_SIZE = { width: 900, height: 680 };
const PNG_SCALE = 2;

async function pngOf({ width, height, markup }: Drawing): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([markup], { type: 'image/svg+xml' }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export function SaveMenu({ title, draw }: { readonly title: string; readonly draw: () => readonly Drawing[] }) {
  async function save(format: 'svg' | 'png') {
    const name = `${fileNameOf(title)}.${format}`;
    try {
      const file = svgFile(title, draw());
      download(name, format === 'svg' ? file.markup : await pngOf(file), 'image/svg+xml');
    } catch (error) {
      toast(`${name} could not be saved: ${failureOf(error).message}`);
    }
  }
  return (
    <Menu
      label="Save plot"
      actions={[
        { label: 'As SVG', run: () => void save('svg') },
        { label: 'As PNG', run: () => void save('png') },
      ]}
    />
  );
}
