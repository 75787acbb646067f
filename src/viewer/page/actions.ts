import { END } from '../../core/phase.js';
import type { Breakpoint, Conditions } from '../../trace/seek/conditions.js';
import type { Place } from '../../trace/seek/place.js';
import type { Direction, Moment, Move, View } from '../protocol.js';
import { grouped } from '../../values/counted.js';
import { Accountant } from './accountant.js';
import { Converter } from './converter.js';
import { Desk } from './desk.js';
import { Driver } from './driver.js';
import { Intake } from './intake.js';
import type { Order } from './orders.js';
import { branchesIn, choicesAt, Quiz } from './quiz.js';
import { isLast, routineOf, SPEEDS, type State, type Store, toggled, type Watch } from './state.js';

const FRAME_MS = 1000 / 60;

/** All that a reader can do, by button or by key. */
export class Actions {
  readonly driver: Driver;
  readonly desk: Desk;
  readonly intake: Intake;
  readonly quiz: Quiz;
  readonly converter: Converter;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly store: Store) {
    this.driver = new Driver(store);
    this.desk = new Desk(store, this.driver);
    this.intake = new Intake(store, this.driver);
    this.quiz = new Quiz(store, this.driver);
    new Accountant(store).follow();
    this.converter = new Converter(store.data.packedConverter);
  }

  get state(): State {
    return this.store.state;
  }

  choose(name: string): void {
    this.store.set({ dialog: undefined, notice: undefined });
    this.driver.open({ name, step: 0, cause: 'choice' });
  }

  /** Chooses one of the page's own algorithms, whatever is on show. */
  chooseAtHome(name: string): void {
    this.store.set({ dialog: undefined, notice: undefined });
    this.desk.showHome({ name, step: 0, cause: 'choice' });
  }

  /** Forgets what belonged to the step on show. */
  private setOut(playing: boolean): void {
    const { view } = this.state;
    clearTimeout(this.timer);
    this.store.set({
      playing,
      remark: undefined,
      notice: undefined,
      view:
        (view.logFrom ?? view.stackFrom) === undefined ? view : { ...view, logFrom: undefined, stackFrom: undefined },
    });
  }

  private move(move: Order['move'], arrived?: (moment: Moment) => void): void {
    this.setOut(false);
    this.driver.go(move, arrived);
  }

  /** Moves from where the moves that were asked for end. During Play, that is the step on show. */
  private moveOn(from: (step: number, depth: number | undefined) => Move, arrived?: (moment: Moment) => void): void {
    const { target, depth, isSearching } = this.driver;
    this.move(isSearching ? ({ step, chosen }) => from(step, chosen.depth) : from(target, depth), arrived);
  }

  /** At either end of an operation, goes on to its neighbour, if it has one. Tells whether it did. */
  private crosses(direction: Direction): boolean {
    const { moment } = this.state;
    if (!moment || !this.driver.settled) return false;
    if (direction === 'next') return moment.top.label === END && this.intake.turn(1);
    return moment.step === 0 && this.intake.turn(-1, Infinity);
  }

  /** Whether a step leads to another operation, or must wait for a guess. */
  private isDiverted(direction: Direction): boolean {
    return this.crosses(direction) || (direction === 'next' && this.quiz.holdsBack());
  }

  /** The nearest step that the run may have. */
  private within(step: number): number {
    const { extent } = this.state;
    return Math.max(0, Math.min(step, extent?.complete ? extent.known : Infinity));
  }

  goTo(step: number, depth?: number): void {
    this.move({ to: this.within(step), depth }, (moment) => {
      if (Number.isFinite(step) && step > moment.step + 1 && isLast(moment)) {
        this.store.set({ remark: `The run has no step after ${grouped(moment.step)}.` });
      }
    });
  }

  /** One step into calls, or one of the outermost frame if calls are not entered. */
  step(direction: Direction): void {
    if (this.state.view.overCalls && this.state.entry?.hasCalls) this.stride(direction, 'over', 0);
    else this.stepInto(direction);
  }

  stepInto(direction: Direction): void {
    if (this.isDiverted(direction)) return;
    const by = direction === 'next' ? 1 : -1;
    this.moveOn((step) => ({ to: this.within(step + by), depth: Infinity }));
  }

  /** Steps over the calls of the frame on show, or out of that frame. A breakpoint on the way stops it. */
  stride(find: Direction, stride: 'over' | 'out', depth?: number): void {
    const { moment } = this.state;
    if (stride === 'out' && moment?.chosen.depth === 0 && this.driver.target === moment.step)
      return this.store.set({ remark: 'This is the outermost frame.' });
    if (stride === 'over' && this.isDiverted(find)) return;
    this.moveOn(
      (from, chosen) => ({ from, find, search: this.stops, stride, depth: depth ?? chosen }),
      ({ met, stopped }) => this.store.set({ remark: met ? 'At a breakpoint.' : stopped ? 'Stopped.' : undefined }),
    );
  }

  chooseFrame(depth: number): void {
    this.store.set({ playing: false });
    this.driver.go({ to: this.driver.target, depth });
  }

  /** Chooses the caller of the frame on show, or its callee. */
  climb(levels: number): void {
    const { moment, view } = this.state;
    this.store.set({ view: { ...view, stackFrom: undefined } });
    if (moment) this.chooseFrame(Math.max(0, Math.min(this.driver.depth ?? Infinity, moment.top.depth) + levels));
  }

  toggleCalls(): void {
    const { view } = this.state;
    this.store.set({ view: { ...view, overCalls: !view.overCalls } });
    this.driver.go({ to: this.driver.target });
  }

  toggleCosts(): void {
    this.store.set({ account: this.state.account ? undefined : {} });
  }

  private get stops(): Conditions {
    const { breakpoints, watches } = this.state;
    return { labels: breakpoints, changes: watches };
  }

  private search(find: Direction, search: Conditions, found: string | undefined, missed: string): void {
    this.moveOn(
      (from) => ({ from, find, search }),
      (end) => {
        const exhausted = find === 'next' ? isLast(end) : end.step === 0;
        this.store.set({ remark: end.met ? found : exhausted ? missed : 'Stopped.' });
      },
    );
  }

  /** Goes on, or back, to a breakpoint. */
  resume(direction: Direction): void {
    this.search(
      direction,
      this.stops,
      'At a breakpoint.',
      `No breakpoint ${direction === 'next' ? 'ahead' : 'behind'}.`,
    );
  }

  visit(direction: Direction): void {
    if (this.state.entry?.kind === 'generator')
      this.search(direction, { visit: true }, undefined, `No ${direction} visit.`);
  }

  /** Goes to the step that gave a part of the state its value; from that step itself, to the change before. */
  lastChange({ path, place }: { path: string; place: Place }): void {
    const { moment } = this.state;
    if (!moment) return;
    this.move({ from: moment.step, lastChange: place, depth: moment.chosen.depth }, ({ met, stopped, step }) => {
      const always = `${path} had that value ${step === 0 ? 'from the start' : 'when this frame began'}.`;
      const changed = `This ${step === moment.step ? 'is the first step that' : 'step'} changed ${path}.`;
      this.store.set({ remark: met ? changed : stopped ? 'Stopped.' : always });
    });
  }

  toggleBreakpoint(label: string | undefined = this.state.moment?.chosen.label): void {
    if (label === undefined || label === END) return;
    const routine = routineOf(this.state).key;
    const same = (other: Breakpoint): boolean => other.routine === routine && other.label === label;
    this.store.set({ breakpoints: toggled(this.state.breakpoints, { routine, label }, same) });
  }

  toggleWatch({ routine, path, place }: Watch): void {
    const same = (other: Watch): boolean => other.routine === routine && other.path === path;
    this.store.set({ watches: toggled(this.state.watches, { routine, path, place }, same) });
  }

  togglePlay(): void {
    const { playing, moment } = this.state;
    clearTimeout(this.timer);
    if (playing || !moment) return this.store.set({ playing: false });
    if (this.quiz.holdsBack() || (moment.top.label === END && this.playNext())) return;
    this.setOut(true);
    if (isLast(moment)) this.driver.go({ to: 0 }, () => this.playOn(1000 / this.state.speed));
    else this.playOn(0);
  }

  /** Plays the next operation, if there is one. Tells whether there is. */
  private playNext(): boolean {
    return this.intake.turn(1, 0, () => {
      if (choicesAt(this.state)) return;
      this.setOut(true);
      this.playOn(Math.min(1000, 1000 / this.state.speed));
    });
  }

  private playOn(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const { playing, speed, moment, view } = this.state;
      if (!playing || !moment) return;
      if (moment.top.label === END) return void this.playNext();
      const interval = Math.max(FRAME_MS, 1000 / speed);
      const due = performance.now() + interval;
      const labels = [...this.state.breakpoints, ...branchesIn(this.state)];
      const search = { ...this.stops, labels, atLatest: moment.step + Math.round((speed * interval) / 1000) };
      this.driver.go(
        { from: moment.step, find: 'next', search, stride: view.overCalls ? 'over' : undefined },
        (end) => {
          const { series, score } = this.state;
          const goesOn = !isLast(end) || (!end.error && series?.after.length);
          if (!end.met && goesOn) this.playOn(due - performance.now());
          else this.store.set({ playing: false, remark: end.met && !score ? 'At a breakpoint.' : undefined });
        },
      );
    }, delay);
  }

  changeSpeed(notches: number): void {
    this.store.set({ speed: SPEEDS[SPEEDS.indexOf(this.state.speed) + notches] ?? this.state.speed });
  }

  look(changes: Partial<View>): void {
    this.store.set({ view: { ...this.state.view, ...changes } });
    this.driver.refresh();
  }

  /** Shows a part of the state from its item `first` on; with no `first`, folds it or lets it follow the run. */
  unfold(path: string, first?: number): void {
    const open = new Map(this.state.view.open);
    if (first === undefined) open.delete(path);
    else open.set(path, first);
    this.look({ open });
  }
}

/** What every part of the page is given. */
export interface Props {
  readonly state: State;
  readonly actions: Actions;
}
