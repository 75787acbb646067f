import { grouped } from '../../../values/counted.js';
import type { Findings, Study } from '../../counts.js';
import type { Bundle, Reply } from '../../protocol.js';
import { Connection } from '../connection.js';

export interface Outcome {
  readonly findings?: Findings;
  /** Why the study could not be made. One that fails on some input says so in its findings. */
  readonly fault?: string;
}

const MOST_KEPT = 100;

const isOver = (findings?: Findings): boolean => Boolean(findings?.isFinished || findings?.mishap);

const keyOf = (study: Study): string => JSON.stringify(study);

/** Makes studies one after another, and keeps what they found. Its worker is its own, and so can simply be ended. */
export class Laboratory {
  /** Set while a study is under way. */
  progress: string | undefined;
  isStopped = false;
  private readonly outcomes = new Map<string, Outcome>();
  private wanted: readonly Study[] = [];
  private current: Study | undefined;
  private connection: Connection | undefined;

  constructor(
    private readonly engine: string,
    private readonly bundle: Bundle,
    private readonly changed: () => void,
  ) {}

  outcomeOf(study: Study): Outcome {
    return this.outcomes.get(keyOf(study)) ?? {};
  }

  /** Sets about those of these studies that are still to be made, and gives up any other. */
  want(studies: readonly Study[]): void {
    if (studies.map(keyOf).join() === this.wanted.map(keyOf).join()) return;
    [this.wanted, this.isStopped] = [studies, false];
    if (this.current && !studies.map(keyOf).includes(keyOf(this.current))) this.end();
    this.goOn();
  }

  stop(): void {
    this.end();
    this.isStopped = true;
    this.changed();
  }

  resume(): void {
    this.isStopped = false;
    this.goOn();
  }

  end(): void {
    this.connection?.end();
    this.connection = this.current = this.progress = undefined;
  }

  private goOn(): void {
    if (this.current) return;
    const isOpen = ({ findings, fault }: Outcome): boolean => fault === undefined && !isOver(findings);
    const study = (this.current = this.wanted.find((each) => isOpen(this.outcomeOf(each))));
    if (!study) this.end();
    else if (this.connection) this.connection.send({ type: 'analyze', study });
    else this.connection = new Connection(this.engine, this.bundle, (reply) => this.hear(reply));
    if (study) this.progress = `Counting${this.whom}…`;
    this.changed();
  }

  private get whom(): string {
    const { wanted, current } = this;
    return wanted.length > 1
      ? ` ${current!.name}, ${wanted.map(keyOf).indexOf(keyOf(current!)) + 1} of ${wanted.length},`
      : '';
  }

  private hear(reply: Reply): void {
    const study = this.current!;
    if (reply.type === 'ready') this.connection!.send({ type: 'analyze', study });
    else if (reply.type === 'analyzing')
      this.progress = `Counting${this.whom} at size ${grouped(reply.size)}: ${grouped(reply.done)} of ${grouped(reply.total)} runs`;
    else if (reply.type === 'findings') {
      this.keep(study, { findings: reply.findings });
      if (isOver(reply.findings)) this.current = undefined;
    } else if (reply.type === 'failed') {
      this.keep(study, { ...this.outcomeOf(study), fault: reply.message });
      this.end();
    }
    if (this.current) this.changed();
    else this.goOn();
  }

  private keep(study: Study, outcome: Outcome): void {
    const { outcomes } = this;
    outcomes.set(keyOf(study), outcome);
    if (outcomes.size <= MOST_KEPT) return;
    const wanted = this.wanted.map(keyOf);
    outcomes.delete([...outcomes.keys()].find((key) => !wanted.includes(key)) ?? '');
  }
}
