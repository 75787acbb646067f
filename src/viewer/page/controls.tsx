import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { grouped } from '../../values/counted.js';
import type { Direction } from '../protocol.js';
import type { Props } from './actions.js';
import { Icon, IconButton } from './icon.js';
import { SPEEDS } from './state.js';

const STRIDES = [
  ['into', 's'],
  ['over', 'n'],
  ['out', 'o'],
] as const;

function StepNumber({ state, actions }: Props): JSX.Element {
  const { moment, extent } = state;
  const [typed, setTyped] = useState<string>();
  const wanted = typed?.trim() ? Number(typed.replace(/[,_\s]/g, '')) : NaN;
  const valid = Number.isSafeInteger(wanted) && wanted >= 0;
  const total = extent ? `${grouped(extent.known)}${extent.complete ? '' : '+'}` : '…';
  return (
    <form
      class="position"
      onSubmit={(event) => {
        event.preventDefault();
        if (!valid) return actions.store.set({ remark: 'A step is a whole number, 0 or more.' });
        actions.goTo(wanted);
        event.currentTarget.querySelector('input')!.blur();
      }}
    >
      <label for="step">Step</label>
      <input
        id="step"
        inputMode="numeric"
        autocomplete="off"
        title="Go to a step (g)"
        value={typed ?? grouped(moment?.step ?? 0)}
        aria-invalid={Boolean(typed) && !valid}
        onInput={(event) => setTyped(event.currentTarget.value)}
        onFocus={(event) => {
          // The number must hold still, or what is typed would land among digits that Play has put there.
          actions.store.set({ playing: false });
          setTyped(event.currentTarget.value);
          event.currentTarget.select();
        }}
        onBlur={() => setTyped(undefined)}
      />
      <span id="total">of {total}</span>
    </form>
  );
}

/** While it is held, its length stays as it was, though more of the run may become known. */
function Timeline({ state: { moment, extent }, actions }: Props): JSX.Element {
  const [held, setHeld] = useState<number>();
  const step = moment?.step ?? 0;
  const known = extent?.known ?? step;
  const failure = extent?.failure;
  const release = (): void => setHeld(undefined);
  return (
    <span class="timeline">
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`step ${step}`}
        min={0}
        max={held ?? known}
        value={actions.driver.target}
        onInput={(event) => actions.goTo(event.currentTarget.valueAsNumber)}
        onPointerDown={() => setHeld(known)}
        onPointerUp={release}
        onPointerCancel={release}
        onBlur={release}
      />
      <button
        class="fails"
        hidden={!failure}
        aria-label="Go to where the run fails"
        title={failure?.words}
        onClick={() => actions.goTo(Infinity)}
      >
        ✕
      </button>
    </span>
  );
}

/** Into, over and out, one way. The buttons for going back mirror those for going on. */
function Strides({ state, actions, direction, idle }: Props & { direction: Direction; idle: boolean }): JSX.Element {
  const isBack = direction === 'previous';
  const buttons = STRIDES.map(([stride, key]) => (
    <IconButton
      icon={isBack ? `${stride}Back` : stride}
      label={`Step ${isBack ? 'back ' : ''}${stride}`}
      shortcut={isBack ? `Shift ${key}` : key}
      idle={idle || (stride === 'out' && state.moment?.chosen.depth === 0)}
      onClick={() => (stride === 'into' ? actions.stepInto(direction) : actions.stride(direction, stride))}
    />
  ));
  return <>{isBack ? buttons.toReversed() : buttons}</>;
}

export function Controls(props: Props): JSX.Element {
  const { state, actions } = props;
  const { moment, extent, playing, speed, work, entry } = state;
  const step = moment?.step ?? 0;
  const first = step === 0;
  const last = !moment || (extent?.complete === true && step === extent.known);
  const { before = [], after = [] } = state.series ?? {};
  return (
    <div class="controls" role="group" aria-label="Moving through the run">
      <span class="joined">
        <IconButton icon="start" label="To the start" shortcut="Home" idle={first} onClick={() => actions.goTo(0)} />
        <IconButton
          icon="back"
          class="wide"
          label="Step back"
          shortcut="←"
          idle={first && before.length === 0}
          onClick={() => actions.step('previous')}
        />
        <IconButton
          icon={playing ? 'pause' : 'play'}
          class="wide"
          label={playing ? 'Pause' : 'Play'}
          shortcut="Space"
          onClick={() => actions.togglePlay()}
        />
        <IconButton
          icon="forward"
          class="wide primary"
          label="Step forward"
          shortcut="→"
          idle={last && after.length === 0}
          onClick={() => actions.step('next')}
        />
        <IconButton icon="end" label="To the end" shortcut="End" idle={last} onClick={() => actions.goTo(Infinity)} />
      </span>
      {entry?.hasCalls && (
        <span class="joined">
          <Strides {...props} direction="previous" idle={first} />
          <Strides {...props} direction="next" idle={last} />
        </span>
      )}
      <span class="joined">
        <IconButton
          icon="continueBack"
          label="Continue back to a breakpoint"
          shortcut="Shift c"
          idle={first}
          onClick={() => actions.resume('previous')}
        />
        <IconButton
          icon="continue"
          label="Continue to a breakpoint"
          shortcut="c"
          idle={last}
          onClick={() => actions.resume('next')}
        />
      </span>
      {entry?.kind === 'generator' && (
        <span class="joined">
          <IconButton
            icon="visitBack"
            label="Previous visit"
            shortcut="Shift v"
            idle={first}
            onClick={() => actions.visit('previous')}
          />
          <button aria-disabled={last} title="Next visit (v)" onClick={() => actions.visit('next')}>
            <Icon name="visit" /> Next visit
          </button>
        </span>
      )}
      <Timeline {...props} />
      <StepNumber {...props} />
      <button
        class="stop square"
        aria-label="Stop"
        title="Stop (Esc)"
        hidden={work === 'idle'}
        onClick={() => actions.driver.stop()}
      >
        <Icon name="stop" />
      </button>
      <select
        aria-label="Speed"
        value={speed}
        onChange={(event) => actions.store.set({ speed: Number(event.currentTarget.value) })}
      >
        {SPEEDS.map((each) => (
          <option value={each}>
            {grouped(each)} {each === 1 ? 'step' : 'steps'}/s
          </option>
        ))}
      </select>
      <button
        class="toggle"
        aria-pressed={state.account !== undefined}
        title="Count comparisons, reads and writes (m)"
        onClick={() => actions.toggleCosts()}
      >
        Costs
      </button>
      <button
        class="toggle"
        aria-pressed={state.score !== undefined}
        title="Say where each branching step will go, before it is shown (q)"
        onClick={() => actions.quiz.toggle()}
      >
        Predict
      </button>
    </div>
  );
}
