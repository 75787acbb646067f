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
      /** Values kept outside the tree, such as the key sought. */
      readonly held?: readonly Field[];
      /** Words for the edges to the children, in order: `['0', '1']`. */
      readonly edges?: readonly string[];
      /** A node's field that links up. It is drawn only where it is wrong, or has just changed. */
      readonly parent?: string;
      /** One of the pointers. The way down to its node is drawn heavy. */
      readonly trail?: Field;
      /** A set of the chosen nodes, or a map or a function from a node to its mark. */
      readonly marks?: Field;
    })
  /** A tree kept in arrays of indices: `of` names the arrays of children, in order. `nil` is 0 by default. */
  | (Common & {
      readonly kind: 'linkedTree';
      readonly of: readonly Field[];
      readonly root: number | Field;
      readonly labels?: Field;
      readonly nil?: number | null;
    })
  /** Linked objects as boxes and arrows: all that the fields in `of` lead to, or else all in the state. */
  | (Common & {
      readonly kind: 'nodes';
      readonly of?: Field | readonly Field[];
      /** A node's fields that link, and those that hold its data. By default they are told by what they hold. */
      readonly links?: readonly string[];
      readonly fields?: readonly string[];
      readonly held?: readonly Field[];
      /** Whether nodes that form trees are drawn as in a `tree`. */
      readonly trees?: boolean;
    })
  /** Nodes kept in arrays, as boxes and arrows: `of` names the arrays of data, and `links` those of indices. */
  | (Indexed & {
      readonly kind: 'linkedNodes';
      readonly of: Field | readonly Field[];
      readonly links: Field | readonly Field[];
      /** 0 by default. */
      readonly nil?: number | null;
      /** With these, only the nodes that they and the pointers lead to are drawn. */
      readonly roots?: readonly (number | Field)[];
      readonly held?: readonly Field[];
      readonly notes?: Field;
      readonly marks?: Field;
      /** Marks for the arrows, one field for each of `links`. */
      readonly linkMarks?: Field | readonly Field[];
    })
  /** An array of each node's parent. A root's parent is itself, `nil`, or no index from `from` to `to`. */
  | (Indexed & Annotated & { readonly kind: 'forest'; readonly of: Field; readonly nil?: number })
  /** A list of pairs of vertices, which are numbers or names. A third item of a pair is its weight. */
  | (Common &
      Annotated & {
        readonly kind: 'graph';
        readonly of: Field;
        /** How many there are, or a list of them. By default, those that the pairs name. */
        readonly vertices?: number | Field;
        /** The number of the first vertex. 0 by default. */
        readonly base?: number;
        /** True by default. */
        readonly directed?: boolean;
        /** By the index of the pair. */
        readonly weights?: Field;
        readonly edgeMarks?: Field;
        /** In layers to the `right` or `down`, by springs, or on a ring. By default `right` if directed, else `spring`. */
        readonly layout?: 'right' | 'down' | 'spring' | 'ring';
        /** The layer of each vertex, as for a BDD or a bipartite graph. */
        readonly layers?: Field;
        /** The `[x, y]` of each vertex, at any scale. */
        readonly positions?: Field;
        /** Holds words for the caption, such as what `view` has left out. */
        readonly note?: Field;
      });

/** Each of these holds something for every node: it is an array, a map, a record, or a function that `view` gives. */
interface Annotated {
  readonly labels?: Field;
  /** Stand beside a node. */
  readonly notes?: Field | readonly Field[];
  /** `chosen` (or `true`), `faded`, `dashed`, `changed`, `read`, or several. In a graph, what is `hidden` keeps its room. */
  readonly marks?: Field;
}
