import type { Breakpoint } from '../../trace/seek/conditions.js';
import type { Moment } from '../protocol.js';
import type { Driver } from './driver.js';
import { routineOf, type Score, type State, type Store } from './state.js';

const FRESH: Score = { right: 0, asked: 0, settled: new Set() };

const keyOf = ({ run, moment }: State): string => `${run} ${moment?.step}`;

/** The labels to which the next step may go, if the reader is to say which. */
export function choicesAt(state: State): readonly string[] | undefined {
  const { score, moment, view } = state;
  if (!score || !moment || moment.error || score.settled.has(keyOf(state))) return undefined;
  if (view.overCalls && moment.top.depth > 0) return undefined;
  const to = routineOf(state, moment.top.routine).graph.nodes.find(({ label }) => label === moment.top.label)?.to;
  return to && to.length > 1 ? to : undefined;
}

/** The steps before which Play must stop to ask. */
export function branchesIn({ score, entry, view }: State): Breakpoint[] {
  const routines = score && entry ? entry.routines.slice(0, view.overCalls ? 1 : undefined) : [];
  return routines.flatMap(({ key, graph }) =>
    graph.nodes.flatMap(({ label, to }) => (to.length > 1 ? [{ routine: key, label }] : [])),
  );
}

/** Has the reader say where each branching step will go, and keeps the score. */
export class Quiz {
  constructor(
    private readonly store: Store,
    private readonly driver: Driver,
  ) {}

  toggle(): void {
    this.store.set({ score: this.store.state.score ? undefined : FRESH, playing: false });
  }

  reset(): void {
    this.store.set({ score: FRESH });
  }

  private change(changes: Partial<Score>): void {
    const { score } = this.store.state;
    if (score) this.store.set({ score: { ...score, ...changes } });
  }

  /** Whether a step forward must wait: for a guess, or to know whether one is due. */
  holdsBack(): boolean {
    const { state } = this.store;
    if (state.score && !this.driver.settled) return true;
    if (choicesAt(state)) this.change({ isUrged: true });
    return choicesAt(state) !== undefined;
  }

  /** Takes the step, and scores the guess. With none, the step is just taken. */
  answer(guess?: string): void {
    const { store, driver } = this;
    const { state } = store;
    if (!choicesAt(state) || !driver.settled) return;
    const { step, top } = state.moment!;
    this.change({ settled: new Set(state.score!.settled).add(keyOf(state)), verdict: undefined, isUrged: false });
    store.set({ remark: undefined, playing: false });

    const judge = (next: string | undefined): void => {
      const { score } = store.state;
      if (!score || guess === undefined || next === undefined) return;
      const verdict = { run: state.run, label: top.label, guess, next };
      this.change({ verdict, asked: score.asked + 1, right: score.right + Number(guess === next) });
    };
    const finish = (): void =>
      driver.go({ from: step, find: 'next', search: {}, stride: 'over', depth: top.depth }, ({ ran }) =>
        judge(ran?.next),
      );
    const taken = ({ stack, last }: Moment): void => {
      // Only when a coroutine yields or ends is it known where its puller goes.
      if (stack.items.find(({ depth }) => depth === top.depth + 1)?.pulledAs !== undefined) finish();
      else judge(last?.step === step + 1 ? last.next : undefined);
    };
    if (state.view.overCalls) finish();
    else driver.go({ to: step + 1, depth: Infinity }, taken);
  }
}
