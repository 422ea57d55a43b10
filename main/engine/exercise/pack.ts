import { parse } from 'yaml';
import { z } from 'zod';
import { QUESTION_KINDS, type Question } from '../../../shared/terms.ts';

const id = z.string().regex(/^[a-z0-9][a-z0-9-]*$/);
const help = z.enum(['guided', 'practice']);

const exercise = z.strictObject({
  id,
  title: z.string(),
  prompt: z.string().default(''),
  help: help.default('practice'),
  derive: z.string().optional(),
  alpha: z.string().optional(),
  substitute: z.string().optional(),
  steps: z.boolean().default(false),
  reduce: z.string().optional(),
  relation: z.string().optional(),
  ...(Object.fromEntries(QUESTION_KINDS.map((kind) => [kind, z.string().optional()])) as Record<
    Question['kind'],
    z.ZodOptional<z.ZodString>
  >),
  language: z.string().optional(),
});

const manifest = z.strictObject({
  format: z.literal(1),
  id,
  title: z.string(),
  language: z.string(),
  sections: z.array(z.strictObject({ title: z.string(), exercises: z.array(exercise) })),
});

export type Pack = z.infer<typeof manifest>;
export type Exercise = z.infer<typeof exercise>;

export const readPack = (text: string): Pack => manifest.parse(parse(text));
