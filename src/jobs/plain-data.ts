/** An object literal, as a task's input is made of. Arrays, maps and typed arrays are not looked into. */
export const isPlain = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && Object.getPrototypeOf(data) === Object.prototype;
