// A parcel is a piece of a long message, wrapped as a short one for hosts that pass only short, whole messages:
// F0, the signature, the place, the piece, F7. docs/manual/daw.md says when it is needed. Portable: TypeScript imports
// it too.

/** The non-commercial ID, "FL", and the format's version. */
export const PARCEL_SIGNATURE: i32[] = [0x7d, 0x46, 0x4c, 0x01];
/** Bits of the place. */
export const FIRST_PARCEL = 1;
export const LAST_PARCEL = 2;
