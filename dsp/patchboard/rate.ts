// The rate at which the board runs: twice the host's, unless that is high already.

const HIGH_ENOUGH_HZ = 88200.0;

export class Rate {
  static hz: f64 = 0;
  static secondsPerSample: f32 = 0;
  static oversampled: bool = false;

  static set(hostHz: f64): void {
    Rate.oversampled = hostHz < HIGH_ENOUGH_HZ;
    Rate.hz = Rate.oversampled ? 2 * hostHz : hostHz;
    Rate.secondsPerSample = <f32>(1 / Rate.hz);
  }
}
