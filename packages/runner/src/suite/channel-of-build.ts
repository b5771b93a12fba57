import { readFileSync } from 'node:fs';
import { Channel, type Notebook } from '@honeybush/engine';
import type { Build } from '../build/build';

export function channelOf({ files, catalogue }: Build, withCoverage: boolean, notebook?: Notebook): Channel {
  const counted = new Set(
    files.filter((file) => withCoverage && file.origin === 'project').map((file) => file.pkgPath),
  );
  return new Channel(
    files.map((file) => ({
      path: file.pkgPath,
      content: () => file.text ?? file.bytes ?? readFileSync(file.sourcePath ?? ''),
      // A file that ships as it is may have changed since the build, so only its content can speak for it.
      digest: file.textDigest,
    })),
    { notebook, lazy: true, sourceImports: catalogue.sourceImports, counted: (path) => counted.has(path) },
  );
}
