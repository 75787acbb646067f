import { writeSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { isatty } from 'node:tty';
import { Script } from 'node:vm';
import { ClosedPipe, Failure, Interrupted, messageOf } from './failure.js';
import type { Host } from './host.js';
import { Progress } from './progress.js';
import { shellQuote } from './shell.js';

/** Writes at once. A stream would only queue the text, since a run does not return to the event loop. */
function write(descriptor: 1 | 2, text: string): void {
  // Only the stream knows how to give Unicode to a Windows console.
  if (isatty(descriptor)) return void (descriptor === 1 ? process.stdout : process.stderr).write(text);
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      else if (descriptor === 2) return;
      else if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') throw new ClosedPipe();
      else throw new Failure(`cannot write the output: ${message}`);
    }
  }
}

/** A signal handler would wait for the event loop. `vm` breaks into any code, even a loop inside one phase. */
function interruptible<T>(task: () => T): T {
  try {
    return new Script('task()').runInNewContext({ task }, { breakOnSigint: true, displayErrors: false });
  } catch (error) {
    throw (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED'
      ? new Interrupted()
      : error;
  }
}

function commandTyped(): string {
  const script = process.argv[1];
  if (process.env.npm_lifecycle_event === 'gotostep') return `npm run -s gotostep ${shellQuote('--')}`;
  if (basename(script) === 'gotostep') return basename(dirname(script)) === '.bin' ? 'npx gotostep' : 'gotostep';
  const near = relative('.', script);
  return `${script.endsWith('.ts') ? 'npx tsx' : 'node'} ${shellQuote(near.startsWith('..') ? script : near)}`;
}

const BURST = 256;
const CHUNK = 1 << 16;

/** The real process: its streams, its terminal and its signals. */
export function processHost(): Host {
  const terminal = isatty(1);
  const progress = isatty(2) && process.env.TERM !== 'dumb' ? new Progress(process.stderr.columns || 80) : undefined;
  const show = (descriptor: 1 | 2, text: string): void =>
    progress && (terminal || descriptor === 2)
      ? progress.aside(() => write(descriptor, text))
      : write(descriptor, text);

  // A user's module may fail later, in a timer or a promise, where no command can catch it.
  process.on('uncaughtException', (error) => {
    show(2, `gotostep: ${process.env.GOTOSTEP_DEBUG ? error?.stack : messageOf(error)}\n`);
    process.exit(1);
  });

  let held = '';
  const flush = (): void => {
    const text = held;
    held = '';
    if (text !== '') show(1, text);
  };
  // Lines that come slowly go out one by one, for a reader may be waiting. A flood is gathered into chunks.
  let writesLeft = BURST;
  let counted = performance.now();
  const mayWrite = (): boolean => {
    const now = performance.now();
    writesLeft = Math.min(BURST, writesLeft + (now - counted));
    counted = now;
    return writesLeft >= 1 && writesLeft-- > 0;
  };

  return {
    command: commandTyped(),
    folder: process.cwd(),
    columns: terminal ? process.stdout.columns || 80 : undefined,
    flush,
    print(line) {
      held += `${line}\n`;
      if (terminal || held.length >= CHUNK || mayWrite()) flush();
    },
    note(line) {
      flush();
      show(2, `${line}\n`);
    },
    readStandardInput() {
      if (isatty(0)) show(2, 'Reading standard input: end it with Ctrl-D.\n');
      return buffer(process.stdin);
    },
    importModule: async (file) => (await import('./import-module.js')).importModule(file),
    work(caption, gauge, task) {
      progress?.begin(caption, gauge);
      try {
        return interruptible(task);
      } finally {
        progress?.end();
      }
    },
  };
}
