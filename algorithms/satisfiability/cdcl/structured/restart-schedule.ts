/** Says when a search has stalled: it seldom gives a variable a new value, at one of the times of Luby's sequence. */
export class RestartSchedule {
  private due = 1;
  private agility = 0;
  private round = 1;
  private doublings = 0;
  private threshold = 1 / 6;

  /** Hears of each value that is taken back, and whether it differed from the variable's value before that. */
  note(changed: number): void {
    this.agility += (changed - this.agility) / 8192;
  }

  isStalled(conflicts: number): boolean {
    if (conflicts < this.due) return false;
    this.due = conflicts + (1 << this.doublings);
    // The waits of a round double once for each time that 2 divides its number.
    if ((this.round >> this.doublings++) & 1) {
      this.round++;
      this.doublings = 0;
      this.threshold = 1 / 6;
    } else this.threshold = (17 * this.threshold) / 16;
    return this.agility <= this.threshold;
  }
}
