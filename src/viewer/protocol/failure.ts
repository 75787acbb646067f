/** Why a run has no next step, though it has not ended. */
export interface Failure {
  /** The number that the step at fault would have had. */
  readonly step: number;
  readonly words: string;
}
