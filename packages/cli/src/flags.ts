import { type Options, settingsOf } from "@etalon/api";

/** The flags of all commands, as Commander gives them. */
export interface Flags {
  readonly json?: boolean;
  readonly each?: boolean;
  readonly locale?: string;
  readonly digits?: string;
}

/** The library's options for the flags. A wrong one is refused here, before any input is read. */
export function optionsOf({ locale, digits }: Flags): Options {
  const options = { locale, digits: digits === undefined ? undefined : Number(digits) };
  settingsOf(options);
  return options;
}
