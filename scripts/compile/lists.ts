// Lists are copied on the way into an entry and on the way out. `concat` and `slice` cost more than sorting a short list
// does, and they keep the engine's layout of the caller's array, which may be the slowest. So each copy has loops for it.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { INTEGERS } from '../../src/core/key-kinds.js';
import { resolved } from '../../src/source/values.js';
import { originalName } from './copier.js';
import type { Copy } from './plan.js';
import { expression, print } from './syntax.js';

/** The engine makes no longer array in one piece. */
const LONGEST = 2 ** 25;
/** Beyond this length, `slice` is the quicker. */
const SHORT = 32;

const countingFromOne = (oneBased: string, areSmall: boolean): string => `
  const n = list.length;
  if (n + 1 >= ${LONGEST}) return ${oneBased}(list);
  const copy = new Array(n + 1);
  copy[0] = 0;
  for (let i = 0; i < n; i++) copy[i + 1] = list[i]${areSmall ? ' | 0' : ''};
  return copy;`;

const slicing = (first: string): string => `
  const n = list.length - ${first};
  if (n > ${SHORT} || n < 0 || list.constructor !== Array) return list.slice(${first});
  const copy = new Array(n);
  for (let i = 0; i < n; i++) copy[i] = list[i + ${first}];
  return copy;`;

const isCopyIn = (node: t.Node): boolean =>
  t.isCallExpression(node) && t.isIdentifier(node.callee) && originalName(node.callee.name) === 'oneBased';

/** Whether the entry returns a slice of a list that it has made itself, and so might as well give that away. */
function returnsOwn(call: NodePath<t.CallExpression>, entry: NodePath): boolean {
  const made = resolved(call.get('callee').get('object') as NodePath);
  const isNew = isCopyIn(made.node) || (made.isNewExpression() && print(made.node.callee) === 'Array');
  const isInEntry = (path: NodePath): boolean => path.getFunctionParent() === entry;
  return t.isReturnStatement(call.parent) && isNew && isInEntry(made) && isInEntry(call);
}

/** Changes the calls in the copy called `name`, and gives the text of the functions that they now need. */
export function quickenLists(program: NodePath<t.Program>, name: string, copy: Copy): string[] {
  const helpers = new Map<string, string>();
  const entry = program.scope.getBinding(name)!.path as NodePath<t.FunctionDeclaration>;
  const keys = entry.scope.getBinding(print(entry.node.params[0]));
  const changes: [call: NodePath, code: string][] = [];
  program.traverse({
    CallExpression(call) {
      const { callee, arguments: args } = call.node;
      const byHelper = (job: string, list: t.Node, body: string): void => {
        helpers.set(job, `function ${name}$${job}(list) { ${body} }`);
        changes.push([call, `${name}$${job}(${print(list)})`]);
      };
      if (isCopyIn(call.node)) {
        const isKeys = keys?.constant === true && keys.referencePaths.some(({ node }) => node === args[0]);
        const areSmall = isKeys && copy.isScanned === true && copy.kind === INTEGERS;
        byHelper(areSmall ? 'small' : 'in', args[0], countingFromOne(print(callee), areSmall));
      }
      if (!t.isMemberExpression(callee) || !/^[\w$]+\.slice\(1?\)$/.test(print(call.node))) return;
      const list = print(callee.object);
      if (args.length === 1 && returnsOwn(call, entry)) changes.push([call, `(${list}.shift(), ${list})`]);
      else byHelper(`from${args.length}`, callee.object, slicing(`${args.length}`));
    },
  });
  for (const [call, code] of changes) call.replaceWith(expression(code));
  return [...helpers.values()];
}
