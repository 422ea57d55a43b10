import { ArrowLeft, Keyboard, LibraryBig, Network, PencilLine, Play, Search } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { tipOf } from '../commands/chords.ts';
import { perform } from '../commands/offers.ts';
import type { Autosave } from '../desk/autosave.ts';
import type { Desk, DeskState } from '../desk/desk.ts';
import { hall, isProof, OWN_KINDS, ownSheet, titleOf } from '../desk/sheet.ts';
import { openFile } from '../library/arrivals.ts';
import { Files } from './Files.tsx';
import { Pack } from './Pack.tsx';
import './contents.css';

const icons = { scratchpad: <PencilLine />, terms: <Network />, programs: <Play /> };

interface Props {
  readonly desk: Desk;
  readonly state: DeskState;
}

/** The left-hand column: everything that there is to work on. */
export function Contents({ desk, state }: Props): ReactNode {
  const { current, draft } = state;
  const pack = 'pack' in current ? current.pack : state.pack;
  const saving = (where: 'in-place' | 'ask') =>
    isProof(current) ? { onClick: () => void desk.save(current, where) } : { disabled: true };
  return (
    <nav className="table-of-contents" aria-label="Contents">
      <Wordmark />
      {draft && pack?.origin === 'draft' ? (
        <button className="entry way-out" onClick={() => desk.show(draft)}>
          <ArrowLeft /> Back to the draft
        </button>
      ) : (
        <button
          className="entry way-out"
          aria-current={current.kind === 'hall'}
          onClick={() => desk.show(hall('library'))}
        >
          <LibraryBig /> Library
        </button>
      )}
      {pack ? <Pack {...{ desk, state, pack }} /> : <div className="entries" />}
      <div className="own-work">
        <h2>Your own</h2>
        <ul>
          {OWN_KINDS.map((kind) => {
            const sheet = ownSheet(kind, state.language);
            return (
              <li key={kind}>
                <button
                  className="entry"
                  aria-current={current.kind === kind}
                  onClick={() => desk.show(sheet)}
                >
                  {icons[kind]} {titleOf(sheet)}
                </button>
              </li>
            );
          })}
          <Files desk={desk} state={state} />
        </ul>
        <div className="file-actions">
          <button onClick={() => void openFile(desk)}>Open…</button>
          <button {...saving('in-place')}>Save</button>
          <button {...saving('ask')}>Save as…</button>
        </div>
      </div>
      <footer>
        <button
          className="icon"
          aria-label="Commands"
          title={tipOf('palette')}
          onClick={() => perform('palette')}
        >
          <Search />
        </button>
        <button
          className="icon"
          aria-label="Keys"
          title={tipOf('keys')}
          onClick={() => perform('keys')}
        >
          <Keyboard />
        </button>
        <AutosaveNote autosave={desk.autosave} />
      </footer>
    </nav>
  );
}

export function Wordmark(): ReactNode {
  return (
    <p className="wordmark">
      Bigstep <span aria-hidden>⇓</span>
    </p>
  );
}

export function AutosaveNote({ autosave }: { autosave: Autosave }): ReactNode {
  const { saving, failure } = useSyncExternalStore(autosave.status.subscribe, autosave.status.get);
  return <span className="aside">{failure ? 'Not saved' : saving ? 'Saving…' : 'Autosaved'}</span>;
}
