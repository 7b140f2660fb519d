type Translate = (message: string, ...values: (string | number)[]) => string;

/** Words the service's text: in English, until a host with translations sets `t` to its own. */
export const l10n: { t: Translate } = {
  t: (message, ...values) =>
    message.replace(/\{(\d+)\}/g, (whole, index: string) => String(values[+index] ?? whole)),
};
