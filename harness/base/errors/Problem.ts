export type DataPath = readonly (string | number)[];

/** A fault in parsed data. Whoever knows the file turns its path into a line. */
export class Problem extends Error {
  constructor(
    message: string,
    public path: DataPath = [],
  ) {
    super(message);
  }
}

/** Runs a check of one member, and adds the member's key to the path of any problem. */
export function within<T>(key: string | number, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw under(key, error);
  }
}

export function under(key: string | number, error: unknown): unknown {
  if (error instanceof Problem) error.path = [key, ...error.path];
  return error;
}
