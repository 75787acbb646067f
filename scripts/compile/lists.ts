// Lists are copied on the way into an entry and on the way out. `concat` and `slice` cost more than sorting a short list
// does, and they keep the engine's layout of the caller's array, which may be the slowest. So each copy has loops for it.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { INTEGERS } from '../../src/core/key-kinds.js';
import { originalName } from './copier.js';
import type { Copy } from './plan.js';
import { expression, print } from './syntax.js';

/** The engine makes no longer array in one piece. */
const LONGEST = 2 ** 25;
/** Beyond this length, `slice` is the quicker. */
const SHORT = 32;

const countingFromOne = (oneBased: string, { kind, isScanned }: Copy): string => `
  const n = list.length;
  if (n + 1 >= ${LONGEST}) return ${oneBased}(list);
  const copy = new Array(n + 1);
  copy[0] = 0;
  for (let i = 0; i < n; i++) copy[i + 1] = list[i]${isScanned && kind === INTEGERS ? ' | 0' : ''};
  return copy;`;

const slicing = (first: string): string => `
  const n = list.length - ${first};
  if (n > ${SHORT} || n < 0 || !Array.isArray(list)) return list.slice(${first});
  const copy = new Array(n);
  for (let i = 0; i < n; i++) copy[i] = list[i + ${first}];
  return copy;`;

/** Changes the calls in the copy called `name`, and gives the text of the functions that they now need. */
export function quickenLists(program: NodePath<t.Program>, name: string, copy: Copy): string[] {
  const helpers = new Map<string, string>();
  program.traverse({
    CallExpression(call) {
      const { callee, arguments: args } = call.node;
      const replace = (job: string, list: t.Node, body: string): void => {
        helpers.set(job, `function ${name}$${job}(list) { ${body} }`);
        call.replaceWith(expression(`${name}$${job}(${print(list)})`));
      };
      if (t.isIdentifier(callee) && originalName(callee.name) === 'oneBased')
        replace('in', args[0], countingFromOne(callee.name, copy));
      else if (t.isMemberExpression(callee) && /^[\w$]+\.slice\(1?\)$/.test(print(call.node)))
        replace(`from${args.length}`, callee.object, slicing(`${args.length}`));
    },
  });
  return [...helpers.values()];
}
