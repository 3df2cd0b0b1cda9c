/** Keeps what is left of a wheel turn after whole pixels, so that a touchpad's fractions add up. */
export class WheelRemainder {
  private remainder = 0;

  take(pixels: number): number {
    const total = this.remainder + pixels;
    // The nudge lets ten tenths make a whole.
    const whole = Math.trunc(total + Math.sign(total) * 1e-9);
    this.remainder = total - whole;
    return whole;
  }
}
