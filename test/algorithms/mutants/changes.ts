// The slips that can be made at one node of the source.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';

/** Writes an expression in place of a node, given a way to write the node's parts. */
export interface Change {
  readonly kind: 'relational' | 'arithmetic' | 'bitwise' | 'logical' | 'condition' | 'constant';
  write(part: (node: t.Node) => string): string;
}

// An order is moved by one place, and turned into its opposite.
const INSTEAD: Partial<Record<Change['kind'], Record<string, string[]>>> = {
  relational: {
    '<': ['<=', '>='],
    '<=': ['<', '>'],
    '>': ['>=', '<='],
    '>=': ['>', '<'],
    '===': ['!=='],
    '!==': ['==='],
  },
  arithmetic: { '+': ['-'], '-': ['+'], '*': ['/'], '/': ['*'], '%': ['/'], '**': ['*'] },
  bitwise: { '&': ['|'], '|': ['&'], '^': ['|'], '<<': ['>>'], '>>': ['<<'], '>>>': ['<<'] },
  logical: { '&&': ['||'], '||': ['&&'], '??': ['&&'] },
};

const UNARY: Record<string, Change['kind']> = { '-': 'arithmetic', '~': 'bitwise', '!': 'condition' };

function ofOperator(node: t.Node): Change[] {
  if (t.isUpdateExpression(node)) {
    const other = node.operator === '++' ? '--' : '++';
    return [
      {
        kind: 'arithmetic',
        write: (part) => (node.prefix ? other + part(node.argument) : part(node.argument) + other),
      },
    ];
  }
  if (t.isUnaryExpression(node))
    return node.operator in UNARY ? [{ kind: UNARY[node.operator], write: (part) => part(node.argument) }] : [];
  if (!t.isBinary(node) && !t.isAssignmentExpression(node)) return [];
  const assigns = t.isAssignmentExpression(node) ? '=' : '';
  const operator = assigns ? node.operator.slice(0, -1) : node.operator;
  return Object.entries(INSTEAD).flatMap(([kind, table]) =>
    (table[operator] ?? []).map((other) => ({
      kind: kind as Change['kind'],
      write: (part) => `${part(node.left)} ${other}${assigns} ${part(node.right)}`,
    })),
  );
}

/** Each test is negated and dropped, and so is each side of `&&` and `||`. */
function ofCondition({ node, key, parentPath }: NodePath): Change[] {
  const writers: Change['write'][] = [];
  if (t.isLogicalExpression(node) && node.operator !== '??')
    writers.push(
      (part) => part(node.left),
      (part) => part(node.right),
    );
  if (key === 'test' && !parentPath.isSwitchCase()) {
    // Changing the operator has negated these already.
    const isNegated =
      t.isUnaryExpression(node, { operator: '!' }) || (t.isBinary(node) && node.operator in INSTEAD.relational);
    if (!isNegated) writers.push((part) => `!${part(node)}`);
    // A loop that could never end would only flatter the score.
    if (!parentPath.isLoop()) writers.push(() => 'true');
    writers.push(() => 'false');
  }
  return writers.map((write) => ({ kind: 'condition', write }));
}

/** For whole numbers `x < 5` made `x < 6` is `x <= 5`, which is a mutant already. */
function repeatsOperator({ parent, key }: NodePath, by: number): boolean {
  if (!t.isBinaryExpression(parent) || !/^[<>]=?$/.test(parent.operator)) return false;
  return by === (['<', '>='].includes(parent.operator) === (key === 'right') ? 1 : -1);
}

function ofConstant(path: NodePath): Change[] {
  const { node, key, parent } = path;
  if (key === 'key' && !(parent as t.ObjectProperty).computed) return [];
  if (!t.isBigIntLiteral(node) && !(t.isNumericLiteral(node) && Number.isSafeInteger(node.value))) return [];
  return [1, -1]
    .filter((by) => !repeatsOperator(path, by))
    .map((by) => ({
      kind: 'constant',
      write: () => `${BigInt(node.value) + BigInt(by)}${t.isBigIntLiteral(node) ? 'n' : ''}`,
    }));
}

export const changesAt = (path: NodePath): Change[] => [
  ...ofOperator(path.node),
  ...ofCondition(path),
  ...ofConstant(path),
];
