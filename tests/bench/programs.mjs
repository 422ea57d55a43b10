// The workloads. A TFL program is a nested array, which each peer is given in its own notation.

const lambda = (names, body) => names.split(' ').reduceRight((inner, x) => ['lam', x, inner], body);
const apply = (...terms) => terms.reduce((left, right) => ['app', left, right]);

const half = lambda('x', apply('f', lambda('y', apply('x', 'x', 'y'))));
const Z = lambda('f', apply(half, half));
const recursive = (names, body, ...first) => apply(Z, lambda(`f ${names}`, body), ...first);
const ifIs = (name, number, then, otherwise) => ['if', ['eq', name, number], then, otherwise];
const less = (name, number) => ['sub', name, number];

/** Most of its calls are repeats. */
export const fib = (n) =>
  recursive(
    'm',
    ifIs('m', 0, 0, ifIs('m', 1, 1, ['add', apply('f', less('m', 1)), apply('f', less('m', 2))])),
    n,
  );

/** The sum of the numbers at the leaves of a binary tree. No two calls are alike. */
export function leaves(depth) {
  const below = (number) => apply('f', less('d', 1), number);
  const twice = ['add', 'k', 'k'];
  return recursive(
    'd k',
    ifIs('d', 0, 'k', ['add', below(twice), below(['add', twice, 1])]),
    depth,
    1,
  );
}

/** A recursion `n` calls deep. */
export const sumTo = (n) =>
  recursive('m', ifIs('m', 0, 0, ['add', 'm', apply('f', less('m', 1))]), n);

/** A sum of `n` different numbers, in brackets that keep it shallow. */
export function balancedSum(n, from = 0) {
  const left = n >> 1;
  return n === 1 ? from : ['add', balancedSum(left, from), balancedSum(n - left, from + left)];
}

const TFL = {
  lam: (x, body) => `λ${x}. ${body}`,
  app: (left, right) => `${left} ${right}`,
  if: (test, then, otherwise) => `if ${test} then ${then} else ${otherwise}`,
  eq: (left, right) => `${left} = ${right}`,
  add: (left, right) => `${left} + ${right}`,
  sub: (left, right) => `${left} - ${right}`,
};

const printer = (node) =>
  function print(term) {
    return Array.isArray(term) ? node(term[0], term.slice(1).map(print)) : String(term);
  };

export const asTfl = printer((head, parts) => `(${TFL[head](...parts)})`);
export const asProlog = printer((head, parts) => `${head}(${parts.join(',')})`);
export const asRacket = printer((head, parts) => `(${head} ${parts.join(' ')})`);

/** The same two recursions, in the language of CoPL's EvalML3. */
export const ML = {
  fib: (n) => `let rec fib = fun n -> if n < 3 then 1 else fib (n - 1) + fib (n - 2) in fib ${n}`,
  leaves: (limit) =>
    `let rec f = fun k -> if k < ${limit} then f (k + k) + f (k + k + 1) else k in f 1`,
};

/** Counts down from 2ⁿ in Scott numerals, with a fixed-point combinator for each loop. */
export function scottCountdown(n) {
  const definitions = {
    zero: 'λz. λs. z',
    succ: 'λn. λz. λs. s n',
    fix: 'λg. (λx. g (x x)) (λx. g (x x))',
    double: 'fix (λd. λn. n zero (λm. succ (succ (d m))))',
    even: 'fix (λe. λn. n (λa. λb. a) (λm. m (λa. λb. b) e))',
  };
  const body = `even ${'(double '.repeat(n)}(succ zero)${')'.repeat(n)}`;
  return Object.entries(definitions).reduceRight(
    (rest, [name, term]) => `(λ${name}. ${rest}) (${term})`,
    body,
  );
}
