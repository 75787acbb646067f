import { algorithm, END, phase } from 'gotostep';
import { type BinaryTree, binaryTree, type BinaryTreeNode, leaf, lettersTree } from './binary-tree.js';

/**
 * Walks a tree and its growing copy side by side in preorder, and gives each new node its children before it steps
 * into them. TAOCP 2.3.1, Algorithm C.
 *
 * @see https://github.com/LoremipsumSharp/forrest.taocp/blob/5f235fe688ff94e2e0a8102210e6acd558bfaf61/vol.1/p.329_copy.binary.tree.c
 */
export const copyTree = algorithm({
  id: '2.3.1C',
  title: 'Copy a binary tree',
  aliases: ['clone a tree', 'tree copying'],
  returns: 'a tree of new nodes with the same shape and values',
  cost: 'O(n)',
  departs: ['The trees have no threads, so C5 finds the next node in preorder with a stack.'],
  inputs: [binaryTree()],
  examples: () => [[lettersTree()]],
  pictures: [
    { kind: 'tree', title: 'The tree, below its head', of: 'HEAD', label: 'value', pointers: ['HEAD', 'P'] },
    { kind: 'tree', title: 'Its copy', of: 'U', label: 'value', pointers: ['U', 'Q'] },
  ],
  setup(tree: BinaryTree<unknown>) {
    const HEAD: Node = { value: null, left: tree, right: null };
    const U = blank();
    return {
      HEAD, // a list head, with the tree as its left subtree
      U, // the list head of the copy
      P: HEAD, // a node of the tree
      Q: U, // its copy
      // These trees have no threads, so finding the next node in preorder takes a stack of right subtrees for each.
      afterP: new Array<Node>(),
      afterQ: new Array<Node>(),
    };
  },
  phases: {
    C1: phase('Start at the two heads', ['C4'], (s) => {
      s.P = s.HEAD;
      s.Q = s.U;
      return 'C4';
    }),
    C2: phase('Make a right child if one is due', ['C3'], (s) => {
      if (s.P.right !== null) s.Q.right = blank();
    }),
    C3: phase('Carry the value over', ['C4'], (s) => {
      s.Q.value = s.P.value;
    }),
    C4: phase('Make a left child if one is due', ['C5'], (s) => {
      if (s.P.left !== null) s.Q.left = blank();
    }),
    C5: phase('Step on in both trees', ['C6'], (s) => {
      s.P = nextInPreorder(s.P, s.afterP, s.HEAD);
      s.Q = nextInPreorder(s.Q, s.afterQ, s.U);
    }),
    C6: phase('Back at the head?', ['C2', END], (s) => {
      if (s.P !== s.HEAD) return 'C2';
    }),
  },
  result: (s) => s.U.left,

  structured<T>(tree: BinaryTree<T>): BinaryTree<T> {
    if (tree === null) return null;
    // A new node points at the old children until its turn comes.
    const twin = ({ value, left, right }: BinaryTreeNode<T>): BinaryTreeNode<T> => ({ value, left, right });
    const root = twin(tree);
    const unfinished = [root];
    for (let node = unfinished.pop(); node !== undefined; node = unfinished.pop()) {
      if (node.right !== null) unfinished.push((node.right = twin(node.right)));
      if (node.left !== null) unfinished.push((node.left = twin(node.left)));
    }
    return root;
  },
});

type Node = BinaryTreeNode<unknown>;

function blank(): Node {
  return leaf(null);
}

/** The book's P*. After the last node comes the head. */
function nextInPreorder(node: Node, after: Node[], head: Node): Node {
  if (node.left === null) return node.right ?? after.pop() ?? head;
  if (node.right !== null) after.push(node.right);
  return node.left;
}
