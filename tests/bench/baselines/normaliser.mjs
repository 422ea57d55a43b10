// A normal-order normaliser for the λ-calculus alone, on named terms that cache their free
// variables. Usage: node normaliser.mjs FILE
import { readFileSync } from 'node:fs';

const [VARIABLE, LAMBDA, APPLY] = [0, 1, 2];

const variable = (name) => ({ kind: VARIABLE, name, left: null, right: null, free: [name] });

function lambda(name, body) {
  const free = body.free.includes(name) ? body.free.filter((one) => one !== name) : body.free;
  return { kind: LAMBDA, name, left: body, right: null, free };
}

function apply(left, right) {
  let { free } = left;
  if (free.length === 0) free = right.free;
  else for (const name of right.free) if (!free.includes(name)) free = [...free, name];
  return { kind: APPLY, name: '', left, right, free };
}

function replace(term, name, by) {
  if (!term.free.includes(name)) return term;
  if (term.kind === VARIABLE) return by;
  if (term.kind === APPLY)
    return apply(replace(term.left, name, by), replace(term.right, name, by));
  if (!by.free.includes(term.name)) return lambda(term.name, replace(term.left, name, by));
  let fresh = term.name;
  while (by.free.includes(fresh) || term.left.free.includes(fresh)) fresh += "'";
  return lambda(fresh, replace(replace(term.left, term.name, variable(fresh)), name, by));
}

let steps = 0;

function weakHead(start) {
  for (let term = start; ; steps++) {
    if (term.kind !== APPLY) return term;
    const head = weakHead(term.left);
    if (head.kind !== LAMBDA) return apply(head, term.right);
    term = replace(head.left, head.name, term.right);
  }
}

function normal(start) {
  const term = weakHead(start);
  if (term.kind === LAMBDA) return lambda(term.name, normal(term.left));
  return term.kind === APPLY ? apply(normal(term.left), normal(term.right)) : term;
}

/** Reads as far as the next closing bracket. The tokens are last first. */
function read(tokens) {
  let term;
  while (tokens.length > 0 && tokens.at(-1) !== ')') {
    const token = tokens.pop();
    const next = /[\\λ]/.test(token)
      ? lambda(tokens.pop(), read(tokens))
      : token === '('
        ? read(tokens)
        : variable(token);
    if (token === '(') tokens.pop();
    term = term ? apply(term, next) : next;
  }
  return term;
}

const term = read(
  readFileSync(process.argv[2], 'utf8')
    .match(/[\\λ()]|[\w']+/g)
    .reverse(),
);
const start = performance.now();
normal(term);
console.log(JSON.stringify({ seconds: (performance.now() - start) / 1000, steps }));
