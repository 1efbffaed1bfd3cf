import { failureOf } from '../../session/worker-bridge';
import { download, fileNameOf } from '../../ui/download';
import { Menu } from '../../ui/Menu';
import { toast } from '../../ui/toast';
import { pngOf } from './paint';
import type { Picture, Size } from './picture';
import { sheetOf } from './sheet';
import { svgOf } from './svg';

interface SaveMenuProps {
  readonly title: string;
  readonly plots: readonly ((size: Size) => Picture)[];
}

/** Lets the page respond between two long steps. */
const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export function SaveMenu({ title, plots }: SaveMenuProps) {
  async function save(format: 'svg' | 'png') {
    const name = `${fileNameOf(title)}.${format}`;
    try {
      const sheet = sheetOf(title, plots);
      await nextTask();
      download(name, format === 'svg' ? svgOf(sheet) : await pngOf(sheet), 'image/svg+xml');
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
