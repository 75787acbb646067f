/** The functions that the output may need. Each is written under the name that it is given. */
export const HELPERS = {
  // For a callee whose text is out of reach. They ask it, when the code runs, what kind of definition it is.
  resultOf: (name: string): string => `
    /** The result of an algorithm, or all the items of a generator. */
    function ${name}<K, R>({ kind }: { kind: K }, value: R) {
      type Items = R extends Iterable<infer Y> ? Y[] : never;
      return (kind === 'generator' ? [...(value as Iterable<unknown>)] : value) as K extends 'generator' ? Items : R;
    }`,
  visitsOf: (name: string): string => `
    /** The items of a generator. An algorithm has none. */
    function ${name}<K, R>({ kind }: { kind: K }, value: R) {
      return (kind === 'generator' ? value : []) as K extends 'generator' ? R : never[];
    }`,
  // Its words are those of the runners.
  badJump: (name: string, JumpError: string): string => `
    /** The error for a step that has returned none of its labels. \`undefined\` means the step that follows. */
    function ${name}(step: string, value: unknown, following: string, declared: string) {
      const next = value === undefined ? following : value;
      if (typeof next === 'string') {
        const how = value === undefined ? 'returned nothing, so it went on' : 'went';
        const label = JSON.stringify(next.length > 60 ? \`\${next.slice(0, 60)}…\` : next);
        return new ${JumpError}(\`\${step} \${how} to \${label} but declares only \${declared}\`);
      }
      let what = Array.isArray(next) ? 'a list' : next instanceof Promise ? 'a promise' : 'an object';
      if (typeof next === 'function') what = 'a function';
      else if (Object(next) !== next) what = typeof next === 'bigint' ? \`\${next}n\` : String(next);
      return new ${JumpError}(\`\${step} returned \${what}, which is no label: it declares \${declared}\`);
    }`,
};

export type Helper = keyof typeof HELPERS;
