import { headOf } from '../encoding/marks';
import { refuse, type InputFile } from '../file';
import { checkPixels } from '../limits';

/** A page as a PNG, JPEG or PGM file, which Tesseract decodes itself. */
export interface Image {
  readonly bytes: Uint8Array;
  readonly width: number;
  readonly height: number;
  /** As in Exif: 1 is upright. */
  readonly orientation?: number;
}

const JPEG = { exif: 0xe1, scan: 0xda, frames: [0xc0, 0xc1, 0xc2] };
const ORIENTATION_TAG = 274;

const damaged = (file: InputFile) => refuse(file, 'is damaged: it cannot be read as a picture');
const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** From a byte for each pixel, row by row. */
export function greyImage(width: number, height: number, pixels: Uint8Array): Image {
  const header = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const bytes = new Uint8Array(header.length + pixels.length);
  bytes.set(header);
  bytes.set(pixels, header.length);
  return { bytes, width, height };
}

function pngImage({ bytes }: InputFile): Image {
  if (!headOf(bytes.subarray(-1024), 1024).includes('IEND')) throw new Error('Cut off');
  return { bytes, width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) };
}

/** A camera stores its picture as the sensor saw it, and notes which way up it was held. */
function exifOrientation(tiff: DataView): number | undefined {
  const isLittle = tiff.getUint8(0) === 0x49;
  const directory = tiff.getUint32(4, isLittle);
  for (let k = 0; k < tiff.getUint16(directory, isLittle); k++) {
    const entry = directory + 2 + 12 * k;
    if (tiff.getUint16(entry, isLittle) === ORIENTATION_TAG) return tiff.getUint16(entry + 8, isLittle);
  }
  return undefined;
}

function jpegImage({ bytes }: InputFile): Image {
  const view = viewOf(bytes);
  let [at, width, height] = [2, 0, 0];
  let orientation: number | undefined;
  for (; view.getUint8(at + 1) !== JPEG.scan; at += 2 + view.getUint16(at + 2)) {
    if (JPEG.frames.includes(bytes[at + 1])) [height, width] = [view.getUint16(at + 5), view.getUint16(at + 7)];
    if (bytes[at + 1] === JPEG.exif && headOf(bytes.subarray(at + 4), 4) === 'Exif')
      orientation = exifOrientation(viewOf(bytes.subarray(at + 10)));
  }
  if (!bytes.subarray(at).some((byte, k, rest) => byte === 0xff && rest[k + 1] === 0xd9)) throw new Error('Cut off');
  return { bytes, width, height, orientation };
}

/** On white paper, and with square pixels: a fax has half as many rows to the inch as columns. */
function toGrey(rgba: Uint8Array, width: number, height: number, rowRepeats: number): Image {
  const grey = new Uint8Array(width * height * rowRepeats);
  for (let row = 0; row < height * rowRepeats; row++)
    for (let column = 0; column < width; column++) {
      const at = 4 * (width * Math.floor(row / rowRepeats) + column);
      const light = (rgba[at] + 2 * rgba[at + 1] + rgba[at + 2]) / 4;
      grey[width * row + column] = 255 - ((255 - light) * rgba[at + 3]) / 255;
    }
  return greyImage(width, height * rowRepeats, grey);
}

/** Throws where the chain of pages is cut off, or runs in a circle, which the decoder would follow for ever. */
function checkTiffPages(bytes: Uint8Array): void {
  const [view, isLittle, seen] = [viewOf(bytes), bytes[0] === 0x49, new Set<number>()];
  for (
    let at = view.getUint32(4, isLittle);
    at !== 0;
    at = view.getUint32(at + 2 + 12 * view.getUint16(at, isLittle), isLittle)
  ) {
    if (seen.has(at)) throw new Error('A page follows itself');
    seen.add(at);
  }
}

async function tiffImages(file: InputFile): Promise<(() => Image)[]> {
  const { decode, decodeImage, toRGBA8 } = (await import('utif2')).default;
  checkTiffPages(file.bytes);
  const { buffer } = new Uint8Array(file.bytes);
  return decode(buffer).flatMap((directory) => {
    const tag = (number: number) => (directory[`t${number}`] ?? []) as number[];
    const [width, height, orientation, kind] = [256, 257, ORIENTATION_TAG, 254].map((number) => tag(number)[0]);
    const isThumbnail = kind % 2 === 1;
    if (isThumbnail) return [];
    checkPixels(file.name, width, height);
    if (!(width * height > 0) || tag(273).some((start, k) => start + tag(279)[k] > buffer.byteLength))
      throw damaged(file);
    const rowRepeats = Math.round(Number(tag(282)[0]) / Number(tag(283)[0])) === 2 ? 2 : 1;
    return () => {
      const page = { ...directory };
      decodeImage(buffer, page);
      return { ...toGrey(toRGBA8(page), width, height, rowRepeats), orientation };
    };
  });
}

/** The pages of a PNG, JPEG or TIFF file. Each is decoded when it is asked for. */
export async function imagesIn(file: InputFile): Promise<(() => Image)[]> {
  try {
    if (/^(II|MM)/.test(headOf(file.bytes, 2))) return await tiffImages(file);
    const image = file.bytes[0] === 0xff ? jpegImage(file) : pngImage(file);
    checkPixels(file.name, image.width, image.height);
    return [() => image];
  } catch (error) {
    throw error instanceof Error && error.name === 'Refusal' ? error : damaged(file);
  }
}
