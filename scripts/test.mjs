// npm test: everything, from a fresh clone.
import { npm } from './commands.mjs';
import { ensureDependencies } from './dependencies.mjs';

ensureDependencies();
// Imported late, since it needs Playwright.
const { ensureChromium } = await import('./chromium.mjs');
ensureChromium();

for (const script of ['build', 'lint', 'typecheck', 'test:unit', 'test:e2e']) npm('run', script);
