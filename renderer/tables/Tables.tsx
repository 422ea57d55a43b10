import type { ReactNode } from 'react';
import type { RowView, TableView } from '../../shared/tables.ts';
import { Typeset } from '../math/Typeset.tsx';
import './tables.css';

/** Environments and stores. One that is both given and given back is told apart by a word. */
export function Tables({ tables }: { tables: readonly TableView[] }): ReactNode {
  if (tables.length === 0) return null;
  const hasBothSides = tables.some(({ side }) => side !== tables[0]?.side);
  return (
    <div className="tables">
      {tables.map(({ label, side, rows }, index) => (
        <figure key={index} aria-label={hasBothSides ? `${label.text} ${side}` : label.text}>
          <figcaption>
            <Typeset formula={label} /> {hasBothSides && <span className="aside">{side}</span>}
          </figcaption>
          <Rows rows={rows} />
        </figure>
      ))}
    </div>
  );
}

/** A closure's own environment is drawn inside its row. */
export function Rows({ rows }: { rows: readonly RowView[] }): ReactNode {
  if (rows.length === 0) return <p className="rows aside">empty</p>;
  return (
    <ul className="rows wraps plain">
      {rows.map(({ key, value, environment, changed }, index) => (
        <li key={index} data-changed={changed}>
          {key && (
            <span className="key">
              <Typeset formula={key} />
            </span>
          )}
          <div className="held">
            <Typeset formula={value} />
            {changed && <span className="spoken">changed</span>}
            {environment && <Rows rows={environment} />}
          </div>
        </li>
      ))}
    </ul>
  );
}
