// Turns the fields of a date skeleton into options for `Intl.DateTimeFormat`. A field's first letter says what it
// shows, and its length says how.

export type DateStyle = Intl.DateTimeFormatOptions;

const HOUR_CYCLES = { h: "h12", H: "h23", J: "h23", k: "h24", K: "h11" } as const;

function styleOf(field: string): DateStyle {
  const { 0: letter, length } = field;
  const digits = length === 2 ? "2-digit" : "numeric";
  const words =
    length === 4 ? "long"
    : length === 5 ? "narrow"
    : "short";

  switch (letter) {
    case "G":
      return { era: words };
    case "y":
      return { year: digits };
    case "M":
    case "L":
      return { month: length < 3 ? digits : words };
    case "d":
      return { day: digits };
    case "E":
    case "e":
    case "c":
      return { weekday: words };
    case "a":
      return { hour12: true };
    case "j":
      return { hour: length % 2 === 0 ? "2-digit" : "numeric" };
    case "h":
    case "H":
    case "J":
    case "k":
    case "K":
      return { hour: digits, hourCycle: HOUR_CYCLES[letter] };
    case "m":
      return { minute: digits };
    case "s":
      return { second: digits };
    case "z":
      return { timeZoneName: length < 4 ? "short" : "long" };
    default:
      return {};
  }
}

export function dateOptions(fields: string[]): DateStyle {
  return Object.assign({}, ...fields.map(styleOf));
}
