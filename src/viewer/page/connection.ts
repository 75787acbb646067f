import { scriptOf, spotAt, withSpots } from '../places.js';
import type { Bundle, Reply, Request, TextRequest } from '../protocol.js';

/** A worker that takes longer than this to hear of a new text is stuck in a step of the old one. */
const STUCK_MS = 400;

/** Firefox does not say what it finds wrong with a worker's script. */
const UNTOLD =
  'The worker could not start. If the module has a mistake, such as a wrong regular expression, the browser’s console may name it.';

/** A worker, which ends with the last of its users. Its script is a blob, which also works in a page opened from disk. */
class Thread {
  readonly worker: Worker;
  users = 0;
  private readonly url: string;

  constructor(script: string[]) {
    this.url = URL.createObjectURL(new Blob(script, { type: 'text/javascript' }));
    this.worker = new Worker(this.url);
  }

  release(): void {
    if (--this.users > 0) return;
    this.worker.onerror = null;
    this.worker.terminate();
    URL.revokeObjectURL(this.url);
  }
}

/**
 * A line to the algorithms of a bundle. A module has a worker to itself. The versions of a text share one, each with a
 * port of its own, since a new worker reads a text several times more slowly.
 */
export class Connection {
  /** When it last showed a sign of life, or was given something new to do. */
  lastHeard = performance.now();
  private thread: Thread | undefined;
  private line!: Worker | MessagePort;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `before` is the connection whose place this one is to take. */
  constructor(
    private readonly engine: string,
    private readonly bundle: Bundle,
    private readonly hear: (reply: Reply) => void,
    before?: Connection,
  ) {
    const shared = bundle.text !== undefined && before?.bundle.text !== undefined ? before.thread : undefined;
    this.connect(shared);
    if (shared) this.timer = setTimeout(() => (this.end(), this.connect()), STUCK_MS);
  }

  private connect(shared?: Thread): void {
    const { title, text, reading, code, places } = this.bundle;
    const own = { code: text === undefined ? code : 'gotostepViewer.serveTexts();', places };
    this.thread = shared ?? new Thread(scriptOf(this.engine, own));
    this.thread.users++;
    const { worker } = this.thread;
    this.line = worker;
    if (text !== undefined) {
      const { port1, port2 } = new MessageChannel();
      worker.postMessage({ type: 'serve', title, text, reading } satisfies TextRequest, [port2]);
      this.line = port1;
    }
    this.line.onmessage = ({ data }: MessageEvent<Reply | 'heard'>) => {
      clearTimeout(this.timer);
      this.lastHeard = performance.now();
      if (data !== 'heard') this.hear(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      const spot = places && spotAt(places, event.lineno, event.colno);
      const message = withSpots(event.message || UNTOLD, spot ? [spot] : []);
      if (this.thread) this.hear({ type: 'failed', message });
    };
  }

  send(request: Request): void {
    this.line.postMessage(request);
  }

  /** Lets the worker begin on what may be the next version of its text, while the page looks for errors in it. */
  prepare(text: string): void {
    if (this.bundle.text !== undefined)
      this.thread?.worker.postMessage({ type: 'prepare', text } satisfies TextRequest);
  }

  end(): void {
    clearTimeout(this.timer);
    this.line.onmessage = null;
    if (this.line instanceof MessagePort) {
      this.send({ type: 'stop' });
      this.line.close();
    }
    this.thread?.release();
    this.thread = undefined;
  }
}
