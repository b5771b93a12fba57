import type { NotesByPlace } from '@honeybush/engine';
import type { Build, BuiltFile } from '../../build/build';
import type { SealedFile } from '../../cache/sealed-file';
import type { Counts } from '../../coverage/counts';
import type { Failure, SuiteEvent } from '../../events/events';
import type { SuiteJob, SuiteSettings } from '../../suite/suite-job';

/** Packed, or with a number in place of each file that stood at that index in the worker's previous build. */
export type PostedBuild =
  Uint8Array | (Omit<Build, 'files' | 'packed'> & { readonly files: readonly (BuiltFile | number)[] });

/** What a worker is told once in each run. */
export interface Assignment {
  readonly build: PostedBuild;
  readonly settings: SuiteSettings;
  readonly jobs: readonly SuiteJob[];
  readonly board: SharedArrayBuffer;
  /** Whether to send what the engine works out, for later runs. */
  readonly sendsNotes: boolean;
}

export type Order =
  | ({ readonly type: 'work' } & Assignment)
  /** To start from the notes of earlier runs. */
  | { readonly type: 'readNotes'; readonly file: SealedFile };

export type WorkerMessage =
  | SuiteEvent
  | { readonly type: 'jobStart'; readonly index: number }
  | { readonly type: 'jobEnd'; readonly durationMs: number; readonly counts: Counts }
  | { readonly type: 'notes'; readonly notes: NotesByPlace }
  /** The worker is about to end itself, as the only way out of the suite. */
  | { readonly type: 'givingUp'; readonly failure: Failure }
  /** The board has nothing left to take. */
  | { readonly type: 'idle' };
