import {
  BodySyntaxError,
  type FunctionExpression,
  parse,
  type ParseOptions,
  type Position,
  type Statement,
} from '@honeybush/syntax';
import { outlineScript, problemsIn, type ScriptOutline } from '../compile/outline';
import { Probes } from '../compile/probes';
import { descendants } from '../compile/traversal';
import { LoadError } from '../errors';

/** A script's syntax tree, and what is read from it. */
export class ScriptSyntax {
  readonly statements: readonly Statement[];
  readonly outline: ScriptOutline;
  /** Those that have been looked for, and their neighbours, by where they start. */
  private readonly functions = new Map<string, FunctionExpression>();
  private cachedProbes: Probes | undefined;

  constructor(
    private readonly path: string,
    text: string,
    { constants, lazy }: Pick<ParseOptions, 'constants' | 'lazy'>,
  ) {
    const { statements, errors } = parse(text, { file: path, constants, documentation: false, lazy });
    this.statements = statements;
    this.outline = outlineScript(path, statements, errors);
  }

  /** What coverage counts in this script. */
  get probes(): Probes {
    return (this.cachedProbes ??= this.readingBodies(() => new Probes(this.statements)));
  }

  functionAt(start: Position): FunctionExpression {
    const outer = this.statements.findLast(({ range }) => compare(range.start, start) <= 0);
    if (outer?.kind === 'FunctionDeclaration' && compare(outer.function.range.start, start) === 0) {
      return outer.function;
    }
    if (!this.functions.has(keyOf(start))) {
      for (const node of this.readingBodies(() => descendants([outer]))) {
        if (node.kind === 'FunctionExpression') this.functions.set(keyOf(node.range.start), node);
      }
    }
    const found = this.functions.get(keyOf(start));
    if (!found) throw new Error(`No function starts at ${this.path}:${keyOf(start)}.`);
    return found;
  }

  /** Runs what reads function bodies, where a lazy script's syntax errors come to light. */
  readingBodies<T>(read: () => T): T {
    try {
      return read();
    } catch (error) {
      throw error instanceof BodySyntaxError ? new LoadError(problemsIn(this.path, error.errors)) : error;
    }
  }
}

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.character - b.character;
}

function keyOf({ line, character }: Position): string {
  return `${line}:${character}`;
}
