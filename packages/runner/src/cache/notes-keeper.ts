import { cachedDataVersionTag, serialize } from 'node:v8';
import { Script as JavaScript } from 'node:vm';
import type { Bundle, Notes, NotesByPlace } from '@honeybush/engine';
import type { Build } from '../build/build';
import { observe } from '../build/inputs';
import type { Project } from '../config/project';
import { installedPath } from '../installation';
import { cacheStem } from './build-cache';
import { readNotes } from './notes-file';
import { type SealedFile, writeSealed } from './sealed-file';

/** The notes have no format of their own: these bundles decide what is in them. */
const AUTHORS = ['syntax', 'engine', 'scenegraph', 'worker'];

export function notesFileOf(project: Project): SealedFile | undefined {
  if (!project.settings.cache) return undefined;
  const authors = [
    ...AUTHORS.map((name) => installedPath(`dist/${name}.js`)),
    require.resolve('fast-xml-parser'),
  ];
  const digests = authors.map((file) => observe(file, 'content').digest);
  return { path: `${cacheStem(project)}.notes`, key: JSON.stringify([cachedDataVersionTag(), digests]) };
}

/** Adds what a run's workers work out to the notes of earlier runs. */
export class NotesKeeper {
  /** Read only when there is something to add. */
  private all: Map<string, Notes> | undefined;

  constructor(private readonly file: SealedFile) {}

  add(added: NotesByPlace): void {
    for (const [place, { version, facts, bundles }] of added) {
      const all = (this.all ??= new Map(readNotes(this.file)));
      if (all.has(place) && all.get(place)?.version !== version) this.forget((file) => file === place);
      const earlier = all.get(place)?.version === version ? all.get(place) : undefined;
      // Two workers may have compiled the same functions.
      const known = new Set(earlier?.bundles.flatMap(({ names }) => names));
      const useful = bundles.filter(({ names }) => names.some((name) => !known.has(name)));
      all.set(place, {
        version,
        facts: new Map([...(earlier?.facts ?? []), ...facts]),
        bundles: [...(earlier?.bundles ?? []), ...useful.map(withBytecode)],
      });
    }
  }

  save(build: Build): void {
    if (!this.all) return;
    const paths = new Set(build.files.map(({ pkgPath }) => pkgPath));
    this.forget((file) => !paths.has(file));
    writeSealed(this.file, serialize(this.all));
  }

  /** Drops the notes on some files, with those on the scripts inside them. */
  private forget(isGone: (file: string) => boolean): void {
    for (const place of this.all?.keys() ?? []) {
      if (isGone(place.replace(/:\d+:\d+$/, ''))) this.all?.delete(place);
    }
  }
}

function withBytecode(bundle: Bundle): Bundle {
  return { ...bundle, bytecode: new JavaScript(bundle.source).createCachedData() };
}
