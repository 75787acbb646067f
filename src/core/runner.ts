import { calleesOf, declaredBy } from './callees.js';
import type { AnyAlgorithm } from './definition.js';
import { DepthError, JumpError } from './errors.js';
import { activeRuns, chainOf, type Frame, labelOf, newFrame, type Pending } from './frames.js';
import { checkArguments } from './input.js';
import { burst } from './link.js';
import type { Observer } from './observer.js';
import type { Visit } from './phase.js';
import { cannotVisit, type Exit, exitFor, findExit, type Jump } from './program.js';
import { isRequest, type Request } from './request.js';
import { pendingFor } from './pending.js';
import type { Run } from './start.js';

/** The most frames that may be under way at once. */
const MAX_DEPTH = 1_000_000;

export const NO_VISITS: readonly never[] = Object.freeze([]);

const ended = ({ steps }: Run): Error => new RangeError(`the run ended after ${steps} steps: test "done" first`);

/**
 * Carries a run forward: the one place that knows how calls, pulls and visits work. All that lasts is in the run, so
 * a runner can be made for it at any moment. It never recurses.
 */
export class Runner {
  /** Whether the phase that is running has visited. Linked loops read it. */
  visited = false;
  /** After an error: whether it came once the phase had returned, from its jump, its call or `result`. */
  hasReturned = false;
  /** After an error: the callee whose arguments were refused, or whose `setup` failed. */
  entering: AnyAlgorithm | undefined;
  /** Set by a tool that must look at the last step before `result` runs. It then calls `makeResult`. */
  holdsResult = false;
  /** The frame that runs next, and how many frames are below it. */
  top: Frame;
  depth: number;
  readonly hasCalls: boolean;
  /** The run that `top` belongs to, and those that wait for it to visit. */
  private active: Run;
  private readonly pullers: Run[];
  /** Whether a coroutine's phase has just left several items, which are not yet in the order for taking. */
  private arrived = false;

  constructor(
    readonly run: Run,
    public observer: Observer = {},
  ) {
    this.hasCalls = run.algorithm.calls !== undefined;
    this.pullers = activeRuns(run);
    this.depth = this.pullers.reduce((frames, { stack }) => frames + stack.length, -1);
    this.active = this.pullers.pop()!;
    this.top = this.active.stack.at(-1)!;
  }

  /** The steps that led to where the run stands, or failed. */
  get chain(): string {
    const { run, entering } = this;
    return chainOf(run) + (entering ? ` › the call of ${calleesOf(run.algorithm).get(entering)}` : '');
  }

  /** Executes one phase of the innermost frame. */
  stepInto(): Jump {
    this.prepare();
    return this.advance();
  }

  /** Executes one step of the outermost frame, or what is left of it. It stops short, and gives nothing, if told to. */
  step(): Jump;
  step(stop: () => boolean): Jump | undefined;
  step(stop?: () => boolean): Jump | undefined {
    this.prepare();
    const outer = this.run.stack[0];
    const { at, steps } = outer;
    const { depth } = this;
    const jump = this.advance();
    return depth === 0 && outer.steps > steps ? jump : this.finishStep(outer, at, steps, stop);
  }

  /** The same, and sooner, where no observer watches and the definition has no `calls`. */
  stepAlone(): Jump {
    const { run, top: frame } = this;
    const { nodes, at } = frame;
    if (at === nodes.length) throw ended(run);
    run.visits = NO_VISITS;
    const node = nodes[at];
    const { body } = node;
    const returned = body(frame.state, frame.yields ? this.visit : cannotVisit);
    const exit = findExit(node, returned);
    if (exit === undefined || exit.target === nodes.length) return this.settle(frame, returned);
    frame.at = exit.target;
    frame.steps++;
    run.steps++;
    run.total++;
    return exit.jump;
  }

  private finishStep(outer: Frame, at: number, steps: number, stop?: () => boolean): Jump | undefined {
    while (outer.steps === steps) {
      if (stop?.()) return undefined;
      this.advance();
    }
    return exitFor(outer.nodes[at], labelOf(outer)).jump;
  }

