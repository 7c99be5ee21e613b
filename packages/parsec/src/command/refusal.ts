/** A fault in what the command was given. Its message is all that the user needs, so it is shown with no stack. */
export class Refusal extends Error {}
