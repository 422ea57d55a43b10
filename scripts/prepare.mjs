// npm runs this before it packs Bigstep, and when it installs it from a git repository.
import { ensureBuilt } from './parts.mjs';

await ensureBuilt();
