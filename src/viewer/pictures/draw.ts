import { InputError } from '../../core/errors.js';
import type { Picture } from '../../core/picture.js';
import { complaint } from '../text.js';
import { Sight } from '../worker/sight.js';
import { LINKED } from './linked/kinds.js';
import { hasNodes } from './linked/nodes.js';
import { asList, type Drawers, Look } from './look.js';
import { MEASURES } from './measures/kinds.js';
import { ROWS } from './rows/kinds.js';
import type { Scene } from './scene.js';
import { SQUARES } from './squares/kinds.js';

const DRAWERS: Drawers<Picture> = { ...ROWS, ...LINKED, ...SQUARES, ...MEASURES };

/** Draws each picture that an algorithm asks for. One that cannot be drawn says why, and spoils no other. */
function drawAll(pictures: readonly Picture[], sight: Sight, first: unknown, width: number): Scene[] {
  const room = { width, alone: pictures.length === 1 };
  return pictures.map((picture): Scene => {
    const kind = String(picture?.kind);
    try {
      if (!Object.hasOwn(DRAWERS, kind)) {
        throw new InputError(`there is no kind "${kind}": the kinds are ${Object.keys(DRAWERS).join(', ')}`);
      }
      const [draw, noun] = DRAWERS[picture.kind];
      const lookAtFirst = (): Look => new Look(picture, new Sight(first), room);
      const drawing = draw(picture as never, new Look(picture, sight, room), lookAtFirst);
      return {
        ...drawing,
        kind,
        title: String(picture.title ?? `${asList(picture.of ?? 'Linked nodes').join(', ')}${noun}`),
      };
    } catch (error) {
      const fault = complaint(error);
      return { kind, title: `The picture "${kind}" cannot be drawn`, fault, width: 320, height: 0, items: [] };
    }
  });
}

/** Draws the steps of one run. */
export class Easel {
  /** The run's own copies, since what a picture remembers from step to step goes by the picture. */
  private readonly pictures = new Map<object, readonly Picture[]>();

  draw(algorithm: { readonly pictures?: readonly Picture[] }, sight: Sight, first: unknown, width: number): Scene[] {
    const pictures =
      this.pictures.get(algorithm) ?? algorithm.pictures?.map((each) => ({ ...each })) ?? unasked(sight, width);
    // Once there is a picture it stays, so that its pane does not come and go.
    if (pictures.length > 0) this.pictures.set(algorithm, pictures);
    return drawAll(pictures, sight, first, width);
  }
}

/** For a definition that says nothing of pictures. */
function unasked(sight: Sight, width: number): Picture[] {
  const picture = { kind: 'nodes', trees: true } as const;
  try {
    return hasNodes(picture, new Look(picture, sight, { width, alone: true })) ? [picture] : [];
  } catch {
    // A proxy in the state may throw at a mere look, and nobody asked for a picture.
    return [];
  }
}
