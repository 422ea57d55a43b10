// Reads `pack.yaml`, and words its faults with their places.
import { stringify } from 'yaml';
import { MANIFEST } from '../../../shared/file-names.ts';
import type { Span } from '../../../shared/problem.ts';
import { code, listed, suggestion } from '../syntax/wording.ts';
import { yamlOf } from './manifest-text.ts';
import { FIELDS, manifest, PACK_FORMAT, type Manifest, type YamlPath } from './manifest.ts';

export interface ManifestReading {
  readonly manifest: Manifest | undefined;
  readonly faults: readonly { readonly message: string; readonly span: Span }[];
  /** Where a value is written, or else the nearest value around it. */
  readonly spanAt: (path: YamlPath) => Span;
}

export function readManifest(source: string): ManifestReading {
  const { document, origin } = yamlOf(source);
  const spanAt = (path: YamlPath): Span => {
    const [start, end] =
      (document.getIn(path, true) as { range?: number[] } | undefined)?.range ?? [];
    return start !== undefined && end !== undefined
      ? { start: origin(start), end: origin(end) }
      : path.length > 0
        ? spanAt(path.slice(0, -1))
        : { start: 0, end: 0 };
  };
  const failed = (faults: ManifestReading['faults']) => ({ manifest: undefined, faults, spanAt });
  const quoting = ' A value that starts with a bracket, or has `: ` or ` #` in it, goes in quotes.';
  const [error] = document.errors;
  if (error)
    return failed([
      {
        message: `This is not YAML: ${error.message}.${error.code === 'TAB_AS_INDENT' ? ' It is not clear how wide they are meant to be here, so use spaces.' : quoting}`,
        span: { start: origin(error.pos[0]), end: origin(error.pos[1]) },
      },
    ]);

  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: 100 });
  } catch {
    return failed([
      {
        message: 'This file has too many aliases, or one that stands for nothing.',
        span: spanAt([]),
      },
    ]);
  }
  const version = document.get('format');
  if (typeof version === 'string' && version !== String(PACK_FORMAT)) {
    return failed([
      {
        message: `This pack is in format ${code(version)}, and this Bigstep reads format ${PACK_FORMAT}. A newer Bigstep may read it.`,
        span: spanAt(['format']),
      },
    ]);
  }
  const result = manifest.safeParse(data);
  if (result.success) return { manifest: result.data, faults: [], spanAt };
  return failed(
    result.error.issues.map((issue) => {
      const key = code(String(issue.path.at(-1) ?? MANIFEST));
      if (issue.code === 'unrecognized_keys') {
        const [stray = ''] = issue.keys;
        return {
          message: `${code(stray)} means nothing here.${suggestion(
            stray,
            FIELDS.filter((one) => one !== stray),
          )}`,
          span: spanAt([...issue.path, stray]),
        };
      }
      const span = spanAt(issue.path);
      if (!document.hasIn(issue.path)) return { message: `${key} is missing.`, span };
      if (issue.code === 'invalid_value')
        return {
          message: `${key} is ${listed(issue.values.map((one) => code(String(one))))}.`,
          span,
        };
      return {
        message: `${key}: ${issue.message}.${issue.code === 'invalid_type' && issue.expected === 'string' ? quoting : ''}`,
        span,
      };
    }),
  );
}

/** The manifest as students get it: without solutions, targeted mistakes, or comments. */
export function withoutSolutions(source: string): string {
  const data = yamlOf(source).document.toJS() as {
    sections: { exercises: Record<string, unknown>[] }[];
  };
  for (const one of data.sections.flatMap(({ exercises }) => exercises)) {
    delete one.solution;
    delete one.targets;
  }
  return stringify(data, { lineWidth: 0 });
}
