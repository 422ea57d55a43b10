// TFL once more, sharing no code with the engine: named terms, de Bruijn terms, and an evaluator.
import fc from 'fast-check';

export type Named =
  | ['var', string]
  | ['num', bigint]
  | ['bool', boolean]
  | ['lam', string, Named]
  | ['if', Named, Named, Named]
  | ['app' | '+' | '-' | '*' | '=', Named, Named];

/** With every bracket, so that it needs no precedence. */
export function written(term: Named): string {
  switch (term[0]) {
    case 'var':
    case 'bool':
      return String(term[1]);
    case 'num':
      return `(${term[1]})`;
    case 'lam':
      return `(λ${term[1]}. ${written(term[2])})`;
    case 'if':
      return `(if ${written(term[1])} then ${written(term[2])} else ${written(term[3])})`;
    default:
      return `(${written(term[1])} ${term[0] === 'app' ? '' : term[0]} ${written(term[2])})`;
  }
}

/** Bound variables are indices and free ones keep their names, so nothing is ever captured. */
export type Nameless = [string, ...(Nameless | string | number | bigint | boolean)[]];

const parts = (term: Named | Nameless) => term.slice(1) as never[];

export function nameless(term: Named, scope: string[] = []): Nameless {
  if (term[0] === 'var') return scope.includes(term[1]) ? ['index', scope.indexOf(term[1])] : term;
  if (term[0] === 'lam') return ['lam', nameless(term[2], [term[1], ...scope])];
  if (term[0] === 'num' || term[0] === 'bool') return term;
  return [term[0], ...parts(term).map((part) => nameless(part, scope))];
}

function mapLeaves(
  term: Nameless,
  leaf: (term: Nameless, depth: number) => Nameless,
  depth = 0,
): Nameless {
  if (!Array.isArray(term[1])) return leaf(term, depth);
  return [
    term[0],
    ...parts(term).map((part) => mapLeaves(part, leaf, depth + Number(term[0] === 'lam'))),
  ];
}

export const replaceFree = (term: Nameless, values: Map<string, Nameless>) =>
  mapLeaves(term, (leaf) => (leaf[0] === 'var' ? (values.get(leaf[1] as string) ?? leaf) : leaf));

export function freeNames(term: Nameless): string[] {
  const names = new Set<string>();
  mapLeaves(term, (leaf) => (leaf[0] === 'var' && names.add(leaf[1] as string), leaf));
  return [...names].sort();
}

/** Names every binder from a pool, skipping only a name that would capture. */
export function named(term: Nameless, pick: () => string, scope: string[] = []): Named {
  if (term[0] === 'index') return ['var', scope[term[1] as number]!];
  if (!Array.isArray(term[1])) return term as Named;
  if (term[0] !== 'lam')
    return [term[0], ...parts(term).map((part) => named(part, pick, scope))] as Named;
  const used = new Set(freeNames(term));
  mapLeaves(
    term,
    (leaf, depth) => (leaf[0] === 'index' && used.add(scope[(leaf[1] as number) - depth]!), leaf),
  );
  let name = pick();
  while (used.has(name)) name += "'";
  return ['lam', name, named(term[1], pick, [name, ...scope])];
}

class Stop extends Error {}

export function plainEvaluate(program: Nameless, fuel = 400) {
  let inferences = 0;
  const evaluate = (term: Nameless): Nameless => {
    if (++inferences > fuel) throw new Stop('fuel');
    const [kind] = term;
    const [a, b, c] = parts(term) as Nameless[];
    const of = (wanted: string, part: Nameless) => {
      const value = evaluate(part);
      if (value[0] !== wanted) throw new Stop('stuck');
      return value[1];
    };
    if (kind === 'var') throw new Stop('stuck');
    if (kind === 'num' || kind === 'bool' || kind === 'lam') return term;
    if (kind === 'if') return evaluate(of('bool', a!) ? b! : c!);
    if (kind === 'app') {
      const [body, argument] = [of('lam', a!) as Nameless, evaluate(b!)];
      return evaluate(
        mapLeaves(body, (leaf, depth) =>
          leaf[0] === 'index' && leaf[1] === depth ? argument : leaf,
        ),
      );
    }
    const [m, n] = [of('num', a!) as bigint, of('num', b!) as bigint];
    return kind === '='
      ? ['bool', m === n]
      : ['num', kind === '+' ? m + n : kind === '-' ? m - n : m * n];
  };
  try {
    return { status: 'value', value: evaluate(program), inferences };
  } catch (error) {
    if (error instanceof Stop) return { status: error.message };
    throw error;
  }
}

export const NAMES = ['x', 'y', "y'", "y''", 'y1'];
export const someName = fc.constantFrom(...NAMES);
const number = fc.bigInt(-2n, 3n).map((n): Named => ['num', n]);
const variable = someName.map((name): Named => ['var', name]);

/** Any term at all, rich in binders and in clashes of names. */
export const anyTerm = (depth = 4): fc.Arbitrary<Named> => {
  if (depth === 0) return fc.oneof(variable, variable, variable, number);
  const inner = anyTerm(depth - 1);
  return fc.oneof(
    { weight: 1, arbitrary: variable },
    { weight: 4, arbitrary: fc.tuple(fc.constant('lam'), someName, inner) },
    { weight: 3, arbitrary: fc.tuple(fc.constant('app'), inner, inner) },
    { weight: 2, arbitrary: fc.tuple(fc.constantFrom('+', '-', '*', '='), inner, inner) },
    {
      weight: 1,
      arbitrary: fc.tuple(fc.constant('if'), inner, fc.constant(['bool', true]), inner),
    },
  ) as fc.Arbitrary<Named>;
};

/** Programs that mostly have a value. Their functions may be open, so that capture threatens. */
export const anyProgram: fc.Arbitrary<Named> = fc.gen().map((g) => {
  const numeric = (depth: number, scope: string[]): Named => {
    const choice = g(fc.nat, depth === 0 ? 1 : 7);
    const inner = (names = scope) => numeric(depth - 1, names);
    const name = g(() => someName);
    if (choice === 0 && scope.length > 0) return ['var', g(fc.constantFrom, ...scope)];
    if (choice < 2) return g(() => number);
    if (choice < 4) return [g(fc.constantFrom, '+', '-', '*') as '+', inner(), inner()];
    if (choice === 4) return ['if', ['=', inner(), inner()], inner(), inner()];
    if (choice < 7) return ['app', ['lam', name, inner([name, ...scope])], inner()];
    return [
      'app',
      ['lam', 'f', ['app', ['var', 'f'], ['app', ['var', 'f'], inner()]]],
      ['lam', name, inner([name, ...scope])],
    ];
  };
  const open = (): Named => ['lam', g(() => someName), g(anyTerm, 2)];
  const kind = g(fc.nat, 5);
  return kind < 3
    ? numeric(3, [])
    : kind < 5
      ? ['app', ['lam', g(() => someName), open()], open()]
      : g(anyTerm, 3);
});
