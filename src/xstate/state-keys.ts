type IsReserved<L> = L extends `\\${infer Rest}`
  ? IsReserved<Rest>
  : L extends `#${string}` | '__proto__'
    ? true
    : false;

/** The name of a label's state. */
export type StateKey<L extends string> = L extends unknown ? (IsReserved<L> extends true ? `\\${L}` : L) : never;

/** XState takes a leading `#` for an id, and cannot keep a state named `__proto__`. Those get a leading backslash. */
export const stateKey = (label: string): string => (/^\\*(#|__proto__$)/.test(label) ? `\\${label}` : label);

export const labelOfKey = (key: string): string => key.replace(/^\\(?=\\*(#|__proto__$))/, '');
