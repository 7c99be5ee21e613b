// JSON Schema reads every pattern with the flag `u` and no other. Without `u`, a regex sees an emoji as two
// characters, so `/^.{2}$/` matches one, and the same source in a JSON Schema does not.

/** Syntax that names the halves of an emoji, can match between them, or has another meaning under `u`. */
const DIFFERS = /[\ud800-\uffff]|\\(?:u[d-fD-F{]|[pPBk1-9])/;

/** An escape or a class. It is wide if it matches the halves of an emoji, as `.` does. */
const ATOM = /\\.|\[(?:\\.|[^\]])*\]/g;
const WIDE = /^\[\^|\\[DSW]/;

/**
 * A wide atom is harmless if it cannot count the halves, or share them with the next: with `*` after it, or with
 * `+` and then the end or a required narrow character. This finds any other, and any that a lookaround could split.
 */
const HARMFUL = /\.(?!\*|\+(?:$|\$|[\w@:/-](?![?*{])))|^(?=.*\.).*\(\?[<!]/;

/** Whether a regex's source, as a JSON Schema pattern, matches the same strings. If in doubt, it says no. */
export function isPortable({ source, flags, unicode }: RegExp): boolean {
  try {
    new RegExp(source, "u");
  } catch {
    return false;
  }
  // Each wide atom becomes a dot, and each narrow one a letter.
  const outline = source.replace(ATOM, (atom) => (WIDE.test(atom) ? "." : "a"));
  return !/[^dgu]/.test(flags) && (unicode || !(DIFFERS.test(source) || HARMFUL.test(outline)));
}
