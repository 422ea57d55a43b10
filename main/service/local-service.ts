import { Autosave, dataFolder } from './autosave.ts';
import { EngineThread, type ThreadOptions } from './engine-thread.ts';
import { readCall } from './requests.ts';

// The build lays every bundle side by side, so this is where `worker.ts` ends up.
const builtWorker = './worker.js';

/** The service as a host runs it: the engine on two threads, and autosave on this one. */
export class LocalService {
  private readonly autosave: Autosave;
  private readonly checker: EngineThread;
  /** A search has a thread of its own, so that it can be ended and checks go on meanwhile. */
  private readonly solver: EngineThread;

  constructor(
    folder = dataFolder(),
    threads: ThreadOptions = { entry: new URL(builtWorker, import.meta.url) },
  ) {
    this.autosave = new Autosave(folder);
    this.checker = new EngineThread(threads);
    this.solver = new EngineThread(threads);
  }

  /** Answers a message from the page, which is not trusted to be well formed. */
  async answer(message: unknown): Promise<unknown> {
    const call = readCall(message);
    switch (call.method) {
      case 'progress':
        return this.autosave.progress();
      case 'saveWork':
        return this.autosave.saveWork(call.request);
      case 'setCurrent':
        return this.autosave.setCurrent(call.request);
      case 'solve':
      case 'run':
      case 'graph':
      case 'contrast':
        return this.solver.ask(call);
      case 'cancel':
        await this.solver.stop();
        return null;
      default:
        return this.checker.ask(call);
    }
  }

  /** Ends the threads, and waits for the saves that have begun. */
  async close(): Promise<void> {
    await Promise.all([this.checker.stop(), this.solver.stop(), this.autosave.idle()]);
  }
}
