// Our files, by their names, for when one is given where another belongs.

export interface FileKind {
  readonly pattern: RegExp;
  readonly name: string;
  /** What to do with one. */
  readonly use: string;
  /** No command could make it again. */
  readonly isWork: boolean;
}

const CHECK_PACK = '`bigstep pack check` checks it.';

export const FILE_KINDS = {
  proof: {
    pattern: /\.(proof|lc)$/i,
    name: 'a proof',
    use: '`bigstep check` checks it.',
    isWork: true,
  },
  language: {
    pattern: /\.lang$/i,
    name: 'a language',
    use: 'Give it to --lang, or to `bigstep export rules`.',
    isWork: true,
  },
  manifest: {
    pattern: /(^|[/\\])pack\.yaml$/,
    name: "a pack's manifest",
    use: CHECK_PACK,
    isWork: true,
  },
  pack: { pattern: /\.bigstep$/i, name: 'a pack', use: CHECK_PACK, isWork: false },
  answers: {
    pattern: /\.answers$/i,
    name: 'a file of answers',
    use: '`bigstep grade PACK FILE` marks it.',
    isWork: true,
  },
} as const satisfies Record<string, FileKind>;

export const kindOfFile = (path: string): FileKind | undefined =>
  Object.values(FILE_KINDS).find(({ pattern }) => pattern.test(path));

/** Says what a file is, if its name is of none of the `wanted` kinds. */
export function otherKind(path: string, ...wanted: FileKind[]): string | undefined {
  const kind = kindOfFile(path);
  return kind && !wanted.includes(kind)
    ? `This is ${kind.name}, not ${wanted[0]?.name}. ${kind.use}`
    : undefined;
}
