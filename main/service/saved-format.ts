import { createHash } from 'node:crypto';
import { z } from 'zod';
import { decodeText } from '../../shared/decode.ts';
import { sources, status } from './requests.ts';

export const format = 1;

export const savedWork = z.object({
  format: z.literal(format),
  key: z.string(),
  text: z.string(),
  status,
});

export const savedState = z.object({ format: z.literal(format), current: z.string() });

export const savedPack = z.object({ format: z.literal(format), files: sources });

const newer = z.object({ format: z.number().gt(format) });

/** A key may be any string, so only its digest goes into a path. */
export function workFileName(key: string): string {
  return `${createHash('sha256').update(key).digest('hex').slice(0, 32)}.json`;
}

export type Reading<Saved> = { kind: 'read'; saved: Saved } | { kind: 'damaged' | 'newer' };

export const faults = { damaged: 'is damaged', newer: 'was written by a newer version of Bigstep' };

export function readSaved<Saved>(schema: z.ZodType<Saved>, bytes: Uint8Array): Reading<Saved> {
  let json: unknown;
  try {
    json = JSON.parse(decodeText(bytes));
  } catch {
    return { kind: 'damaged' };
  }
  const result = schema.safeParse(json);
  if (result.success) return { kind: 'read', saved: result.data };
  return { kind: newer.safeParse(json).success ? 'newer' : 'damaged' };
}
