import { type BacktraceEntry, lazyModule } from '@honeybush/engine';
import type * as TraceMapping from '@jridgewell/trace-mapping';
import type { Build, BuiltFile } from '../build/build';
import type { SourceLocation, StackFrame } from '../events/events';

const traceMapping = lazyModule<typeof TraceMapping>('@jridgewell/trace-mapping');

/** Turns places in the built package into places in the user's files. */
export class SourceLocator {
  private readonly files: ReadonlyMap<string, BuiltFile>;
  private readonly maps = new Map<BuiltFile, TraceMapping.TraceMap>();

  constructor(build: Build) {
    this.files = new Map(build.files.map((file) => [`pkg:/${file.pkgPath}`.toLowerCase(), file]));
  }

  /** Leaves out the framework's frames, and those of code that the compiler generated. */
  stackOf(backtrace: readonly BacktraceEntry[]): StackFrame[] {
    return backtrace.flatMap(({ name, file, line }) => {
      const location = this.locate(file, line);
      return location ? [{ name: sourceName(name), ...location }] : [];
    });
  }

  private locate(pkgPath: string, line: number): SourceLocation | undefined {
    const file = this.files.get(pkgPath.toLowerCase());
    if (file?.origin !== 'project' || file.sourcePath === undefined) return undefined;
    if (file.sourceMap === undefined) return { file: file.sourcePath, line };
    const { decodedMappings, TraceMap } = traceMapping();
    let map = this.maps.get(file);
    if (!map) this.maps.set(file, (map = new TraceMap(file.sourceMap)));
    const segments = (decodedMappings(map)[line - 1] ?? []).filter((segment) => segment.length > 1);
    // A line that continues a mapped stretch starts with a segment for its indentation.
    const segment = segments.find(([column]) => column > 0) ?? segments[0];
    if (segment?.[2] === undefined) return undefined;
    return { file: file.sourcePath, line: segment[2] + 1, column: (segment[3] ?? 0) + 1 };
  }
}

/** Undoes the names that the compiler and the plugin give to methods. */
function sourceName(name: string): string {
  if (name.startsWith('$anon_')) return '<anonymous>';
  if (/honeybushTest\d/i.test(name)) return '<test>';
  return name.replace(/^__(\w+?)_method_(\w+)$/, '$1.$2');
}
