import { Argument, type Command, InvalidArgumentError, Option } from 'commander';

export const algorithmArgument = (syntax: '<ALG>' | '[ALG]' = '<ALG>'): Argument =>
  new Argument(syntax, 'an id (5.2.3H), a name (heapsort) or a file of your own (mine.steps, mine.ts, mine.ts#name)');

export const callArguments = (otherwise: string = 'by default the first example, or a made-up one'): Argument =>
  new Argument('[ARG...]', `JSON, a list (503,87,512), @file, or - for standard input; ${otherwise}`);

/** A reader of an option's value: an integer of at least `least`, also written `1e6` or `1_000_000`. */
export function integer(least: number = 0): (text: string) => number {
  return (text) => {
    const value = /^-?\d+(_\d+)*(e\d+)?$/i.test(text) ? Number(text.replaceAll('_', '')) : NaN;
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be an integer${least > -Infinity ? `, ${least} or more` : ''}.`);
  };
}

export const maxStepsOption = (): Option =>
  new Option('--max-steps <N>', 'fail if the run has not ended after N steps').argParser(integer());

export const limitOption = (): Option =>
  new Option('--limit <N>', "stop after a generator's first N items").argParser(integer());

/** `--calls` and `--no-calls`. With neither, the option is unset. */
export function addCallsOptions(command: Command, otherwise: string = 'the default with --json'): Command {
  return command
    .option('--calls', 'enter declared calls; the default for a table')
    .option('--no-calls', `take a call as part of the step that makes it; ${otherwise}`);
}

export const costsOption = (): Option => new Option('--costs', 'count comparisons, reads and writes too');

export const seedOption = (): Option =>
  new Option('--seed <N>', 'the seed of the random inputs').argParser(integer(-Infinity)).default(1);

/** The end of a command's help. */
export const examples = (...commands: string[]): string =>
  `\nExamples:\n${commands.map((command) => `  gotostep ${command}`).join('\n')}`;
