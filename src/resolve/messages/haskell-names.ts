/** Names that a Haskell programmer reaches for, and what Timber has in their place. */
import type { Namespace } from '../symbols.js';

export interface Habit {
  readonly advice: string;
  /** Present where another name can simply be put in its place. */
  readonly replacement?: string;
}

function spelled(replacement: string): Habit {
  return { advice: `In Timber, write \`${replacement}\`.`, replacement };
}

function advise(advice: string): Habit {
  return { advice };
}

/** Each row has the names, separated by spaces, and the habit that they share. */
const HABITS: Record<Namespace, readonly (readonly [string, Habit])[]> = {
  constructor: [
    ['None', spelled('Nothing')],
    ['Some', spelled('Just')],
  ],
  selector: [],
  value: [
    ['readLn', advise('`getLine` gives `Just` the next line, and `read` makes a value of it.')],
    ['isEOF', advise('`getLine` gives `Nothing` at the end of input.')],
    ['hPutStr hPutStrLn hPrint stderr', advise('`putErr` and `putErrLn` write to standard error.')],
    ['hFlush hSetBuffering', advise('Leave it out. Output is flushed before any input is awaited.')],
    ['exitFailure exitSuccess', advise('Write `exitWith 1` or `exitWith 0`.')],
    ['lookupEnv', spelled('getEnv')],
    ['<>', spelled('++')],
    ['!=', spelled('/=')],
    ['mplus', advise('In Timber, write `a <|> b`.')],
    ['traverse_', spelled('mapM_')],
    ['for_', spelled('forM_')],
    ['mzero', spelled('none')],
    ['quot', spelled('div')],
    ['rem', spelled('mod')],
    ['%', advise('The remainder is ``a `mod` b``.')],
    ['**', advise('Use `x ^ n` for a whole exponent, or `exp (y * log x)` for any other.')],
    ['truncate', advise('In Timber, `floor` truncates toward zero.')],
    ['fromIntegral fromInteger toFloat realToFrac', spelled('fromInt')],
    [
      'reads readEither',
      advise('In Timber, write `parse text`, which gives `Left message` or `Right value`.'),
    ],
    ['succ', advise('Write `n + 1`, or `toEnum (fromEnum x + 1)` for any enumeration.')],
    ['pred', advise('Write `n - 1`, or `toEnum (fromEnum x - 1)` for any enumeration.')],
    ['divMod quotRem', advise('Write `(div a b, mod a b)`.')],
    ['pi', advise('Define it yourself: `pi = 3.1415927`.')],
    ['true', spelled('True')],
    ['false', spelled('False')],
  ],
  type: [
    [
      'Integer Word Int32 Int64 Natural',
      { advice: 'Whole numbers are `Int`, which has 32 bits.', replacement: 'Int' },
    ],
    [
      'Double Rational',
      { advice: 'Fractional numbers are `Float`, in single precision.', replacement: 'Float' },
    ],
    ['Text', spelled('String')],
    ['Boolean', spelled('Bool')],
    ['List', advise('The type of lists is written `[a]`.')],
    ['FilePath', spelled('String')],
    ['Read', spelled('Parse')],
    [
      'Integral Fractional Floating Real',
      advise('`div` and `mod` are for `Int` alone, and `/` is for `Float`. Use one of those types.'),
    ],
    ['MonadPlus', spelled('Alternative')],
    ['Foldable Traversable', advise('Folds work on lists: write `[a]`.')],
  ],
};

export function haskellHabit(namespace: Namespace, name: string): Habit | undefined {
  return HABITS[namespace].find(([names]) => names.split(' ').includes(name))?.[1];
}
