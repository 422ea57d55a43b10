// The seed and the length of a run, and texts that are nearly right.
import fc from 'fast-check';
import { SEEDED } from '../engine/terms.ts';

const seed = Number(process.env.FUZZ_SEED ?? SEEDED.seed);
const scale = Number(process.env.FUZZ_SCALE ?? 1);

/** Tries cases, and gives the set of the outcomes that `probe` reports. */
export function fuzz<Case, Outcome>(
  cases: fc.Arbitrary<Case>,
  runs: number,
  probe: (one: Case) => Outcome,
): Set<Outcome> {
  const outcomes = new Set<Outcome>();
  fc.assert(
    fc.property(cases, (one) => void outcomes.add(probe(one))),
    { seed, numRuns: runs * scale },
  );
  return outcomes;
}

const STRANGERS = [
  ...['', '', '?', '?', ' ', '\n', '\r', '\t', '\0', '\ud800', '😀', '__proto__', '0', '-1'],
  ...['(', ')', '[', ']', '{', '}', ';', ',', ':', '"', "'", '`', '…', '$a', '//', '*', '&a'],
];

type Change = (tokens: string[]) => string[];

/** A text with a few of its tokens or lines dropped, replaced, moved or repeated. */
export function mangled(text: string): fc.Arbitrary<string> {
  const all = text.match(/[\p{L}\d]+|\n| +|./gsu) ?? [''];
  const place = fc.noBias(fc.nat(all.length - 1));
  const own = place.map((at) => all[at]!);
  const token = fc.oneof(fc.constantFrom(...STRANGERS), own);
  const run = fc.integer({ min: 1, max: 25 });
  const akin = (left: string, right: string) =>
    [/\d/, /\p{L}/u].every((kind) => kind.test(left) === kind.test(right));
  const change: fc.Arbitrary<Change> = fc.oneof(
    fc.tuple(place, token).map(splice(([at, one]) => [at, 1, one])),
    fc.tuple(place, token).map(splice(([at, one]) => [at, 0, one])),
    fc.tuple(place, run).map(splice(([at, length]) => [at, length])),
    fc
      .tuple(place, place, run)
      .map(splice(([at, from, length]) => [at, 0, ...all.slice(from, from + length)])),
    // A word for a word mostly still parses, and so gets as far as the kernel.
    {
      weight: 4,
      arbitrary: fc.tuple(place, place).map(
        splice(([at, from]) => {
          const word = (one: string, index: number) => index >= at && /[\p{L}\d]/u.test(one);
          const old = Math.max(0, all.findIndex(word));
          return [old, 1, all.slice(from).find((one) => akin(one, all[old]!)) ?? '?'];
        }),
      ),
    },
  );
  return fc
    .array(change, { minLength: 1, maxLength: 3 })
    .map((changes) => changes.reduce((tokens, next) => next(tokens), all).join(''));
}

function splice<Drawn>(words: (drawn: Drawn) => [number, number, ...string[]]) {
  return (drawn: Drawn): Change =>
    (tokens) =>
      tokens.toSpliced(...words(drawn));
}

/** One of some samples, with its text mangled. */
export const mangledFrom = <Sample extends { text: string }>(
  samples: readonly Sample[],
): fc.Arbitrary<Sample> =>
  fc
    .noBias(fc.constantFrom(...samples))
    .chain((sample) => mangled(sample.text).map((text) => ({ ...sample, text })));
