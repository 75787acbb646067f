import type { JSX } from 'preact';
import type { Props } from './actions.js';
import { IconButton } from './icon.js';

export function Alerts({ state, actions }: Props): JSX.Element {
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
