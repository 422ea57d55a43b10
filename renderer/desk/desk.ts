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
  nothing,
  onDiskKey,
  OWN_KINDS,
  ownSheet,
  restoredFiles,
  titleOf,
  usualLanguage,
  type FileSheet,
  type ProofSheet,
  type Sheet,
} from './sheet.ts';
import { Store } from './store.ts';

export interface Notice {
  readonly tone: 'news' | 'warning';
  readonly message: string;
}

export interface DeskState {
  readonly current: Sheet;
  /** The language of the student's own sheets: the one that they used last. */
  readonly language: string;
  readonly files: readonly FileSheet[];
  readonly work: Progress['work'];
  readonly notices: readonly Notice[];
}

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
    const own = library.languages.flatMap(({ id }) => OWN_KINDS.map((kind) => ownSheet(kind, id)));
    const sheets = [...exerciseSheets(library), ...own, ...files];
    const current = sheets.find((sheet) => sheet.key === key) ?? sheets[0];
    if (!current) throw new Error('No language could be loaded.');
    this.autosave = new Autosave(host.service);
    this.state = new Store<DeskState>({
      current,
      language: 'language' in current ? current.language : usualLanguage(library),
      files,
      work,
      notices: notices.map((message) => ({ tone: 'warning', message })),
    });
  }

  actorOf(sheet: ProofSheet): StepActor {
    return this.#actors.get(sheet.key) ?? this.#start(sheet);
  }

  show(sheet: Sheet): void {
    const { current } = this.state.get();
    if (current.key !== sheet.key) this.#actors.get(current.key)?.send({ type: 'cancel' });
    this.state.update({
      current: sheet,
      ...('language' in sheet && { language: sheet.language }),
    });
    this.autosave.keepCurrent(sheet.key);
  }

  /** The first exercise after this one that is not proved, going round to those that were skipped. */
  exerciseAfter(sheet: Sheet): Sheet | null {
    const all = exerciseSheets(this.library);
    const place = all.findIndex(({ key }) => key === sheet.key);
    const others = place < 0 ? [] : [...all.slice(place + 1), ...all.slice(0, place)];
    return others.find(({ key }) => this.state.get().work[key]?.status !== 'proved') ?? null;
  }

  keep(key: string, work: Work): void {
    this.state.update({ work: { ...this.state.get().work, [key]: work } });
    this.autosave.keep(key, work);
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
    if (!same) this.keep(sheet.key, { ...nothing, text });
    else if (same.file.text !== text) this.actorOf(same).send({ type: 'replace', text });
    this.#file(sheet);
    this.show(sheet);
  }

  /** Resolves to whether the sheet was written. */
  async save(sheet: ProofSheet, where: 'in-place' | 'ask'): Promise<boolean> {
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
    const { current, files, language } = this.state.get();
    const others = files.filter((sheet) => sheet.key !== key);
    if (current.key === key) this.show(others.at(-1) ?? ownSheet('scratchpad', language));
    this.#actors.get(key)?.stop();
    this.#actors.delete(key);
    this.state.update({ files: others });
    this.keep(key, nothing);
    this.keep(onDiskKey(key), nothing);
  }

  dismiss(notice: Notice): void {
    this.state.update({ notices: this.state.get().notices.filter((other) => other !== notice) });
  }

  #start(sheet: ProofSheet): StepActor {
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
        this.keep(sheet.key, (last = { text, status }));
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
    this.keep(onDiskKey(sheet.key), { ...nothing, text: JSON.stringify(sheet.file) });
  }

  #tell(tone: Notice['tone'], message: string): void {
    const others = this.state.get().notices.filter((notice) => notice.message !== message);
    this.state.update({ notices: [...others, { tone, message }] });
  }
}
