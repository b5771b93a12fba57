import { deserialize } from 'node:v8';
import type { NotesByPlace } from '@honeybush/engine';
import { readSealed, type SealedFile } from './sealed-file';

/** What the engine worked out in earlier runs: compiled functions above all, and never a verdict. */
export function readNotes(file: SealedFile): NotesByPlace {
  const content = readSealed(file);
  return content ? (deserialize(content) as NotesByPlace) : new Map();
}
