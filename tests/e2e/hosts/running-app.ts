import { join } from 'node:path';
import type { Page } from '@playwright/test';

export const root = join(import.meta.dirname, '../../..');

export type Trigger = () => Promise<unknown>;

/** One run of the app, in either host. */
export interface RunningApp {
  readonly page: Page;
  /** Runs `trigger`, and answers the dialog that it causes with `path`. */
  openFile(path: string, trigger: Trigger): Promise<void>;
  /** Likewise, and waits until the file is written. */
  saveFile(path: string, trigger: Trigger): Promise<void>;
  /** Closes it as a user would. */
  close(): Promise<void>;
  /** Ends it with no chance to save. */
  kill(): Promise<void>;
}
