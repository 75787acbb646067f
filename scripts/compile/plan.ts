// Which copies an entry gets, and the plain call that chooses among them. The types of `setup`'s parameters decide.
import type { NodePath } from '@babel/traverse';
import * as t from '@babel/types';
import { BIGINTS, INTEGERS, NUMBERS, OTHERS, STRINGS, TYPED } from '../../src/core/key-kinds.js';
import type { Written } from '../../src/source/definition.js';
import { keyOf, libraryCall, resolved } from '../../src/source/values.js';
import type { Natural } from './comparisons.js';

export interface Copy {
  readonly suffix: string;
  /** None for the copy that takes whatever the others leave. */
  readonly kind?: number;
  readonly natural?: Natural;
}

const isNumber = (key: string): string => `typeof ${key} === 'number' && ${key} === ${key}`;

const KINDS = [
  { suffix: 'integers', kind: INTEGERS, holds: isNumber },
  { suffix: 'numbers', kind: NUMBERS, holds: isNumber },
  { suffix: 'strings', kind: STRINGS, holds: (key: string): string => `typeof ${key} === 'string'` },
  { suffix: 'bigints', kind: BIGINTS, holds: (key: string): string => `typeof ${key} === 'bigint'` },
  { suffix: 'typed', kind: TYPED, holds: isNumber },
];

/** Whether `kindOfAll` accepts no more than this declaration does. */
function isScanned(input: NodePath | undefined): boolean {
  if (libraryCall(input) !== 'keys') return false;
  const [, settings] = (resolved(input!).node as t.CallExpression).arguments;
  const isHarmless = (setting: t.Node): boolean =>
    keyOf(setting) === 'minLength'
      ? t.isNumericLiteral((setting as t.ObjectProperty).value, { value: 1 })
      : /^(sample|vary|checkUpTo)$/.test(keyOf(setting) ?? '');
  return !settings || (t.isObjectExpression(settings) && settings.properties.every(isHarmless));
}

export class Plan {
  readonly copies: Copy[];
  private readonly types: string[];
  /** The parameters whose kind chooses the copy, and the function that tells it. */
  private readonly keys: number[];
  private readonly teller: string;
  private readonly isScanned: boolean;

  /** `compares` says whether the steps ask a comparison function. */
  constructor(
    { module, setup, members }: Written,
    private readonly compares: boolean,
  ) {
    this.types = setup!.fn.node.params.map((param) => {
      const { typeAnnotation } = (t.isAssignmentPattern(param) ? param.left : param) as t.Identifier;
      return typeAnnotation ? module.text((typeAnnotation as t.TSTypeAnnotation).typeAnnotation) : '';
    });
    const typed = (pattern: RegExp): number[] => this.types.flatMap((type, i) => (pattern.test(type) ? i : []));
    const lists = typed(/^ArrayLike<(unknown|Int)>$/);
    const singles = typed(/^(unknown|Int|SearchKey)$/);
    this.keys = lists.length > 0 ? lists : singles;
    this.teller = lists.length > 0 ? 'kindOfList$' : 'kindOfKey$';
    const inputs = resolved(members.get('inputs')!.value);
    this.isScanned =
      compares &&
      `${lists}` === '0' &&
      singles.length === 0 &&
      inputs.isArrayExpression() &&
      isScanned(inputs.get('elements')[0] as NodePath);

    // An engine holds strings, bigints and records alike, so they need copies only where they are compared or hashed.
    const isWanted = (kind: number): boolean =>
      kind === TYPED
        ? lists.length > 0
        : kind <= NUMBERS || compares || (kind === STRINGS && typed(/^SearchKey$/).length > 0);
    const special = KINDS.filter(({ kind }) => this.keys.length > 0 && isWanted(kind)).map(({ holds, ...copy }) => ({
      ...copy,
      natural: compares ? { holds: this.isScanned ? undefined : holds } : undefined,
    }));
    this.copies = [...special, { suffix: 'any' }];
  }

  /** The names that `call` has for the items of `inputs`. */
  inputsOf(entry: string): string[] {
    return this.types.map((_, i) => `${entry}$input${i}`);
  }

  /** The plain call. Each check has a call site of its own, which the engine can inline. */
  call(entry: string): string {
    const given = this.types.map((_, i) => `a${i}`);
    const checks = this.inputsOf(entry).map(
      (input, i) =>
        `if ((a${i} !== undefined || !${input}.optional) && (fault = ${input}.check(a${i}, args)) !== undefined)
          throw refusal$(${input}, a${i}, fault);`,
    );

    // A tree keeps its own comparison function. A tool that counts comparisons must hear each one.
    const at = this.types.indexOf('AnyCompare');
    const isNatural = `${at < 0 ? 'a0.compare' : `a${at}`} === undefined && comparing$.hear === undefined`;
    const told = this.keys.map((i) => `${this.teller}(a${i})`).join(' | ');
    const cases = this.copies
      .slice(0, -1)
      .map(({ suffix, kind }) => `case ${kind}: return ${entry}$${suffix}(${given});`);
    const lines = this.isScanned
      ? [
          `const kind = ${isNatural} ? kindOfAll$(a0) : ${OTHERS};`,
          `if (kind === ${OTHERS}) { ${checks[0]} }`,
          ...checks.slice(1),
          `switch (kind) { ${cases.join('\n')} }`,
        ]
      : [
          ...checks,
          cases.length > 0
            ? `${this.compares ? `if (${isNatural})` : ''} switch (${told}) { ${cases.join('\n')} }`
            : '',
        ];
    return `(...args) => {
      plainCalls$.hear?.(${entry});
      const ${given.map((name, i) => `${name} = args[${i}]`)};
      let fault;
      ${lines.join('\n')}
      return ${entry}$any(${given});
    }`;
  }
}
