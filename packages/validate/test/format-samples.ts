const long = (letter: string, count: number): string => letter.repeat(count);
/** An address of 254 characters, and `more`. */
const longest = (more: number): string =>
  `${long("a", 64)}@${long("b", 63)}.${long("c", 63)}.${long("d", 61 + more)}`;
const UUID = "f81d4fae-7dec-11d0-a765-00a0c91e6bf6";

/** For each format, texts that it must accept and refuse. The runtime and the checker are tested on the same ones. */
// prettier-ignore
export const samples = {
  digit: { valid: ["0", "9"], invalid: ["", "10", "a", "٣", "1\n"] },
  digits: { valid: ["0", "007", long("9", 40)], invalid: ["", "-1", "1.0", "1 ", "１"] },
  decimal: {
    valid: ["0", "-1", "+1.50", "007.0"],
    invalid: ["", "-", "1.", ".5", "1e3", "0x1F", "--1", "1.2.3", "1_000", "NaN", "Infinity"],
  },
  extent: {
    valid: ["12px", "-0.5pt", "+0px"],
    invalid: ["", "px", "12", "0x1Fpx", "1e3px", " 1px", "1px ", "1 px", "12pxx", "1PX", "1.px", "1em", "1px𝄪"],
  },
  cssLength: {
    valid: ["0", "-0.0", ".0", "0e5", "1px", ".5rem", "1em", "1ex", "1e3px", "+1.5E-2Q", "100dvh", "1vmin", "1vi", "2cqmax", "1RLH", "1rcap", "0in"],
    invalid: ["", "1", "01", "0.1", "0.", "50%", "1.px", "1 px", "1epx", "1fr", "1rpx", "1v", "1deg", "auto", "calc(1px)", "1ſvh"],
  },
  hexColor: {
    valid: ["#0af", "#0AF8", "#00aaff", "#00aaFF80"],
    invalid: ["", "#", "0af", "#0a", "#00aaf", "#00aaff8", "#00aaff800", "#ggg", "#0afg"],
  },
  uuid: {
    valid: [UUID, UUID.toUpperCase(), "00000000-0000-0000-0000-000000000000", "ffffffff-ffff-ffff-ffff-ffffffffffff"],
    invalid: ["", UUID.slice(1), UUID.slice(0, -1), `${UUID}0`, `{${UUID}}`, `urn:uuid:${UUID}`, UUID.replaceAll("-", ""), UUID.replace("7", "g")],
  },
  semver: {
    valid: ["0.0.0", "10.20.30", "1.0.0-0", "1.0.0-alpha.1", "1.0.0-0a.00b", "1.0.0-x-y.--", "1.0.0+001", "1.0.0-rc.1+exp.sha.5114f85", "99999999999999999999.0.0"],
    invalid: ["", "1", "1.2", "1.2.3.4", "v1.2.3", "01.2.3", "1.2.03", "1.0.0-", "1.0.0-01", "1.0.0-a..b", "1.0.0+", "1.0.0+a+b", "1.0.0-a_b", "^1.2.3"],
  },
  ipv4: {
    valid: ["0.0.0.0", "255.255.255.255", "10.99.199.249"],
    invalid: ["", "1.2.3", "1.2.3.4.5", "256.0.0.0", "1.2.3.260", "1.2.3.1000", "01.2.3.4", "1..2.3", "1.2.3.4.", "0x7f.0.0.1", "1.2.3.4/8"],
  },
  isoDate: {
    valid: ["2024-02-29", "2000-02-29", "0000-02-29", "2023-02-28", "2023-04-30", "9999-12-31"],
    invalid: ["", "2023-02-29", "1900-02-29", "2024-02-30", "2023-04-31", "2023-13-01", "2023-00-10", "2023-01-00", "2023-01-32", "2023-1-01", "20230101", "12023-01-01"],
  },
  isoDateTime: {
    valid: ["1985-04-12T23:20:50.52Z", "1996-12-19T16:39:57-08:00", "2024-02-29T00:00:00.123456789+23:59"],
    invalid: [
      "2024-01-01", "2023-02-29T00:00:00Z", "2024-01-01T24:00:00Z", "2024-01-01T00:60:00Z", "1990-12-31T23:59:60Z", "2024-01-01T00:00Z",
      "2024-01-01T00:00:00", "2024-01-01 00:00:00Z", "2024-01-01t00:00:00z", "2024-01-01T00:00:00.Z", "2024-01-01T00:00:00+0100", "2024-01-01T00:00:00+24:00",
    ],
  },
  isoTime: {
    valid: ["08:30:06Z", "23:59:59.999-23:59"],
    invalid: ["", "08:30:06", "08:30Z", "8:30:06Z", "24:00:00Z", "23:59:60Z", "08:30:06z", "08:30:06+01"],
  },
  isoLocalTime: { valid: ["00:00", "23:59:59", "08:30:06.5"], invalid: ["", "8:30", "24:00", "08:30.5", "08:30Z", "08:30:"] },
  isoLocalDateTime: {
    valid: ["2024-02-29T08:30", "2023-12-31T23:59:59.25"],
    invalid: ["2024-02-29", "2023-02-29T08:30", "2024-02-29 08:30", "2024-02-29T08:30Z", "2024-02-29T08:30:00+01:00"],
  },
  isoDuration: {
    valid: ["P1Y2M3DT4H5M6S", "P2W", "PT0.5S", "P1Y2D", "PT1H2S", "P01M"],
    invalid: ["", "P", "PT", "P1YT", "P1", "PT1D", "P2D1Y", "P1Y2W", "P1WT1H", "-P1D", "P0.5D", "PT0,5S", "p1d"],
  },
  ipv6: {
    valid: ["::", "::1", "d6::", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "::2:3:4:5:6:7:8", "2001:DB8::7", "::ffff:192.168.0.1", "1:2:3:4:5::1.2.3.4", "1:2:3:4:5:6:1.2.3.4"],
    invalid: ["", ":", ":::", "1::2::3", "12345::", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "1:2:3:4:5:6::1.2.3.4", "::1.2.3.256", "::g", "1.2.3.4", "[::1]", "::1/64"],
  },
  hostname: {
    valid: ["localhost", "db-1.example.org", "1host", `${long("a", 63)}.co`],
    invalid: ["", ".", "a.", ".a", "a..b", "-a", "a-", "a_b", "é.org", "a:80", long("a", 64), `${long("a.", 126)}aa`],
  },
  url: {
    valid: [
      "https://example.org", "https://example.org/?filter[a]=1|{b}", "HTTP://a:b%40@[::1]:65535/x y/100%#top#2", "https://münchen.de/é", "http://10.0.0.1:80",
      "http://1.2.3.4.example.org", "postgres://db:5432/app", "file:///etc/hosts", "mailto:ada@example.org?subject=a b", "database:x",
    ],
    invalid: [
      "", "example.org", "//example.org", "javascript:alert(1)", "JavaScript://a/%0Aalert(1)", " javascript:a", "java\tscript:a", "vbscript:a", "data:text/html,a",
      "blob:https://a.org/1", "http://", "https:example.org", "https:///a", "http://a@", "http://a b", "http://a:b/", "http://a:65536", "http://1.2.3.999",
      "https://a.org\\@b.org", "https://a/b ", "https://a/\n", "note: hello",
    ],
  },
  uri: {
    valid: ["https://example.org", "HTTP://a:b%40@[::1]:80/x/%20?q=/?#top", "postgres://db:5432/app", "file:///etc/hosts", "mailto:ada@example.org", "urn:a:b"],
    invalid: [
      "", "example.org", "//example.org", "/a", "1a:b", "http://", "https:example.org", "https:///a", "http://a@", "http://a@b@c", "http://a b", "http://a:b/",
      "http://a/%2", "http://a/é", "http://[::g]", "x://a/[", "http://a#b#c", "https://a\n",
    ],
  },
  base64: {
    valid: ["", "aGk=", "aA==", "aGV5", "+/+/0123"],
    invalid: ["a", "aGk", "aA=", "a===", "====", "aA==aGV5", "aGV5\n", "aG V5", "-_-_"],
  },
  email: {
    valid: ["a@b.co", "first.last+tag@mail.example.org", "!#$%&'*+-/=?^_`{|}~@x-1.y", longest(0)],
    invalid: [
      "", "a", "a@", "@b.co", "a@b", "a@b.", "a@@b.co", ".a@b.co", "a.@b.co", "a..b@b.co", "a b@b.co", "a@-b.co", "a@b-.co", "a@b_c.co",
      "é@b.co", '"a"@b.co', "a@[1.2.3.4]", "a@b.co\n", `${long("a", 65)}@b.co`, `a@${long("b", 64)}.co`, longest(1),
    ],
  },
};