  /** Goes at full speed, in linked loops, until the run has ended or a phase has visited. */
  rush(): void {
    const { run } = this;
    const watcher = this.observer.begins && this.observer;
    run.visits = NO_VISITS;
    try {
      if (this.top.pending) this.carryOn();
      while (!run.done && run.visits.length === 0) {
        const frame = this.top;
        const { nodes, yields, at, steps } = frame;
        const loop = (nodes[at].burst ??= burst(nodes, at));
        this.visited = false;
        const returned = loop(frame.state, yields ? this.visit : cannotVisit, frame, this, watcher);
        this.count(frame, frame.steps - steps);
        if (this.active.stack.length === 1) this.active.steps += frame.steps - steps;
        this.settle(frame, returned);
      }
    } catch (error) {
      throw this.placed(error);
    }
  }

  /** Runs an algorithm to its end, given what the phase at which it stands has returned. */
  finishFrom(request: Request): void {
    try {
      this.settle(this.top, request);
    } catch (error) {
      throw this.placed(error);
    }
    this.rush();
  }

  /** Makes the result that `holdsResult` has put off, if the run has ended. */
  makeResult(): void {
    this.holdsResult = false;
    if (!this.run.done) return;
    this.hasReturned = true;
    this.run.result = this.resultOf(this.top);
    this.hasReturned = false;
  }

  /** Returns from a frame that a migration has moved to its end. */
  catchUp(): void {
    const { top, active } = this;
    const target = top.nodes.length;
    if (top.at === target && active.stack.length > 1) this.jump(top, { target } as Exit);
    if (active !== this.run) this.carryOn();
  }

  // A callee's item may go to a phase, which must get it as it gets all else.
  private readonly makeItem = (): unknown => this.top.yields!(this.depth > 0 ? this.stateOf(this.top) : this.top.state);

  private readonly visit: Visit = () => {
    const { top, active, run, observer } = this;
    const item = observer.visits ? observer.visits(this.makeItem) : this.makeItem();
    this.visited = true;
    if (top.items) top.items.push(item);
    else if (active !== run) this.arrived = active.waiting.push(item) > 1;
    else if (run.visits === NO_VISITS) run.visits = [item];
    else (run.visits as unknown[]).push(item);
  };

  private prepare(): void {
    const { run } = this;
    if (this.top.at === this.top.nodes.length) throw ended(run);
    run.visits = NO_VISITS;
    this.entering = undefined;
  }

  private advance(): Jump {
    const frame = this.top;
    const { nodes, yields, pending } = frame;
    const node = nodes[frame.at];
    try {
      if (pending) return this.callLate(frame, pending);
      this.observer.begins?.(frame);
      const { body } = node;
      const returned = body(this.stateOf(frame), yields ? this.visit : cannotVisit);
      // Most steps go to another phase of the same frame, and pass control to no other run.
      const exit = typeof returned === 'object' || this.active !== this.run ? undefined : findExit(node, returned);
      if (exit === undefined || exit.target === nodes.length) return this.settle(frame, returned);
      this.take(frame, exit);
      this.count(frame, 1);
      return exit.jump;
    } catch (error) {
      throw this.placed(error);
    }
  }

  /** For a coroutine that was left after a visit with its call still to make, and is now stepped by hand. */
  private callLate(frame: Frame, { next }: Pending): Jump {
    const node = frame.nodes[frame.at];
    this.carryOn();
    return exitFor(node, frame.pending ? next : labelOf(frame)).jump;
  }

  private stateOf(frame: Frame): unknown {
    const { observer } = this;
    return observer.lend ? observer.lend(frame, this.active) : frame.state;
  }

  private count(frame: Frame, phases: number): void {
    this.run.total += phases;
    if (frame.isNew) this.run.inNewCalls += phases;
  }

  /** Acts on what a phase returned, up to the point at which another phase must run. */
  private settle(frame: Frame, returned: unknown): Jump {
    const node = frame.nodes[frame.at];
    let exit: Exit;
    this.hasReturned = true;
    if (typeof returned === 'object' && isRequest(returned)) {
      const pending = pendingFor(frame, returned);
      this.observer.asks?.(frame, pending, pending.callee ?? (pending.run!.algorithm as AnyAlgorithm));
      frame.pending = pending;
      this.carryOn();
      exit = exitFor(node, frame.pending ? pending.next : labelOf(frame));
    } else {
      this.jump(frame, (exit = exitFor(node, returned)));
      if (this.active !== this.run) this.carryOn();
    }
    this.count(frame, 1);
    this.hasReturned = false;
    return exit.jump;
  }

