import { useId, useState, type ReactNode } from 'react';
import type { PackEntry } from '../../shared/packs.ts';
import type { Desk } from '../desk/desk.ts';
import { likelyStudent, seedOf, signed, studentOf } from '../desk/student.ts';
import { counted } from '../feedback/summary.ts';
import { Dialog } from '../window/Dialog.tsx';
import { personalAnswers } from './answers.ts';
import { StudentFields } from './StudentFields.tsx';

export function StudentDialog({
  desk,
  pack,
  onClose,
}: {
  desk: Desk;
  pack: PackEntry;
  onClose: () => void;
}): ReactNode {
  const { work } = desk.state.get();
  const [student, setStudent] = useState(likelyStudent(pack.id, work));
  const form = useId();
  const old = studentOf(pack.id, work);
  const displaced = seedOf(student) === seedOf(old) ? 0 : personalAnswers(pack, work);
  return (
    <Dialog
      title="Your name and id"
      onClose={onClose}
      buttons={
        <>
          <button className="outlined">Cancel</button>
          <button className="primary" form={form}>
            {displaced > 0 ? 'Change my exercises' : 'Save'}
          </button>
        </>
      }
    >
      <form
        id={form}
        className="telling"
        onSubmit={(event) => {
          event.preventDefault();
          desk.revise(signed(pack.id, student));
        }}
      >
        <StudentFields student={student} onChange={setStudent} />
        <p role="status">
          {displaced > 0
            ? `You have answered ${counted(displaced, 'exercise')} made for ${old.id}. Another id gets other exercises. Your answers are kept under “Earlier answers”, and come back if the id does.`
            : 'They go into the file that you hand in, and nowhere else.'}
        </p>
      </form>
    </Dialog>
  );
}
