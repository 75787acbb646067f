import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { OUTERMOST } from '../../trace/seek/stack.js';
import type { Conversion, Loops, Source, Wording } from '../protocol.js';
import type { Props } from './actions.js';
import { Code } from './code.js';
import { routineOf, sourceOf, type State } from './state.js';

/** The server may have later versions of the module than the one on show, which have failed. */
async function fetchLoops(name: string, version: string | undefined): Promise<Loops> {
  try {
    const response = await fetch(`loops?${new URLSearchParams(version ? { name, version } : { name })}`);
    return response.ok ? await response.json() : { refusal: 'the server does not have this version of the module' };
  } catch {
    return { refusal: 'the server, which makes it, does not answer' };
  }
}

function useLoops(source: Source | undefined, { bundle, isCutOff }: State): Loops | undefined {
  const [fetched, setFetched] = useState<{ source: Source; loops: Loops }>();
  useEffect(() => {
    if (!source || source.loops || (fetched?.source === source && 'code' in fetched.loops)) return;
    let isWanted = true;
    void fetchLoops(source.name, bundle.version).then((loops) => isWanted && setFetched({ source, loops }));
    return () => void (isWanted = false);
  }, [source, isCutOff]);
  if (!source) return { refusal: 'the definition was not found in the text of its module' };
  return source.loops ?? (fetched?.source === source ? fetched.loops : undefined);
}

function useConverted({ actions }: Props, form: Conversion['form'], { text, name }: Wording): Loops | undefined {
  const [made, setMade] = useState<{ text: string; name: string; loops: Loops }>();
  useEffect(() => {
    const wish = new AbortController();
    void actions.converter
      .convert({ form, text, name }, wish.signal)
      .then((loops) => wish.signal.aborted || setMade({ text, name, loops }));
    return () => wish.abort();
  }, [text, name]);
  return made?.text === text && made.name === name ? made.loops : undefined;
}

interface FormProps {
  readonly id: string;
  readonly title: string;
  readonly hint: ComponentChildren;
  readonly children: ComponentChildren;
}

function Form({ id, title, hint, children }: FormProps): JSX.Element {
  return (
    <section class="panel" aria-labelledby={`${id}-title`}>
      <div class="panel-head">
        <h2 id={`${id}-title`}>{title}</h2>
        <span class="hint">{hint}</span>
      </div>
      <div class="pane" tabIndex={0}>
        {children}
      </div>
    </section>
  );
}

function Generated({ id, title, by, made }: { id: string; title: string; by: string; made?: Loops }): JSX.Element {
  return (
    <Form id={id} title={title} hint={['By ', <code>gotostep {by}</code>]}>
      {made && 'code' in made ? (
        <Code code={made.code} />
      ) : (
        <p class="muted">{made ? `There is none: ${made.refusal}` : 'Converting…'}</p>
      )}
    </Form>
  );
}

function FormsOfText({ wording, ...props }: Props & { wording: Wording }): JSX.Element {
  const [translation, loops] = [useConverted(props, 'typescript', wording), useConverted(props, 'loops', wording)];
  return (
    <div class="forms">
      <Generated id="translated" title="The steps in TypeScript" by="translate" made={translation} />
      <Generated id="generated" title="Generated from the steps" by="structure" made={loops} />
    </div>
  );
}

function FormsOfModule({ state }: Props): JSX.Element {
  const source = sourceOf(state);
  const { name, structured } = routineOf(state);
  const written = source?.structured ?? structured;
  const whose = state.entry!.hasCalls ? `${name}: ` : '';
  const loops = useLoops(source, state);
  return (
    <div class="forms">
      <Form
        id="written"
        title={`${whose}Written on its own`}
        hint={['The definition’s ', <code>structured</code>, ' form']}
      >
        {written ? <Code code={written} /> : <p class="muted">This definition has no structured form.</p>}
      </Form>
      <Generated id="generated" title={`${whose}Generated from the steps`} by="structure" made={loops} />
    </div>
  );
}

/** The same algorithm in ordinary loops, as `gotostep structure` makes it, beside its author's or its translation. */
export function Forms(props: Props): JSX.Element {
  const { wording } = routineOf(props.state, OUTERMOST);
  return wording ? <FormsOfText {...props} wording={wording} /> : <FormsOfModule {...props} />;
}
