export class IntarsiaError extends Error {
  /**
   * @param {'bad-data' | 'unsupported'} code
   * @param {string} message
   * @param {ErrorOptions} [options]
   */
  constructor(code, message, options) {
    super(message, options);
    this.name = 'IntarsiaError';
    this.code = code;
  }
}

/** @param {unknown} thrown */
export function reasonOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
