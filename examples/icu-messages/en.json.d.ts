// Written by the twintype command from "en.json". Edit that file, and run the command again.
/* eslint-disable */
// prettier-ignore
export type En = {
  "title": "Inbox";
  "hello": "Hello, {name}";
  "inbox": {
    "unread": "{count, plural, =0 {No new mail} one {# new message} other {# new messages}}";
    "reply": "{gender, select, female {She} male {He} other {They}} replied on {day, date, medium}";
  };
};
