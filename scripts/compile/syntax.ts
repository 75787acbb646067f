import { generate } from '@babel/generator';
import { parseExpression } from '@babel/parser';
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { transformSync } from 'esbuild';
import { Module } from '../../src/source/module.js';

/** The imports that nothing uses go with the types. */
export const withoutTypes = (code: string): string =>
  transformSync(code, { loader: 'ts', target: 'es2023', charset: 'utf8' }).code;

export const print = (node: t.Node): string => generate(node).code;

export const expression = (code: string): t.Expression => parseExpression(code);

/** Each pass gets a tree of its own, whose scopes are up to date. */
export const programOf = (code: string): NodePath<t.Program> => new Module(code, 'compiled.js').program;
