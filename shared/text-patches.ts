// A long text from one keystroke to the next. JavaScript joins a string that was put together from
// pieces as soon as anything looks into it, and copying megabytes takes a frame or two. So the
// pieces of the last patched text are kept, and what follows a keystroke looks into those.

/** Keeps the first `head` and the last `tail` characters, and puts `middle` between them. */
export interface TextPatch {
  readonly head: number;
  readonly middle: string;
  readonly tail: number;
}

/** A text in more pieces than this is joined. */
const MOST_PIECES = 100;
/** Pieces that are this short together become one, so that typing in one place adds none. */
const SHORT_PIECE = 256;

interface Version {
  readonly text: string;
  readonly pieces: readonly string[];
}

const whole = (text: string): Version => ({ text, pieces: [text] });

let latest = { before: whole(''), after: whole(''), patch: { head: 0, middle: '', tail: 0 } };

/** Strings that make up a text when they are joined. */
export function piecesOf(text: string): readonly string[] {
  const { before, after } = latest;
  return text === after.text ? after.pieces : text === before.text ? before.pieces : [text];
}

function piecesBetween(pieces: readonly string[], start: number, end: number): string[] {
  const between: string[] = [];
  for (const piece of pieces) {
    if (start < piece.length && end > 0) between.push(piece.slice(Math.max(0, start), end));
    start -= piece.length;
    end -= piece.length;
  }
  return between;
}

/** Unlike `join`, this copies nothing. */
const joined = (pieces: readonly string[]) => pieces.reduce((sum, piece) => sum + piece, '');

/** Like `slice`, but that it leaves the text in pieces. A negative start counts as 0. */
export function excerpt(text: string, start: number, end = text.length): string {
  return joined(piecesBetween(piecesOf(text), start, end));
}

/** Like `===`, but that it first looks where the last patch fell. */
export function isSameText(text: string, other: string): boolean {
  if (text.length !== other.length) return false;
  const [start, end] = [latest.patch.head, latest.patch.head + latest.patch.middle.length + 1];
  if (text !== latest.after.text) return text === other;
  return excerpt(text, start, end) === other.slice(start, end) && text === other;
}

export function patchedText(before: string, patch: TextPatch): string {
  const { head, middle, tail } = patch;
  // Ends that overlap would misplace the change for whoever asks next.
  if (head + tail > before.length)
    return before.slice(0, head) + middle + before.slice(Math.max(0, before.length - tail));
  if (middle === '' && head + tail === before.length) return before;
  const known = piecesOf(before);
  const old = known.length > MOST_PIECES ? [before] : known;
  const pieces: string[] = [];
  for (const piece of [
    ...piecesBetween(old, 0, head),
    middle,
    ...piecesBetween(old, before.length - tail, before.length),
  ]) {
    const last = pieces.at(-1);
    if (last === undefined || last.length + piece.length > SHORT_PIECE) pieces.push(piece);
    else pieces[pieces.length - 1] = last + piece;
  }
  const text = joined(pieces);
  latest = { before: { text: before, pieces: old }, after: { text, pieces }, patch };
  return text;
}

/** Several layers ask about the same two texts, so the last answer is kept. */
export function textPatch(before: string, after: string): TextPatch {
  if (before === after) return { head: before.length, middle: '', tail: 0 };
  if (after !== latest.after.text || before !== latest.before.text)
    latest = {
      before: whole(before),
      after: { text: after, pieces: piecesOf(after) },
      patch: difference(before, after),
    };
  return latest.patch;
}

/** Works the patch out afresh, and leaves `after` in pieces. */
export function difference(before: string, after: string): TextPatch {
  const most = Math.min(before.length, after.length);
  const pieces = piecesOf(after);
  const agree = (start: number, end: number, offset = 0) =>
    before.slice(start, end) === joined(piecesBetween(pieces, start + offset, end + offset));
  const head = agreement(most, agree);
  const { length } = before;
  const tail = agreement(most - head, (from, to) =>
    agree(length - to, length - from, after.length - length),
  );
  return { head, middle: joined(piecesBetween(pieces, head, after.length - tail)), tail };
}

/** How far two texts agree. Comparing slices is many times quicker than comparing characters. */
function agreement(most: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let stride = 16_384; stride >= 1; stride /= 4)
    while (length + stride <= most && agree(length, length + stride)) length += stride;
  return length;
}
