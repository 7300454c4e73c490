// The number types of the portable `dsp/` files that TypeScript imports directly.
type i32 = number;
type f64 = number;
type bool = boolean;
