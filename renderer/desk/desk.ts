import { createActor } from 'xstate';
import type { FileRef, Host, OpenedFile } from '../../shared/host.ts';
import type { Library, Progress, Work } from '../../shared/library.ts';
import { messageOf } from '../../shared/wire.ts';
import { currentView } from '../step/context.ts';
import { stepMachine, type StepActor } from '../step/machine.ts';
import { Autosave } from './autosave.ts';
import {
  blankDocument,
  exerciseSheets,
  newFileSheet,
  onDiskKey,
  restoredFiles,
  scratchpad,
  titleOf,
  usualLanguage,
  type FileSheet,
  type Scratchpad,
  type Sheet,
} from './sheet.ts';
import { Store } from './store.ts';

export interface Notice {
  readonly tone: 'news' | 'warning';
  readonly message: string;
}

export interface DeskState {
  readonly current: Sheet;
  /** The scratchpad that was used last. */
  readonly scratchpad: Scratchpad;
  readonly files: readonly FileSheet[];
  readonly work: Progress['work'];
  readonly notices: readonly Notice[];
}

const nothing: Work = { text: '', status: 'unfinished' };

/** All the student's sheets: which is on top, what is written on each, and where it is kept. */
export class Desk {
  readonly state: Store<DeskState>;
  readonly autosave: Autosave;
  /** A sheet keeps its actor when it is put aside, and so its history and any edit under way. */
  readonly #actors = new Map<string, StepActor>();
  /** Where an exercise or a scratchpad was last saved to. */
  readonly #copies = new Map<string, FileRef>();

  constructor(
    readonly host: Host,
    readonly library: Library,
    { work, current: key, notices }: Progress,
  ) {
    const files = restoredFiles(work);
    const pads = library.languages.map(({ id }) => scratchpad(id));
    const sheets = [...exerciseSheets(library), ...pads, ...files];
    const current = sheets.find((sheet) => sheet.key === key) ?? sheets[0];
    if (!current) throw new Error('No language could be loaded.');
    this.autosave = new Autosave(host.service);
    this.state = new Store<DeskState>({
      current,
      scratchpad: current.kind === 'scratchpad' ? current : scratchpad(usualLanguage(library)),
      files,
      work,
      notices: notices.map((message) => ({ tone: 'warning', message })),
    });
  }

  actorOf(sheet: Sheet): StepActor {
    return this.#actors.get(sheet.key) ?? this.#start(sheet);
  }

  show(sheet: Sheet): void {
    const { current } = this.state.get();
    if (current.key !== sheet.key) this.#actors.get(current.key)?.send({ type: 'cancel' });
    this.state.update({
      current: sheet,
      ...(sheet.kind === 'scratchpad' && { scratchpad: sheet }),
    });
    this.autosave.keepCurrent(sheet.key);
  }

  async open(): Promise<void> {
    try {
      const file = await this.host.openFile();
      if (file) this.receive(file);
    } catch (error) {
      this.#tell('warning', messageOf(error));
    }
  }

  /** A file that is open already keeps its sheet, unless that would cost it unsaved changes. */
  receive({ handle, name, text }: OpenedFile): void {
    const file = { handle, name, text };
    const { files } = this.state.get();
    const same = files.find((sheet) =>
      this.isUnsaved(sheet)
        ? sheet.file.handle === handle && sheet.file.text === text
        : sheet.file.handle === handle || (sheet.file.name === name && sheet.file.text === text),
    );
    const sheet = same ? { ...same, file } : newFileSheet(file, files);
    if (!same) this.#keep(sheet.key, { ...nothing, text });
    else if (same.file.text !== text) this.actorOf(same).send({ type: 'replace', text });
    this.#file(sheet);
    this.show(sheet);
  }

  /** Resolves to whether the sheet was written. */
  async save(sheet: Sheet, where: 'in-place' | 'ask'): Promise<boolean> {
    const { text } = this.actorOf(sheet).getSnapshot().context.document;
    const known = sheet.kind === 'file' ? sheet.file : this.#copies.get(sheet.key);
    const name = known?.name ?? `${titleOf(sheet).replace(/[^\p{L}\p{N}]+/gu, '-')}.proof`;
    const target = known?.handle && where === 'in-place' ? { handle: known.handle, name } : null;
    try {
      const file = await this.host.saveFile({ file: target, name, text });
      if (!file) return false;
      if (sheet.kind !== 'file') this.#copies.set(sheet.key, file);
      else if (this.#actors.has(sheet.key)) this.#file({ ...sheet, file: { ...file, text } });
      this.#tell('news', `Saved as ${file.name}.`);
      return true;
    } catch (error) {
      this.#tell('warning', messageOf(error));
      return false;
    }
  }

  isUnsaved({ key, file }: FileSheet): boolean {
    return this.state.get().work[key]?.text !== file.text;
  }

  close({ key }: FileSheet): void {
    const { current, files, scratchpad } = this.state.get();
    const others = files.filter((sheet) => sheet.key !== key);
    if (current.key === key) this.show(others.at(-1) ?? scratchpad);
    this.#actors.get(key)?.stop();
    this.#actors.delete(key);
    this.state.update({ files: others });
    this.#keep(key, nothing);
    this.#keep(onDiskKey(key), nothing);
  }

  dismiss(notice: Notice): void {
    this.state.update({ notices: this.state.get().notices.filter((other) => other !== notice) });
  }

  #start(sheet: Sheet): StepActor {
    const blank = blankDocument(sheet, this.library);
    const saved = this.state.get().work[sheet.key] ?? { ...nothing, text: blank.text };
    const document = { ...blank, text: saved.text };
    const actor = createActor(stepMachine, { input: { service: this.host.service, document } });
    let last = saved;
    actor.subscribe(({ context }) => {
      const { text } = context.document;
      const unchecked = text === last.text ? last.status : 'unfinished';
      const status = currentView(context)?.status ?? unchecked;
      if (text !== last.text || status !== last.status) {
        this.#keep(sheet.key, (last = { text, status }));
      }
    });
    this.#actors.set(sheet.key, actor);
    return actor.start();
  }

  #file(sheet: FileSheet): void {
    const { files, current } = this.state.get();
    const place = files.findIndex(({ key }) => key === sheet.key);
    this.state.update({
      files: place < 0 ? [...files, sheet] : files.with(place, sheet),
      current: current.key === sheet.key ? sheet : current,
    });
    this.#keep(onDiskKey(sheet.key), { ...nothing, text: JSON.stringify(sheet.file) });
  }

  #keep(key: string, work: Work): void {
    this.state.update({ work: { ...this.state.get().work, [key]: work } });
    this.autosave.keep(key, work);
  }

  #tell(tone: Notice['tone'], message: string): void {
    const others = this.state.get().notices.filter((notice) => notice.message !== message);
    this.state.update({ notices: [...others, { tone, message }] });
  }
}
