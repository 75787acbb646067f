import type { JSX } from 'preact';
import { counted, grouped } from '../../values/counted.js';
import type { Failure } from '../protocol.js';
import type { Props } from './actions.js';
import { FaultAlert, isBehind } from './failure.js';
import { IconButton } from './icon.js';
import type { State } from './state.js';

/** It stays when the reader is at that step, so that nothing below it moves on the way there. */
function FailingRun({ state, actions, failure }: Props & { failure: Failure }): JSX.Element {
  const { step, part, wasStopped } = failure;
  const goThere = (): void => {
    actions.store.set({ tab: 'trace' });
    actions.goTo(step - 1);
  };
  const heading = wasStopped
    ? `The run ends at step ${grouped(step - 1)}.`
    : `The run fails at step ${grouped(step)}, in ${part}.`;
  return (
    <FaultAlert state={state} heading={heading} fault={failure}>
      <button title="Show the state from which that step begins" onClick={goThere}>
        Go there
      </button>
    </FaultAlert>
  );
}

/** What to make of a worker that says nothing. */
function silence({ extent, entry, home, bundle, writing }: State, isOpening: boolean): string {
  // A new version that hangs as it loads has the run of the old one on show.
  if (!entry || (!writing && home !== bundle))
    return 'The module has not answered for a while. It may be in a loop without end.';
  if (isOpening) return 'The input is still being made, read or set up. If that does not end, press Stop.';
  if (extent?.complete)
    return `The run ends after ${counted(extent.known, 'step')}. Still working out what this step did, which is a long one.`;
  const what = extent?.entering
    ? `${extent.entering}, at step ${grouped(extent.known + 1)}, has not returned`
    : 'The algorithm has not answered for a while';
  return `${what}. It may be in a loop without end.`;
}

export function Alerts({ state, actions }: Props): JSX.Element {
  const { fault, notice, extent, work, entry, writing, refusal, given, tab, isCutOff } = state;
  // The lines of an earlier version are no longer those of the file.
  const failure = isBehind(state) ? undefined : extent?.failure;
  const unseen = writing?.isShown === false ? writing.reading.errors[0] : undefined;
  return (
    <div role="alert" class={entry && tab !== 'trace' ? 'alerts-below' : undefined}>
      {isCutOff && (
        <div class="alert cut-off">
          <p>
            <b>The server has stopped,</b> so saves of {state.home.title} do not reach this page. Start{' '}
            <code>gotostep view</code> again on port {location.port}, and the page will catch up.
          </p>
        </div>
      )}
      {fault !== undefined && (
        <div class="alert fault">
          <pre>{fault}</pre>
          {actions.store.data.served === 'module' && (!writing || writing.isFile) && (
            <p>
              {isBehind(state) && 'The page shows the last version that worked. '}Mend the file and save it: this page
              will reload.
            </p>
          )}
        </div>
      )}
      {failure && <FailingRun state={state} actions={actions} failure={failure} />}
      {refusal && !given && tab !== 'trace' && (
        <div class="alert failure">
          <p class="told">
            <b>The run cannot begin.</b> {refusal.message}
          </p>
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
          <p>{silence(state, actions.driver.isOpening)}</p>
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
