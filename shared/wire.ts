import type { Command } from './commands.ts';
import type { FileRef, OpenedFile } from './files.ts';
import type { Exported, Host } from './host.ts';
import { ServiceError, type Service, type ServiceErrorCode } from './service.ts';

export type Method = keyof Service;
export type RequestOf<Name extends Method> = Parameters<Service[Name]>[0];

/** One call of the service, as it travels. */
export type Call = { [Name in Method]: { method: Name; request: RequestOf<Name> } }[Method];

/** An error loses its class between threads and processes, so a failure travels as data. */
export type Reply<Value = unknown> =
  | { readonly ok: true; readonly value: Value }
  | { readonly ok: false; readonly code: ServiceErrorCode; readonly message: string };

export async function settle<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    const code = error instanceof ServiceError ? error.code : 'crashed';
    return { ok: false, code, message: messageOf(error) };
  }
}

export function unwrap<Value>(reply: Reply<Value>): Value {
  if (reply.ok) return reply.value;
  throw new ServiceError(reply.code, reply.message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The service at the far end of `send`. */
export function serviceOver(send: (call: Call) => Promise<Reply>): Service {
  const remote = <Name extends Method>(method: Name) =>
    (async (request: unknown) => unwrap(await send({ method, request } as Call))) as Service[Name];
  return {
    library: remote('library'),
    task: remote('task'),
    markAnswer: remote('markAnswer'),
    sources: remote('sources'),
    handIn: remote('handIn'),
    readHandedIn: remote('readHandedIn'),
    unpack: remote('unpack'),
    newPack: remote('newPack'),
    draft: remote('draft'),
    review: remote('review'),
    build: remote('build'),
    install: remote('install'),
    uninstall: remote('uninstall'),
    startGrading: remote('startGrading'),
    grading: remote('grading'),
    stopGrading: remote('stopGrading'),
    language: remote('language'),
    recognise: remote('recognise'),
    check: remote('check'),
    detail: remote('detail'),
    preview: remote('preview'),
    edit: remote('edit'),
    solve: remote('solve'),
    hint: remote('hint'),
    namable: remote('namable'),
    relay: remote('relay'),
    replay: remote('replay'),
    unfold: remote('unfold'),
    subjects: remote('subjects'),
    inspect: remote('inspect'),
    mark: remote('mark'),
    run: remote('run'),
    graph: remote('graph'),
    contrast: remote('contrast'),
    export: remote('export'),
    cancel: remote('cancel'),
    progress: remote('progress'),
    saveWork: remote('saveWork'),
    setCurrent: remote('setCurrent'),
    setPreference: remote('setPreference'),
    recentFiles: remote('recentFiles'),
    openRecent: remote('openRecent'),
    forgetRecent: remote('forgetRecent'),
  };
}

export type SaveRequest = Parameters<Host['saveFile']>[0];
export type FileExport = Parameters<Host['exportFile']>[0];
export type FolderExport = Parameters<Host['exportFolder']>[0];

/** What the loopback host answers, each by a POST of JSON to `api/NAME` beside the page. */
export interface LoopbackApi {
  call(call: Call): unknown;
  /** The files named on the command line. Only the first page to ask gets them. */
  takeFiles(request: null): readonly OpenedFile[];
  /** Null if the host does not know the file. */
  saveFile(request: SaveRequest): FileRef | null;
}

/** What the desktop's preload script gives the page, as `window.bigstep`. */
export interface DesktopBridge {
  call(call: Call): Promise<Reply>;
  openFile(): Promise<Reply<OpenedFile | null>>;
  saveFile(request: SaveRequest): Promise<Reply<FileRef | null>>;
  exportFile(request: FileExport): Promise<Reply<Exported | null>>;
  exportFolder(request: FolderExport): Promise<Reply<Exported | null>>;
  /** To be called once. Files are held back until then, and the window closes without asking. */
  listen(page: {
    fileOpened(file: OpenedFile): void;
    command(command: Command): void;
    closing(): Promise<Reply>;
  }): void;
}
