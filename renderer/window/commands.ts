import type { Command } from '../../shared/host.ts';
import { saveSources } from '../author/drafting.ts';
import type { Desk } from '../desk/desk.ts';
import { hall, isProof } from '../desk/sheet.ts';
import { openFile } from '../library/arrivals.ts';

/** Does what a menu item, or its key, stands for. */
export function obey(desk: Desk, command: Command): void {
  const { current, pack } = desk.state.get();
  const proof = isProof(current) ? current : null;
  switch (command) {
    case 'open':
      return void openFile(desk);
    case 'library':
    case 'author':
    case 'grade':
      return desk.show(hall(command));
    case 'hand-in':
      if (proof) desk.actorOf(proof).send({ type: 'leave' });
      return desk.state.update({ handingIn: pack });
    case 'save':
    case 'save-as':
      if (current.kind === 'draft') void saveSources(desk, current.key);
      if (proof) void desk.save(proof, command === 'save' ? 'in-place' : 'ask');
      return;
    case 'undo':
    case 'redo':
      if (proof) desk.actorOf(proof).send({ type: command });
  }
}
