import { z } from 'zod';
import type { Command } from '../../shared/commands.ts';
import type { OpenedFile } from '../../shared/files.ts';
import { channels } from './channels.ts';

const patienceMilliseconds = 10_000;

const flushReply = z.union([z.object({ ok: z.literal(true) }), z.object({ message: z.string() })]);

/** The main process's side of its talk with a page that may not be listening yet, or any more. */
export class PageLink {
  private send: ((channel: string, message?: unknown) => void) | null = null;
  private readonly waiting: OpenedFile[] = [];
  private readonly flushes = new Set<(trouble: string | null) => void>();

  connect(send: (channel: string, message?: unknown) => void): void {
    this.send = send;
    for (const file of this.waiting.splice(0)) this.handOver(file);
  }

  disconnect(): void {
    this.send = null;
    this.endFlushes(null);
  }

  handOver(file: OpenedFile): void {
    if (this.send) this.send(channels.fileOpened, file);
    else this.waiting.push(file);
  }

  command(command: Command): void {
    this.send?.(channels.command, command);
  }

  /** Asks the page to save its work. Gives what went wrong, or null if the window may close. */
  flush(): Promise<string | null> {
    return new Promise((resolve) => {
      if (!this.send) return resolve(null);
      const timer = setTimeout(resolve, patienceMilliseconds, 'The window is not responding.');
      this.flushes.add((trouble) => {
        clearTimeout(timer);
        resolve(trouble);
      });
      this.send(channels.closing);
    });
  }

  /** Takes the page's answer to `flush`. */
  flushed(message: unknown): void {
    const reply = flushReply.parse(message);
    this.endFlushes('message' in reply ? reply.message : null);
  }

  private endFlushes(trouble: string | null): void {
    for (const end of this.flushes) end(trouble);
    this.flushes.clear();
  }
}
