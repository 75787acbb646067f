import type { Common, Field, Indexed } from './picture-settings.js';

/** Pictures of arrays, place by place. */
export type RowPicture =
  /** An array of keys as bars. `held` names keys kept outside it. Bars outside `focus`, first to last, are faded. */
  | (Indexed & {
      readonly kind: 'bars';
      readonly of: Field;
      readonly held?: readonly Field[];
      readonly focus?: readonly [number | Field, number | Field];
    })
  /** One array, or several that share their indices, as rows of cells. */
  | (Indexed & { readonly kind: 'cells'; readonly of: Field | readonly Field[] })
  /** Arrays of digits, lowest digit at index 0, drawn right-aligned as on paper. */
  | (Common & { readonly kind: 'digits'; readonly of: Field | readonly Field[] })
  /** Arrays of indices as arrows between cells. `nil` is 0 by default. */
  | (Indexed & {
      readonly kind: 'links';
      readonly of: Field | readonly Field[];
      readonly labels?: Field;
      readonly nil?: number | null;
    })
  /** Arrays as stacks, the last item on top. */
  | (Indexed & { readonly kind: 'stack'; readonly of: Field | readonly Field[] });
