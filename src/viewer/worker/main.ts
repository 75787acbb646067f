// One half of the worker's script. The other is a bundle's `code`, which `load` runs, and which calls `serve`.
import { algorithm as define } from '../../core/algorithm.js';
import { type AnyAlgorithm, isAlgorithm } from '../../core/definition.js';
import { InputError } from '../../core/errors.js';
import { learnPlaces } from '../places.js';
import type { Places, Reply, Request, TextRequest } from '../protocol.js';
import { explain } from '../text.js';
import { Engine } from './engine.js';
import type { Named } from './entry.js';
import { noteOutline } from './outlines.js';
import { flawOf } from './shapes.js';
import { entriesOf, prepare } from './texts.js';

type Line = Pick<MessagePort, 'onmessage'> & { postMessage(reply: Reply): void };

const page = self as unknown as Line;

const waiting: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => waiting.shift()!();

/** A message to oneself waits its turn behind the page's, and is not held back as a timer is. */
function later(work: () => void): void {
  waiting.push(work);
  channel.port2.postMessage(undefined);
}

export function serve(entries: readonly Named[], line: Line = page): void {
  const engine = new Engine(entries, (reply) => line.postMessage(reply), later);
  line.onmessage = (event: MessageEvent<Request>) => engine.hear(event.data);
}

/** A definition that cannot be shown gives way to one that refuses every input, so that it harms no other. */
function showable(a: AnyAlgorithm, name: string): AnyAlgorithm {
  noteOutline(a, name);
  const flaw = flawOf(a);
  if (flaw === undefined) return a;
  const setup = (): never => {
    throw new InputError(flaw);
  };
  return define({ id: a.id, title: a.title, phases: a.phases, setup } as never) as AnyAlgorithm;
}

/** Serves whatever algorithms a module exports. */
export function serveExports(exported: object, topic: string): void {
  const all = Object.entries(exported).filter(([, value]) => isAlgorithm(value));
  serve(all.map(([name, a]) => ({ name, topic, algorithm: showable(a, name) })));
}

/** Serves each text that is sent, on the port that comes with it. A text is thus never part of a script. */
export function serveTexts(): void {
  page.onmessage = ({ data, ports: [port] }: MessageEvent<TextRequest>) => {
    if (data.type === 'prepare') return prepare(data.text);
    port.postMessage('heard');
    try {
      serve(entriesOf(data), port);
    } catch (error) {
      port.postMessage({ type: 'failed', message: explain(error) } satisfies Reply);
    }
  };
}

/** Runs a bundle's code. */
export async function load(code: () => Promise<void>, places?: Places): Promise<void> {
  learnPlaces(places);
  // Chromium keeps ten frames, which a few helpers use up before the phase is reached.
  if (places) Error.stackTraceLimit = 100;
  try {
    await code();
  } catch (error) {
    page.postMessage({ type: 'failed', message: `The module fails as it loads. ${explain(error)}` });
  }
}
