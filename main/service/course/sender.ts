// Who handed a file in, as far as its path tells. Canvas and Moodle name downloads after the sender.

export interface Sender {
  readonly site: 'canvas' | 'canvas-anonymous' | 'moodle';
  /** Empty if the site hides it. */
  readonly name: string;
  /** Canvas's user id, or Moodle's participant number. */
  readonly id: string;
  readonly late: boolean;
}

const ANONYMOUS = /^(LATE_)?anon_([A-Za-z\d]+)_\d+_/;
// The end of a file's name is the student's to choose, so the earliest match is the one to trust.
const NAMED = /^(.*?)(_LATE)?_(\d+)_(?:(assignsubmission)_|\d+_|(?:text|link)\.html$)/;

export function senderOf(path: string): Sender | undefined {
  const folders = path.split(/[/\\]/);
  const file = folders.pop() ?? '';
  return folders.map(senderIn).find((sender) => sender?.site === 'moodle') ?? senderIn(file);
}

function senderIn(part: string): Sender | undefined {
  const anonymous = ANONYMOUS.exec(part);
  if (anonymous)
    return { site: 'canvas-anonymous', name: '', id: anonymous[2] ?? '', late: !!anonymous[1] };
  const [, name = '', late, id, moodle] = NAMED.exec(part) ?? [];
  if (id === undefined) return undefined;
  if (!moodle) return { site: 'canvas', name, id, late: !!late };
  // Under anonymous marking, Moodle calls everyone this.
  return { site: 'moodle', name: name === 'Participant' ? '' : name, id, late: false };
}

const wordsOf = (name: string) =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/**
 * Whether two names may be one person's: in any order, with or without accents or a middle name.
 * `listed` may have its words run together.
 */
export function namesAgree(listed: string, written: string): boolean {
  const letters = wordsOf(listed).join('');
  const words = [...wordsOf(written)].sort((left, right) => right.length - left.length);
  return (
    words.every((word) => letters.includes(word)) ||
    words.reduce((rest, word) => rest.replace(word, ''), letters) === ''
  );
}
