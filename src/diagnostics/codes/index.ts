import { DECLARATION_CODES } from './declarations.js';
import { DRIVER_CODES } from './driver.js';
import { INFERENCE_CODES } from './inference.js';
import { NAME_CODES } from './names.js';
import { RUNTIME_CODES } from './runtime.js';
import { SYNTAX_CODES } from './syntax.js';

/** Every diagnostic code. Codes are stable: scripts and editors rely on them. */
export const CODES = [
  ...SYNTAX_CODES,
  ...NAME_CODES,
  ...DECLARATION_CODES,
  ...INFERENCE_CODES,
  ...DRIVER_CODES,
  ...RUNTIME_CODES,
] as const;

export type Code = (typeof CODES)[number];
