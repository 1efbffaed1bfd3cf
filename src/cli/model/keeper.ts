import { join } from 'node:path';
import { MANIFEST_FILE, MODEL_FILES, modelIn } from '../../jobs/language-model';
import type { ModelOffer } from '../../jobs/model-offer';
import { fileRefusal } from '../failure';
import { installModel } from './install';
import { downloadBytes, type Release } from './release';
import type { Source } from './sources';

/** Looks after the model for the local server. The folder is the truth, as the command may change it at any time. */
export class ModelKeeper {
  #download?: { done: number };
  #failure?: string;

  constructor(
    private readonly folder: string,
    private readonly release: Release,
    private readonly source: Source,
  ) {}

  /** The path of one of the model's own files. */
  fileNamed(name: string): string | undefined {
    return [MANIFEST_FILE, ...MODEL_FILES].includes(name) ? join(this.folder, name) : undefined;
  }

  async offer(): Promise<ModelOffer> {
    const { name, licence } = this.release;
    const facts = { name, licence, host: this.source.name, downloadBytes: downloadBytes(this.release) };
    if (this.#download) return { ...facts, state: 'downloading', done: this.#download.done };
    if (await modelIn(this.folder)) return { ...facts, state: 'installed', done: 1 };
    return { ...facts, state: 'absent', done: 0, failure: this.#failure };
  }

  /** Starts the download, unless one is under way or done. It goes on when the page is closed. */
  async startDownload(): Promise<void> {
    if ((await modelIn(this.folder)) || this.#download) return;
    const download = (this.#download = { done: 0 });
    this.#failure = undefined;
    installModel(this.folder, this.release, this.source, (done) => (download.done = done))
      .catch((error: unknown) => (this.#failure = fileRefusal('write', this.folder, error).message))
      .finally(() => (this.#download = undefined));
  }
}
