declare module 'tesseract.js-core/tesseract-core-simd-lstm.js' {
  /** The part of Tesseract's C++ interface that is used. */
  export interface TessBaseAPI {
    Init(folder: null, model: string, engineMode: number): number;
    SetVariable(name: string, value: string): boolean;
    /** Reads `/input`. Zero on success. */
    SetImageFile(exifOrientation: number, radians: number): number;
    SetRectangle(left: number, top: number, width: number, height: number): void;
    AnalyseLayout(): unknown;
    Recognize(monitor: null): number;
    GetJSONText(): string;
    End(): void;
  }

  export interface TesseractCore {
    readonly TessBaseAPI: new () => TessBaseAPI;
    readonly FS: { writeFile(path: string, bytes: Uint8Array): void; unlink(path: string): void };
  }

  export default function start(options: {
    readonly wasmBinary: Uint8Array;
    readonly print: () => void;
    readonly printErr: () => void;
    readonly TesseractProgress: () => void;
  }): Promise<TesseractCore>;
}
