import type { ReactNode } from 'react';
import { Dialog } from './Dialog.tsx';
import { CONTROL } from './keys.ts';

const groups: Record<string, [keys: string, meaning: string][]> = {
  'In the tree': [
    ['Arrows', 'Move between steps'],
    ['Home', 'Go to the root'],
    ['a…z Enter', 'Apply a rule by name'],
    ['Enter', 'Edit the judgment'],
    ['Del', 'Clear the step'],
  ],
  'In a chain': [
    ['Enter', 'Write the next line'],
    ['Tab Arrows', 'Pick the redex'],
    ['F2', 'Edit the line'],
    ['/', 'Name the line’s rule'],
    ['→ ←', 'Open or close the step'],
  ],
  'In the scratchpad and files': [
    ['+', 'Start a new proof'],
    ['PgUp PgDn', 'Move between proofs'],
    [`${CONTROL}+Enter`, 'Derive the step'],
    ['Esc', 'Cancel the search'],
    ['Shift+Del', 'Remove the step'],
  ],
  'While typing': [
    ['Enter', 'Keep the judgment'],
    ['Esc', 'Leave it as it was'],
    ['Tab', 'Go to the next ?'],
    ['Ctrl+Space', 'Suggest a rule or symbol'],
    ['F8', 'Next problem in the text'],
  ],
  Anywhere: [
    [`${CONTROL}+E`, 'Drawing or text'],
    [`${CONTROL}+Z`, 'Undo; with Shift, redo'],
    [`${CONTROL}+L`, 'Go to the library'],
    [`${CONTROL}+K`, 'Check work, on request'],
    [`${CONTROL}+O`, 'Open a file'],
    [`${CONTROL}+S`, 'Save; with Shift, save as'],
    [`${CONTROL}+I`, 'See the step’s terms'],
  ],
};

export function KeysDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keys" onClose={onClose} buttons={<button className="primary">Close</button>}>
      <div className="key-groups">
        {Object.entries(groups).map(([title, rows]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {rows.map(([keys, meaning]) => (
                <div key={meaning}>
                  <dt>{meaning}</dt>
                  <dd>
                    {keys.split(' ').map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
