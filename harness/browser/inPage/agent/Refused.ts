/** The page has made a request impossible. Any other error in our script is a bug of ours. */
export class Refused extends Error {
  readonly isRefusal = true;
}

/** What a page's own hook throws is the page's affair. */
export async function callHook(name: string, hook: () => unknown): Promise<void> {
  try {
    await hook();
  } catch (error) {
    throw new Refused(`the page's hook ${name} threw ${String(error)}`);
  }
}
