import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Props } from './actions.js';
import { Controls } from './controls.js';
import { CostBar } from './costs.js';
import { Dialogs } from './dialogs.js';
import { Flowchart } from './flowchart.js';
import { Forms } from './forms.js';
import { Growth } from './growth/growth.js';
import { Header } from './header.js';
import { IconButton } from './icon.js';
import { Inputs } from './inputs.js';
import { Log } from './log.js';
import { Pictures } from './pictures.js';
import { Stack } from './stack.js';
import { isOutdated, type State } from './state.js';
import { Steps } from './steps.js';
import { Story } from './story.js';
import { Variables } from './variables.js';
import { Writer } from './writer.js';

function Alerts({ state, actions }: Props): JSX.Element {
  const { fault, notice, extent, work, entry, writing } = state;
  const unseen = writing?.isShown === false ? writing.reading.errors[0] : undefined;
  return (
    <div role="alert">
      {fault !== undefined && (
        <div class="alert fault">
          <pre>{fault}</pre>
          {actions.store.data.served === 'module' && (!writing || writing.isFile) && (
            <p>Mend the file and save it: this page will reload.</p>
          )}
        </div>
      )}
      {unseen && (
        <div class="alert fault">
          <p>
            {writing!.title}, line {unseen.line}: {unseen.reason}
          </p>
          <button onClick={() => actions.desk.write()}>Show the errors</button>
        </div>
      )}
      {notice && (
        <div class="alert notice">
          <p>{notice}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => actions.store.set({ notice: undefined })} />
        </div>
      )}
      {work === 'silent' && (
        <div class="alert">
          <p>
            {extent?.entering
              ? `${extent.entering}, at step ${extent.known + 1}, has not returned. It may be in a loop without end.`
              : `${entry ? 'The algorithm' : 'The module'} has not answered for a while. It may be in a loop without end.`}
          </p>
          {(!entry || state.tab !== 'trace') && <button onClick={() => actions.driver.stop()}>Stop</button>}
        </div>
      )}
      {extent?.unsteady && (
        <div class="alert">
          <p>
            A replay of this run came out differently, so the steps shown may not fit together. Keep all that changes in
            the state that <code>setup</code> returns.
          </p>
        </div>
      )}
    </div>
  );
}

/** Draws a part of the page anew only when the entry, or one of these, has changed. */
function following(Part: (props: Props) => JSX.Element, ...keys: (keyof State)[]): typeof Part {
  return (props) => useMemo(() => <Part {...props} />, [props.state.entry, ...keys.map((key) => props.state[key])]);
}

const Still = {
  Header: following(Header, 'entries', 'bundle', 'tab', 'writing'),
  Writer: following(Writer, 'entries', 'home', 'writing'),
  Inputs: following(Inputs, 'bundle', 'given', 'drafts', 'previews', 'refusal'),
  Story: following(Story, 'bundle', 'moment', 'remark', 'playing', 'speed'),
  Pictures: following(Pictures, 'moment'),
  Stack: following(Stack, 'moment', 'view'),
  Steps: following(Steps, 'bundle', 'moment', 'breakpoints', 'account'),
  Flowchart: following(Flowchart, 'moment', 'breakpoints'),
  Variables: following(Variables, 'moment', 'watches'),
  Log: following(Log, 'moment'),
};

function Trace(props: Props): JSX.Element {
  const { moment, run, entry, extent } = props.state;
  const drawn = (moment?.scenes.length ?? 0) > 0;
  return (
    <>
      <Still.Inputs {...props} />
      <Controls {...props} />
      {props.state.account && <CostBar {...props} />}
      {extent?.uncopied && (
        <p class="aside hint">
          Going back replays the run from its start, which is slow in a long run. No checkpoint can be trusted:{' '}
          {extent.uncopied}.
        </p>
      )}
      <div class={drawn ? 'trace' : 'trace undrawn'}>
        <Still.Story {...props} />
        {entry!.hasCalls && <Still.Stack {...props} />}
        {drawn && <Still.Pictures key={`${run} ${moment!.chosen.routine}`} {...props} />}
        <Still.Steps {...props} />
        <Still.Flowchart {...props} />
        <Still.Variables {...props} />
        <Still.Log {...props} />
      </div>
    </>
  );
}

export function App(props: Props): JSX.Element {
  const { entry, tab, fault, writing } = props.state;
  const Content = { trace: Trace, loops: Forms, growth: Growth }[tab];
  const waiting = writing?.reading.errors.length ? 'The run will appear here once the text has no errors.' : 'Loading…';
  return (
    <>
      <Still.Header {...props} />
      <main class={writing?.isShown ? 'writing' : undefined}>
        {writing && <Still.Writer {...props} />}
        <div key="run" class={isOutdated(props.state) ? 'run outdated' : 'run'}>
          <Alerts {...props} />
          {entry ? <Content key={entry.name} {...props} /> : fault === undefined && <p class="pane muted">{waiting}</p>}
        </div>
      </main>
      <Dialogs {...props} />
    </>
  );
}
