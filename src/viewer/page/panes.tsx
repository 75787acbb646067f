import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Props } from './actions.js';
import { Flowchart } from './flowchart.js';
import { following } from './following.js';
import { Log } from './log.js';
import { Pictures } from './pictures.js';
import { Stack } from './stack.js';
import { Steps } from './steps.js';
import { Story } from './story.js';
import { Variables } from './variables.js';

const Still = {
  Story: following(Story, 'bundle', 'moment', 'remark', 'playing', 'speed'),
  Pictures: following(Pictures, 'moment'),
  Stack: following(Stack, 'moment', 'view'),
  Steps: following(Steps, 'bundle', 'moment', 'breakpoints', 'account'),
  Flowchart: following(Flowchart, 'moment', 'breakpoints'),
  Variables: following(Variables, 'moment', 'watches'),
  Log: following(Log, 'moment'),
};

/** The panes that show one step of a run. */
export function Panes(props: Props): JSX.Element {
  const { moment, entry } = props.state;
  // Once there has been a picture, its pane stays, so that a callee with none does not move every boundary.
  const seen = useMemo(() => ({ picture: false }), [entry]);
  const drawn = (seen.picture ||= (moment?.scenes.length ?? 0) > 0);
  return (
    <div class={drawn ? 'trace' : 'trace undrawn'}>
      <Still.Story {...props} />
      {entry!.hasCalls && <Still.Stack {...props} />}
      {drawn && <Still.Pictures {...props} />}
      <Still.Steps {...props} />
      <Still.Flowchart {...props} />
      <Still.Variables {...props} />
      <Still.Log {...props} />
    </div>
  );
}
