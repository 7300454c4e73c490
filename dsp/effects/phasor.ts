// A slow sine and cosine, which turn once for each block.
import { Ramp } from './blocks';
import { Pace } from './pace';

export class Phasor {
  cosine: Ramp = new Ramp();
  sine: Ramp = new Ramp();
  private x: f64 = 1;
  private y: f64 = 0;
  private turnX: f64 = 1;
  private turnY: f64 = 0;

  restart(radians: f64): void {
    this.cosine.to = <f32>(this.x = Math.cos(radians));
    this.sine.to = <f32>(this.y = Math.sin(radians));
  }

  tune(hz: f64): void {
    this.turnX = Math.cos(2 * Math.PI * hz * Pace.seconds);
    this.turnY = Math.sin(2 * Math.PI * hz * Pace.seconds);
  }

  step(): void {
    const x = this.x * this.turnX - this.y * this.turnY;
    this.y = this.x * this.turnY + this.y * this.turnX;
    this.x = x;
    this.cosine.moveTo(<f32>x);
    this.sine.moveTo(<f32>this.y);
  }
}
