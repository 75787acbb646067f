import type { JSX } from 'preact';
import type { Props } from './actions.js';
import { Alerts } from './alerts.js';
import { Controls } from './controls.js';
import { CostBar } from './costs.js';
import { Dialogs } from './dialogs.js';
import { following } from './following.js';
import { Forms } from './forms.js';
import { Growth } from './growth/growth.js';
import { Header } from './header.js';
import { Inputs } from './inputs.js';
import { Panes } from './panes.js';
import { Predict } from './predict.js';
import { Session } from './session.js';
import { isOutdated } from './state.js';
import { Writer } from './writer.js';

const Still = {
  Header: following(Header, 'entries', 'bundle', 'tab', 'writing'),
  Writer: following(Writer, 'entries', 'home', 'writing'),
  Inputs: following(Inputs, 'bundle', 'given', 'drafts', 'previews', 'refusal', 'sequel'),
  Session: following(Session, 'given', 'series', 'sequel', 'moment'),
};

function Trace(props: Props): JSX.Element {
  const { extent, entry } = props.state;
  return (
    <>
      <Still.Inputs {...props} />
      <Still.Session {...props} />
      <Alerts {...props} />
      {props.state.account && <CostBar {...props} />}
      {extent?.uncopied && (
        <p class="aside hint">
          Going back replays the run from its start, which is slow in a long run. No checkpoint can be trusted:{' '}
          {extent.uncopied}.
        </p>
      )}
      <Panes key={entry!.name} {...props} />
      <div class="foot">
        {props.state.score && <Predict {...props} />}
        <Controls {...props} />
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
          {(!entry || tab !== 'trace') && <Alerts {...props} />}
          {entry ? (
            <Content key={tab === 'trace' ? '' : entry.name} {...props} />
          ) : (
            fault === undefined && <p class="pane muted">{waiting}</p>
          )}
        </div>
      </main>
      <Dialogs {...props} />
    </>
  );
}
