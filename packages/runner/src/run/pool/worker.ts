// The program of a worker thread.
import { parentPort } from 'node:worker_threads';
import { Notebook } from '@honeybush/engine';
import type { Build, BuiltFile } from '../../build/build';
import { readNotes } from '../../cache/notes-file';
import { unpackBuild } from '../../cache/packed-build';
import { addCounts, type Counts, scriptKey } from '../../coverage/counts';
import type { SuiteEvent } from '../../events/events';
import { SuiteRunner } from '../../suite/suite-runner';
import { JobBoard } from './job-board';
import type { Assignment, Order, PostedBuild, WorkerMessage } from './messages';

const OUTPUT_LIMIT_MB = 16;

let files: readonly BuiltFile[] = [];
/** Outlives a build, so that watch mode parses and compiles only what has changed. */
let notebook = new Notebook();

function post(message: WorkerMessage): void {
  parentPort?.postMessage(message);
}

function receive(posted: PostedBuild): Build {
  if (posted instanceof Uint8Array) return unpackBuild(posted);
  return {
    ...posted,
    files: posted.files.map((file) => (typeof file === 'number' ? (files[file] as BuiltFile) : file)),
  };
}

function work({ build: posted, settings, jobs, board: memory, sendsNotes }: Assignment): void {
  const build = receive(posted);
  files = build.files;
  const board = new JobBoard(memory);
  let runner: SuiteRunner | undefined;
  for (let index = board.take(); index !== undefined; index = board.take()) {
    const job = jobs[index];
    if (!job) break;
    post({ type: 'jobStart', index });
    runner ??= new SuiteRunner(build, settings, notebook);
    const start = performance.now();
    let printed = 0;
    runner.run(job, (event) => {
      printed += outputOf(event).length;
      if (printed > OUTPUT_LIMIT_MB * 1024 * 1024) giveUpOnOutput(outputOf(event));
      if (settings.bail && event.type === 'caseEnd' && event.result.status === 'failed') board.close();
      post(event);
    });
    const counts: Counts = new Map();
    for (const [script, hits] of runner.takeCoverage()) addCounts(counts, scriptKey(script), hits);
    post({ type: 'jobEnd', durationMs: performance.now() - start, counts });
    if (sendsNotes) post({ type: 'notes', notes: notebook.takeNew() });
  }
  post({ type: 'idle' });
}

function outputOf(event: SuiteEvent): string {
  if (event.type === 'suiteOutput') return event.text;
  return event.type === 'caseEnd' ? event.result.output : '';
}

function giveUpOnOutput(latest: string): never {
  const message = `The suite printed more than ${OUTPUT_LIMIT_MB} MB. Look for a print in a loop.`;
  const notes = [`It ended with:\n${latest.slice(-200).trimEnd()}`];
  post({ type: 'givingUp', failure: { kind: 'crash', message, stack: [], notes } });
  process.exit();
}

parentPort?.on('message', (order: Order) => {
  if (order.type === 'work') work(order);
  else notebook = new Notebook(readNotes(order.file));
});
