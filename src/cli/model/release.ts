import type { EncoderShape } from '../../engine/encoder/compact-form';

export interface PublishedFile {
  readonly name: string;
  readonly bytes: number;
  readonly sha256: string;
}

/** A model as its makers published it, and the part of it that we keep. */
export interface Release {
  readonly name: string;
  readonly licence: string;
  readonly tokenizer: PublishedFile;
  readonly tensors: PublishedFile;
  readonly shape: EncoderShape;
}

export const RELEASE: Release = {
  name: 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2',
  licence: 'Apache-2.0',
  tokenizer: {
    name: 'tokenizer.json',
    bytes: 9_081_518,
    sha256: '2c3387be76557bd40970cec13153b3bbf80407865484b209e655e5e4729076b8',
  },
  tensors: {
    name: 'model.safetensors',
    bytes: 470_641_600,
    sha256: 'eaa086f0ffee582aeb45b36e34cdd1fe2d6de2bef61f8a559a1bbc9bd955917b',
  },
  // Of its twelve layers, the sixth links words best: later ones blur them into the meaning of the sentence.
  shape: { width: 384, innerWidth: 1536, layers: 6, positions: 256 },
};

export const downloadBytes = ({ tokenizer, tensors }: Release): number => tokenizer.bytes + tensors.bytes;
