// A plain interpreter for the four `blocks` languages, and random programs for it. It shares nothing
// with the engine, so it can be the oracle for the rules.
import { chosen, type Choose } from './laws.ts';

type Value = bigint | boolean;
type Call = { kind: 'call'; name: string; operands: Expression[] };
type Assignment = { kind: 'assign'; name: string; value: Expression };
type Routine =
  | { kind: 'function'; name: string; parameters: string[]; body: Expression }
  | { kind: 'procedure'; name: string; parameters: string[]; body: Command[] };

type Expression =
  | { kind: 'constant'; value: Value }
  | { kind: 'name'; name: string }
  | { kind: 'not'; operand: Expression }
  | { kind: 'operator'; symbol: string; left: Expression; right: Expression }
  | Call
  | Assignment;

export type Command =
  | { kind: 'var'; name: string; value: Expression }
  | { kind: 'print'; value: Expression }
  | { kind: 'if'; test: Expression; yes: Command[]; no: Command[] }
  | { kind: 'while'; test: Expression; body: Command[] }
  | Routine
  | Call
  | Assignment;

export interface Dialect {
  readonly dynamic?: boolean;
  readonly effects?: boolean;
  readonly byReference?: boolean;
}

type Denotable = { location: number } | { routine: Routine; environment: Environment };
type Environment = Readonly<Record<string, Denotable>>;

class Halt extends Error {}
const MOST_CALLS = 100;

export function interpret(program: readonly Command[], dialect: Dialect) {
  const stack: Value[] = [];
  const output: string[] = [];
  let calls = 0;

  const stuck = (): never => {
    throw new Halt('stuck');
  };
  const number = (value: Value) => (typeof value === 'bigint' ? value : stuck());
  const truth = (value: Value) => (typeof value === 'boolean' ? value : stuck());
  const allocate = (value: Value) => ({ location: stack.push(value) - 1 });
  const locate = (found: Denotable | undefined) =>
    found && 'location' in found ? found.location : stuck();

  function operate(symbol: string, left: Value, right: Value): Value {
    if (symbol === '==') return left === right;
    if (symbol === 'and') return [truth(left), truth(right)].every(Boolean);
    if (symbol === 'or') return [truth(left), truth(right)].some(Boolean);
    const [a, b] = [number(left), number(right)];
    return { '+': a + b, '-': a - b, '*': a * b, '<': a < b, '>': a > b }[symbol]!;
  }

  function call({ name, operands }: Call, caller: Environment, wantsValue: boolean): Value {
    if (++calls > MOST_CALLS) throw new Halt('limit');
    const closure = caller[name];
    if (!closure || !('routine' in closure)) return stuck();
    const { routine } = closure;
    if (routine.parameters.length !== operands.length) stuck();
    if (wantsValue && routine.kind === 'procedure') stuck();
    const height = stack.length;
    const inner = { ...(dialect.dynamic ? caller : closure.environment) };
    operands.forEach((operand, at) => {
      inner[routine.parameters[at]!] =
        dialect.byReference && operand.kind === 'name'
          ? { location: locate(caller[operand.name]) }
          : allocate(evaluate(operand, caller));
    });
    let result: Value = false;
    if (routine.kind === 'function') result = evaluate(routine.body, inner);
    else block(routine.body, inner);
    stack.length = height;
    return result;
  }

  function evaluate(e: Expression, environment: Environment): Value {
    switch (e.kind) {
      case 'constant':
        return e.value;
      case 'name':
        return stack[locate(environment[e.name])]!;
      case 'not':
        return !truth(evaluate(e.operand, environment));
      case 'operator':
        return operate(e.symbol, evaluate(e.left, environment), evaluate(e.right, environment));
      case 'call':
        return call(e, environment, true);
      case 'assign':
        return (stack[locate(environment[e.name])] = evaluate(e.value, environment));
    }
  }

  function execute(environment: Environment, c: Command): Environment {
    switch (c.kind) {
      case 'var':
        return { ...environment, [c.name]: allocate(evaluate(c.value, environment)) };
      case 'function':
      case 'procedure':
        return { ...environment, [c.name]: { routine: c, environment } };
      case 'print':
        output.push(String(evaluate(c.value, environment)));
        break;
      case 'assign':
        evaluate(c, environment);
        break;
      case 'call':
        call(c, environment, false);
        break;
      case 'if':
        block(truth(evaluate(c.test, environment)) ? c.yes : c.no, environment);
        break;
      case 'while':
        while (truth(evaluate(c.test, environment))) block(c.body, environment);
    }
    return environment;
  }

  function block(commands: readonly Command[], environment: Environment): void {
    const height = stack.length;
    commands.reduce(execute, environment);
    stack.length = height;
  }

  try {
    program.reduce(execute, {});
    const store = Object.fromEntries(stack.map((value, at) => [`@${at}`, String(value)]));
    return { status: 'value', output, store };
  } catch (error) {
    if (error instanceof Halt) return { status: error.message };
    throw error;
  }
}

export const written = (commands: readonly Command[]): string => commands.map(text).join('; ');

