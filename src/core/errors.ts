/** A definition that cannot run: a missing `to`, an unknown target, no phases. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
  /** The phase at fault, if it is one. */
  declare readonly label?: string;
}

/** A phase went where it did not declare, or returned something that is no label. */
export class JumpError extends Error {
  override name = 'JumpError';
  /** What the phase returned, if that was a string or nothing. */
  declare readonly returned?: string;
}

/** A run used up its `maxSteps` before it ended. */
export class StepLimitError extends Error {
  override name = 'StepLimitError';
}

/** Calls were nested more deeply than any run may nest them. */
export class DepthError extends RangeError {
  override name = 'DepthError';
}

/** The arguments, or a text that should hold them, are not what is needed. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Numbers cannot hold an argument or the answer exactly, and the same call with bigints can. */
export class UnsafeIntegerError extends InputError {
  /** Test this rather than the class, of which each copy of the package has its own. */
  readonly needsBigints = true;
}