  /** Ends a step of the top frame. A frame that ends so ends its caller's step too. */
  private jump(frame: Frame, exit: Exit): void {
    for (;;) {
      const ends = exit.target === frame.nodes.length;
      const value = ends && !(this.holdsResult && this.depth === 0) ? this.resultOf(frame) : undefined;
      this.take(frame, exit);
      if (!ends) return;
      const { stack } = this.active;
      if (stack.length === 1) return void (this.active.result = value);
      stack.pop();
      this.depth--;
      exit = this.answer((frame = this.top = stack[stack.length - 1]), value);
    }
  }

  private take(frame: Frame, exit: Exit): void {
    frame.at = exit.target;
    frame.steps++;
    if (this.active.stack.length === 1) this.active.steps++;
    this.observer.jumps?.(frame, exit);
  }

  private resultOf(frame: Frame): unknown {
    const { kind, result } = frame.algorithm;
    return kind === 'generator' ? frame.items : result?.(this.stateOf(frame));
  }

  /** Gives the top frame what it was waiting for, and tells where it goes. */
  private answer(frame: Frame, value: unknown, isDone: boolean = false): Exit {
    const { into, next, done } = frame.pending!;
    frame.pending = undefined;
    if (into !== undefined && !isDone) (this.stateOf(frame) as Record<string, unknown>)[into] = value;
    return exitFor(frame.nodes[frame.at], isDone ? done : next);
  }

  /** Passes control back from each coroutine that has visited or ended, and on to each callee that is to begin. */
  private carryOn(): void {
    for (;;) {
      const { active, top } = this;
      if (active !== this.run && (active.waiting.length > 0 || active.done)) {
        active.pulled = false;
        this.turnTo(this.pullers.pop()!, -active.stack.length);
        if (this.arrived) active.waiting.reverse();
        this.arrived = false;
        const isDone = active.waiting.length === 0;
        this.jump(this.top, this.answer(this.top, active.waiting.pop(), isDone));
      } else if (top.pending) {
        // If the call cannot begin, the phase has failed, and stands as if it had not run.
        const { pending } = top;
        top.pending = undefined;
        if (pending.run) this.resume(pending.run);
        else this.enter(pending);
        pending.begun = true;
        top.pending = pending;
      } else return;
    }
  }

  private turnTo(run: Run, frames: number): void {
    this.active = run;
    this.top = run.stack[run.stack.length - 1];
    this.depth += frames;
  }

  private resume(coroutine: Run): void {
    if (coroutine.pulled || coroutine === this.run)
      throw new JumpError(`${labelOf(this.top)} pulls a run that is itself waiting for this step`);
    this.checkDepth(coroutine.stack.length);
    // One that was stepped by hand may have been left in the middle of a pull of its own.
    for (const run of activeRuns(coroutine)) {
      run.pulled = true;
      run.forgetRunner();
      this.pullers.push(this.active);
      this.turnTo(run, run.stack.length);
    }
  }

  private enter(pending: Pending): void {
    const caller = this.top;
    const callee = pending.callee!;
    const args = this.observer.lendArguments?.(pending, this.active) ?? pending.args!;
    this.checkDepth(1);
    this.entering = callee;
    if (callee.inputs) checkArguments(callee.inputs, args);
    const frame = newFrame(callee, callee.setup(...args), args);
    this.entering = undefined;
    if (callee.kind === 'generator') frame.items = caller.algorithm.kind === 'generator' ? caller.items : [];
    frame.isNew = caller.isNew || declaredBy(caller.algorithm).get(callee)!.isNew;
    pending.callee = pending.args = undefined;
    this.active.stack.push((this.top = frame));
    this.depth++;
    this.observer.enters?.(frame);
  }

  private checkDepth(more: number): void {
    if (this.depth + more < MAX_DEPTH) return;
    throw new DepthError(
      `calls are nested ${MAX_DEPTH} deep, the most allowed, at ${chainOf(this.run)}: does the recursion end?`,
    );
  }

  /** Adds to an error the steps that led to it. A message that is not ours stays as it is, for callers may test it. */
  private placed(error: unknown): unknown {
    if ((this.depth === 0 && !this.entering) || !(error instanceof Error) || error instanceof DepthError) return error;
    const { chain } = this;
    if (error.message.includes(chain) || error.stack?.includes(chain)) return error;
    if (error instanceof JumpError) Reflect.set(error, 'message', `${error.message}, at ${chain}`);
    Reflect.set(error, 'stack', `${error.stack}\n    in the steps ${chain}`);
    return error;
  }
}
