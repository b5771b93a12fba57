import type { SealedFile } from '../../cache/sealed-file';
import { Batch, type BatchOptions } from './batch';
import { Thread } from './thread';

/**
 * Even a lone suite runs on a worker. Channel code runs synchronously, and only another thread can
 * answer Ctrl-C meanwhile, or end a suite that hangs or eats memory and carry on with the next.
 */
export class Pool {
  private threads: Thread[] = [];
  private notesFile: SealedFile | undefined;

  /** Lets a worker load the engine while this thread loads the build. */
  warmUp(): void {
    this.freeThread();
  }

  /** Has every worker, now or later, start from the notes in this file. */
  readNotes(file: SealedFile): void {
    if (this.notesFile?.path === file.path) return;
    this.notesFile = file;
    for (const thread of this.threads) thread.readNotes(file);
  }

  run(options: BatchOptions): Promise<void> {
    return new Batch(options, () => this.freeThread()).run();
  }

  async close(): Promise<void> {
    await Promise.all(this.threads.splice(0).map((thread) => thread.end()));
  }

  private freeThread(): Thread {
    this.threads = this.threads.filter((thread) => thread.alive);
    return this.threads.find((thread) => thread.listener === undefined) ?? this.addThread();
  }

  private addThread(): Thread {
    const thread = new Thread();
    if (this.notesFile) thread.readNotes(this.notesFile);
    this.threads.push(thread);
    return thread;
  }
}
