/** Progress goes to stderr, which leaves stdout to the result. */
export const tell = (text: string) => console.error(`node-efl: ${text}`);

export const warn = (text: string) => tell(`warning: ${text}`);
