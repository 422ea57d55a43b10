// Inputs that go past a limit. Each has the files to write, the words for `bigstep`, and the status
// that it must answer. The tests check the quick ones, and the benchmark checks and times them all.

const numbered = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');

const proof = (text, status = 'unreadable') => ({
  files: () => ({ 'a.proof': text() }),
  words: ['check', '--lang', 'tfl', 'a.proof'],
  status,
});

const program = (language, text, ...more) => ({
  files: () => ({}),
  words: ['eval', '--lang', language, ...more, text],
  status: 'limit',
});

const SMALL = `format 1
language small "Small"
n : integer
t ::= n | up(t) | both(t, t)
judgment t ⇓ n  (gives n)
`;

const rules = (text, status = 'limit') => ({
  files: () => ({ 'small.lang': SMALL + text }),
  words: ['derive', '--lang', 'small.lang', '1 ⇓ ?'],
  status,
});

const FIX = '(λf. (λx. f (λy. x x y)) (λx. f (λy. x x y)))';
const DOUBLING = `def $t0 = x;\n${numbered(60, (at) => `def $t${at + 1} = ($t${at} + $t${at});`)}`;

export const QUICK = {
  'substitutions that double a term': proof(
    () => `λx. ${'[x x/x]'.repeat(60)}x ⇓ λx. x by elam {}`,
  ),
  'a million brackets': proof(() => `${'('.repeat(1e6)}1${')'.repeat(1e6)} ⇓ 1`),
  'a million open braces': proof(() => `1 ⇓ 1 by enum ${'{'.repeat(1e6)}`),
  'a million closing braces': proof(() => '}'.repeat(1e6)),
  'a million binders': proof(() => `${'λx. '.repeat(1e6)}x ⇓ ?`),
  'a million lines that mean nothing': proof(() => '+ *\n'.repeat(1e6)),
  '20 MB of printable junk': proof(() =>
    Uint8Array.from({ length: 2e7 }, (_, at) => 32 + ((Math.imul(at, at ^ 0x9e3779b1) >>> 9) % 95)),
  ),
  'a numeral of 20 million digits': proof(() => `${'9'.repeat(2e7)} ⇓ ?`),
  'abbreviations that double a term': proof(
    () =>
      `${DOUBLING}\n${DOUBLING.replaceAll('$t', '$u').replace('= x', '= y')}\nλx. $t60 ⇓ λy. $u60 by elam {}`,
  ),
  'abbreviations in a cycle': proof(() => 'def $a = $b;\ndef $b = $a;\n$a ⇓ 1 by enum {}'),
  'a number that is squared for ever': program('tfl', `${FIX} (λf. λn. f (n * n)) 2`),
  'a term that doubles at each small step': program(
    'lambda',
    '(λx. λy. x x (y y)) (λx. λy. x x (y y)) z',
  ),
  'a rule that loops': rules('up(t) ⇓ n\n--- up\nt ⇓ n'),
  'rules that branch for ever': rules(
    'up(t) ⇓ n\n--- left\nt ⇓ n\n\nboth(t, t) ⇓ n\n--- right\nt ⇓ n',
  ),
  'a function that loops': rules(
    'define again(t) gives n\n  again(t) = again(both(t, t))\n\n--- call\nt ⇓ again(t)',
  ),
  'languages that extend each other': {
    files: () => ({
      'a.lang': 'format 1\nlanguage a "A"\nextends b',
      'b.lang': 'format 1\nlanguage b "B"\nextends a',
    }),
    words: ['derive', '--lang', 'a.lang', '1 ⇓ ?'],
    status: 'unreadable',
  },
  'a rule with 200,000 brackets': rules(`--- deep\n${'('.repeat(2e5)}t ⇓ 1`, 'unreadable'),
  'a language of 100,000 rules': rules(
    numbered(1e5, (at) => `--- r${at}\nup(${at}) ⇓ 1\n`),
    'unreadable',
  ),
  'a grammar whose empty phrases pile up': {
    files: () => ({
      'a.lang':
        'format 1\nlanguage a "A"\nx : name\ne ::= e e  (left)\n  > L | ok\nL ::= x1, …, xn\njudgment L |- e : e\n\n--- r\nL |- e : e',
    }),
    words: ['derive', '--lang', 'a.lang', '|- ok : ok'],
    status: 'unreadable',
  },
  'an Elsa term that grows': {
    files: () => ({ 'a.lc': String.raw`eval e : (\x -> x x x) (\x -> x x x) =*> y =~> z` }),
    words: ['check', 'a.lc'],
    status: 'unreadable',
  },
};

export const SLOW = {
  'a term of 60 MB': proof(() => `${'1 + '.repeat(15e6)}1 ⇓ ?`),
  '60 MB of open goals': proof(() => '1 ⇓ ?\n'.repeat(7.5e6)),
  'a million open small steps': {
    ...proof(() => '1 → ?\n'.repeat(1e6)),
    words: ['check', '--lang', 'fun-cbv', 'a.proof'],
  },
  'a file of 100 MB': proof(() => ' '.repeat(1e8)),
  '20 MB of binary junk': proof(() =>
    Uint8Array.from({ length: 2e7 }, (_, at) => Math.imul(at, at ^ 0x9e3779b1) >>> 17),
  ),
  'a thousand steps that each do': proof(() =>
    numbered(1000, (at) => `λx. ${'[x x/x]'.repeat(60)}x ⇓ ${at} by elam {}`),
  ),
  'a recursion with no end': program('tfl', `${FIX} (λf. λn. 1 + f (n + 1)) 0`),
  'a term that doubles at each big step': program(
    'tfl',
    `${FIX} (λf. λg. f (λx. g (g x))) (λx. x)`,
  ),
  'a term that grows at each small step': program('lambda', '(λx. x x x) (λx. x x x)'),
  'the steps of a term that grows': program('lambda', '(λx. x x x) (λx. x x x)', '--steps'),
  'a loop with no end': program('blocks', 'var x = 0; while 0 < 1 do x <- x + 1 done'),
  'a language of 12,000 rules': rules(
    numbered(12e3, (at) => `--- r${at}\nup(${at}) ⇓ 1\n`),
    'none',
  ),
};
