import { name } from './build.ts';
import type { Name } from './term.ts';

/**
 * The first name that is not taken, in the order `y'`, `y''`, `y1`, `y2`, … for a name with the
 * stem `y`. A fixed order is what makes substitution a function.
 */
export function freshName(like: Name, taken: (name: Name) => boolean): Name {
  const stem = like.text.replace(/(?<=.)[\d']+$/u, '');
  for (let count = -1; ; count++) {
    const text = stem + (count < 1 ? "'".repeat(count + 2) : String(count));
    if (!like.sort.admits(text)) continue;
    const candidate = name(like.sort, text);
    if (!taken(candidate)) return candidate;
  }
}
