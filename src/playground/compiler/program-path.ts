/** The playground has one file. This is its name in spans and messages. */
export const PROGRAM_PATH = 'Main.t';