function text(phrase: Command | Expression): string {
  const inner = (e: Expression) => `(${text(e)})`;
  switch (phrase.kind) {
    case 'constant':
      return String(phrase.value);
    case 'name':
      return phrase.name;
    case 'not':
      return `not ${inner(phrase.operand)}`;
    case 'operator':
      return `${inner(phrase.left)} ${phrase.symbol} ${inner(phrase.right)}`;
    case 'call':
      return `${phrase.name}(${phrase.operands.map(text).join(', ')})`;
    case 'assign':
      return `${phrase.name} <- ${text(phrase.value)}`;
    case 'var':
      return `var ${phrase.name} = ${text(phrase.value)}`;
    case 'print':
      return `print ${text(phrase.value)}`;
    case 'function':
      return `function ${phrase.name}(${phrase.parameters.join(', ')}) = ${text(phrase.body)}`;
    case 'procedure':
      return `procedure ${phrase.name}(${phrase.parameters.join(', ')}) = begin ${written(phrase.body)} end`;
    case 'if':
      return `if ${text(phrase.test)} then ${written(phrase.yes)} ${phrase.no.length > 0 ? `else ${written(phrase.no)} ` : ''}endif`;
    case 'while':
      return `while ${text(phrase.test)} do ${written(phrase.body)} done`;
  }
}

/** Programs that shadow a few names again and again. Most run, and now and then one has a fault. */
export const programsOf = (dialect: Dialect) => chosen((choose) => makeProgram(choose, dialect));

function makeProgram(choose: Choose, { effects }: Dialect): Command[] {
  const PARAMETERS: Record<string, string[]> = { f: ['x'], g: ['y', 'x'], p: ['y'] };
  const variable = () => choose(['x', 'y']);
  const named = (name: string): Expression => ({ kind: 'name', name });
  const constant = (value: Value): Expression => ({ kind: 'constant', value });
  const operator = (left: Expression, symbol: string, right: Expression): Expression => ({
    kind: 'operator',
    symbol,
    left,
    right,
  });
  const call = (name: string, depth: number): Call => ({
    kind: 'call',
    name,
    operands: PARAMETERS[name]!.map(() => number(depth)),
  });
  const assignment = (depth: number): Assignment => ({
    kind: 'assign',
    name: variable(),
    value: number(depth),
  });
  const fault = () => choose([named('f'), named('w'), constant(true), call('p', 0)]);

  function number(depth: number): Expression {
    if (choose(Array.from({ length: 140 }, (_, at) => at === 139))) return fault();
    const leaves = [() => named(variable()), () => named(variable())];
    if (depth === 0) return choose([() => constant(choose([1n, 2n, -3n])), ...leaves])();
    return choose<() => Expression>([
      () => number(0),
      () => operator(number(depth - 1), choose(['+', '-', '*']), number(depth - 1)),
      () => call(choose(['f', 'g']), depth - 1),
      ...(effects ? [() => assignment(depth - 1)] : []),
    ])();
  }

  function truth(): Expression {
    const comparison = () => operator(number(1), choose(['<', '>', '==']), number(0));
    return choose<() => Expression>([
      comparison,
      () => ({ kind: 'not', operand: comparison() }),
      () => operator(comparison(), choose(['and', 'or', '==']), comparison()),
    ])();
  }

  const func = (name: string, body: Expression): Command => ({
    kind: 'function',
    name,
    parameters: PARAMETERS[name]!,
    body,
  });
  const procedure = (body: Command[]): Command[] =>
    effects ? [{ kind: 'procedure', name: 'p', parameters: PARAMETERS.p!, body }] : [];

  // Each depth has a counter of its own that nothing else assigns to, so every loop ends.
  function loop(depth: number): Command[] {
    const name = `i${depth}`;
    const advance: Command = {
      kind: 'assign',
      name,
      value: operator(named(name), '+', constant(1n)),
    };
    const test = operator(named(name), '<', constant(2n));
    return [
      { kind: 'var', name, value: constant(0n) },
      { kind: 'while', test, body: [...commands(2, depth - 1), advance] },
    ];
  }

  function commands(count: number, depth: number): Command[] {
    const inner = () => commands(2, depth - 1);
    const simple: (() => Command[])[] = [
      () => [{ kind: 'print', value: number(2) }],
      () => [{ kind: 'var', name: variable(), value: number(1) }],
      () => [assignment(1)],
      () => [func(choose(['f', 'g']), number(1))],
      ...(effects ? [() => [call(choose(['p', 'p', 'f']), 0)]] : []),
    ];
    const nested: (() => Command[])[] = [
      () => [{ kind: 'if', test: truth(), yes: inner(), no: choose([() => [], inner])() }],
      () => loop(depth),
      ...(effects ? [() => procedure(inner())] : []),
    ];
    return Array.from({ length: count }, () =>
      choose(depth > 0 ? [...simple, ...nested] : simple)(),
    ).flat();
  }

  return [
    { kind: 'var', name: 'x', value: constant(1n) },
    { kind: 'var', name: 'y', value: constant(5n) },
    func('f', operator(named('x'), '+', named('y'))),
    func('g', operator(named('x'), '-', named('y'))),
    ...procedure([{ kind: 'assign', name: 'y', value: operator(named('x'), '+', named('y')) }]),
    ...commands(5, 2),
    { kind: 'print', value: call('f', 0) },
  ];
}
