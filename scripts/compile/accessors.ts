// Writes out the calls of algorithms/shared/nth.ts where they stand.
import * as t from '@babel/types';
import { print, programOf } from './syntax.js';

export function expandAccessors(code: string): string {
  if (!/\b(nth|setNth)\(/.test(code)) return code;
  const program = programOf(code);
  program.traverse({
    CallExpression: {
      exit(call) {
        const { callee, arguments: operands } = call.node;
        if (!t.isIdentifier(callee) || !/^(nth|setNth)$/.test(callee.name)) return;
        const [list, i, value] = operands as t.Expression[];
        const place = t.memberExpression(list, t.binaryExpression('-', i, t.numericLiteral(1)), true);
        call.replaceWith(value ? t.assignmentExpression('=', place, value) : place);
      },
    },
  });
  return print(program.node);
}
