/** The exit statuses of the command. A program can choose its own with `env.exit`. */
export const ExitStatus = {
  success: 0,
  compileErrors: 1,
  usage: 2,
  runtimeFailure: 3,
  internalError: 70,
} as const;

/** The command cannot be carried out as it was given. The message is for the user. */
export class UsageError extends Error {}
