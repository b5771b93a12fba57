export type * from './ast';
export { decodeText } from './decode-text';
export { parseDocumentation, type Documentation, type DocumentationTag } from './documentation';
export { isIncomplete, type ErrorCode, type ParseError } from './errors';
export { BodySyntaxError } from './lazy';
export type { ScanOptions } from './lexer/scanner';
export type { Token, TokenKind } from './lexer/token';
export { Lexer, parse, Parser, type ParseOptions, type ParseResult, type ScanResult } from './parse';
export type { Position, Range } from './range';
