import type { BrowserContext, ConsoleMessage, Request, WebError } from '@playwright/test';

/**
 * Adds to `faults` every uncaught error, breach of the CSP and request beyond `origin`.
 * Returns the way to stop.
 */
export function watch(context: BrowserContext, origin: string, faults: string[]): () => void {
  const onError = (fault: WebError) => {
    faults.push(`Page error: ${fault.error().stack ?? fault.error().message}`);
  };
  const onConsole = (message: ConsoleMessage) => {
    if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
  };
  const onRequest = (request: Request) => {
    const url = request.url().replace(/^blob:/, '');
    if (!url.startsWith(`${origin}/`) && !url.startsWith('data:')) faults.push(`Request to ${url}`);
  };
  context.on('weberror', onError).on('console', onConsole).on('request', onRequest);
  return () => context.off('weberror', onError).off('console', onConsole).off('request', onRequest);
}
