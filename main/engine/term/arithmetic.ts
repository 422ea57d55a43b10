import { LimitError, LIMITS } from './limit.ts';

const LARGEST = 1n << BigInt(LIMITS.integerBits);
const SMALLEST = -LARGEST;

/** Undefined for a division by zero. Division rounds toward zero. */
export function arithmetic(operator: string, left: bigint, right: bigint): bigint | undefined {
  if (right === 0n && (operator === '/' || operator === '%')) return undefined;
  const value =
    operator === '+'
      ? left + right
      : operator === '-'
        ? left - right
        : operator === '*'
          ? left * right
          : operator === '/'
            ? left / right
            : left % right;
  if (value > LARGEST || value < SMALLEST)
    throw new LimitError(
      `A number has grown beyond ${LIMITS.integerBits.toLocaleString('en')} bits.`,
    );
  return value;
}

export function related(relation: string, left: bigint, right: bigint): boolean {
  if (left === right) return ['=', '≤', '≥'].includes(relation);
  return relation === '≠' || (left < right ? ['<', '≤'] : ['>', '≥']).includes(relation);
}
