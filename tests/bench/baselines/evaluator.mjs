// An evaluator for TFL alone, which builds the derivation as it goes. It takes closed programs, so
// it never renames. Usage: node evaluator.mjs PROGRAM, with the program as JSON.
const [NUMBER, BOOLEAN, VARIABLE, LAMBDA, APPLY, IF, EQUAL, ADD, SUBTRACT] = Array(9).keys();
const KINDS = { app: APPLY, if: IF, eq: EQUAL, add: ADD, sub: SUBTRACT };

const term = (kind, datum, first = null, second = null, third = null) => ({
  kind,
  datum,
  first,
  second,
  third,
});
const [TRUE, FALSE] = [term(BOOLEAN, true), term(BOOLEAN, false)];

function read(data) {
  if (!Array.isArray(data)) return term(typeof data === 'number' ? NUMBER : VARIABLE, data);
  const [head, ...parts] = data;
  return head === 'lam'
    ? term(LAMBDA, parts[0], read(parts[1]))
    : term(KINDS[head], null, ...parts.map(read));
}

function replace(within, name, value) {
  const { kind, datum } = within;
  if (kind === VARIABLE) return datum === name ? value : within;
  if (kind < VARIABLE || (kind === LAMBDA && datum === name)) return within;
  const first = replace(within.first, name, value);
  const second = within.second && replace(within.second, name, value);
  const third = within.third && replace(within.third, name, value);
  const same = first === within.first && second === within.second && third === within.third;
  return same ? within : term(kind, datum, first, second, third);
}

const inference = (subject, value, first = null, second = null, third = null) => ({
  subject,
  value,
  first,
  second,
  third,
});

function expect(kind, derivation) {
  if (derivation.value.kind !== kind) throw new Error('The program is stuck.');
  return derivation;
}

function derive(subject) {
  switch (subject.kind) {
    case VARIABLE:
      throw new Error('The program is not closed.');
    case APPLY: {
      const callee = expect(LAMBDA, derive(subject.first));
      const argument = derive(subject.second);
      const body = derive(replace(callee.value.first, callee.value.datum, argument.value));
      return inference(subject, body.value, callee, argument, body);
    }
    case IF: {
      const test = expect(BOOLEAN, derive(subject.first));
      const branch = derive(test.value.datum ? subject.second : subject.third);
      return inference(subject, branch.value, test, branch);
    }
    case EQUAL:
    case ADD:
    case SUBTRACT: {
      const left = expect(NUMBER, derive(subject.first));
      const right = expect(NUMBER, derive(subject.second));
      return inference(
        subject,
        operate(subject.kind, left.value.datum, right.value.datum),
        left,
        right,
      );
    }
    default:
      return inference(subject, subject);
  }
}

function operate(kind, left, right) {
  if (kind === EQUAL) return left === right ? TRUE : FALSE;
  return term(NUMBER, kind === ADD ? left + right : left - right);
}

const size = (root) => (root ? 1 + size(root.first) + size(root.second) + size(root.third) : 0);

const program = read(JSON.parse(process.argv[2]));
const start = performance.now();
const derivation = derive(program);
const seconds = (performance.now() - start) / 1000;
console.log(
  JSON.stringify({ seconds, result: derivation.value.datum, inferences: size(derivation) }),
);
