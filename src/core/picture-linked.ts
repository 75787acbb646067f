import type { Common, Field, Indexed } from './picture-settings.js';

/** Pictures of nodes and the links between them. */
export type LinkedPicture =
  /** An array in which the children of index k are 2k and 2k + 1. */
  | (Indexed & { readonly kind: 'heap'; readonly of: Field })
  /**
   * Linked objects. `children` is `left` and `right` by default, and may name arrays, or records whose keys label the
   * edges. A child that is no object is a leaf. `notes` stand beside a node.
   */
  | (Common & {
      readonly kind: 'tree';
      readonly of: Field;
      readonly children?: readonly string[];
      readonly label?: string;
      readonly notes?: readonly string[];
    })
  /** A tree kept in arrays of indices: `of` names the arrays of children, in order. `nil` is 0 by default. */
  | (Common & {
      readonly kind: 'linkedTree';
      readonly of: readonly Field[];
      readonly root: number | Field;
      readonly labels?: Field;
      readonly nil?: number | null;
    });
