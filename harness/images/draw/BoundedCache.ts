/** Keeps what was dear to make, and starts afresh once that takes too much room. */
export class BoundedCache<T> {
  private readonly kept = new Map<string, T>();
  private bytes = 0;

  constructor(
    private readonly maxBytes: number,
    private readonly bytesOf: (value: T) => number,
  ) {}

  get(key: string, make: () => T): T {
    const known = this.kept.get(key);
    if (known !== undefined) return known;
    if (this.bytes > this.maxBytes) {
      this.kept.clear();
      this.bytes = 0;
    }
    const value = make();
    this.kept.set(key, value);
    this.bytes += key.length + this.bytesOf(value);
    return value;
  }
}
