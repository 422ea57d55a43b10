import type { LanguageView } from './language.ts';
import type { Library, Progress, Work } from './library.ts';
import type {
  Edit,
  EditResult,
  Preview,
  ProofDocument,
  ProofView,
  StepDetail,
  StepId,
} from './proof.ts';

/** What the engine answers. Each answer depends on its request alone, so a worker may be replaced. */
export interface Engine {
  library(): Library;
  language(request: { id: string }): LanguageView;
  check(request: { document: ProofDocument }): ProofView;
  detail(request: { document: ProofDocument; step: StepId }): StepDetail;
  /** Reads a judgment as it is being typed. */
  preview(request: { document: ProofDocument; judgment: string }): Preview;
  edit(request: { document: ProofDocument; edit: Edit }): EditResult;
  /** Searches for a derivation of a step and writes it in. It may run long; exercises refuse it. */
  solve(request: { document: ProofDocument; step: StepId }): EditResult;
}

/** What is kept on disk between runs. */
export interface Storage {
  progress(): Progress;
  /** Resolves once the work is safely on disk. */
  saveWork(request: { key: string; work: Work }): null;
  setCurrent(request: { key: string }): null;
}

interface Control {
  /** Stops every `solve` under way. Each of them rejects with the code `cancelled`. */
  cancel(): null;
}

type Promised<Methods> = {
  readonly [Name in keyof Methods]: Methods[Name] extends (...request: infer Request) => infer Reply
    ? (...request: Request) => Promise<Reply>
    : never;
};

/** The one API behind the desktop app and the browser. A call that fails rejects with a `ServiceError`. */
export type Service = Promised<Engine & Storage & Control>;

export type ServiceErrorCode = 'cancelled' | 'bad-request' | 'storage' | 'unreachable' | 'crashed';

export class ServiceError extends Error {
  constructor(
    readonly code: ServiceErrorCode,
    message: string,
  ) {
    super(message);
  }
}
