/** The compiler's own test of identity, which it applies to the targets of two deferred conditionals. */
export type IsIdentical<A, B> =
  (<Probe>() => Probe extends A ? 1 : 0) extends <Probe>() => Probe extends B ? 1 : 0 ? true : false;
