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
    ['%', advise('The remainder is ``a `mod` b``.')],
    ['showFFloat toFixed', advise('`showFixed 2 x` gives the text of `x` with two decimals.')],
    [
      'printf',
      advise(
        'Join the parts with `++`. `show x` gives the text of a value, and `showFixed 2 x` that of a number with two decimals.',
      ),
    ],
    ['println', spelled('putStrLn')],
    ['len', spelled('length')],
    ['str toString', spelled('show')],
    ['===', spelled('==')],
    ['!==', spelled('/=')],
    ['toFloat', spelled('fromIntegral')],
    [
      'reads readEither',
      advise('In Timber, write `parse text`, which gives `Left message` or `Right value`.'),
    ],
    ['true', spelled('True')],
    ['false', spelled('False')],
  ],
  type: [
    ['Word Int32', spelled('Int')],
    ['Int64 Natural', spelled('Integer')],
    ['Rational', advise('There are no exact fractions. The nearest is `Double`.')],
    ['Text', spelled('String')],
    ['Boolean', spelled('Bool')],
    ['List', advise('The type of lists is written `[a]`.')],
    ['FilePath', spelled('String')],
    ['Read', spelled('Parse')],
    ['RealFrac RealFloat', spelled('Floating')],
    ['MonadPlus', spelled('Alternative')],
    ['Foldable Traversable', advise('Folds work on lists: write `[a]`.')],
  ],
};

export function haskellHabit(namespace: Namespace, name: string): Habit | undefined {
  return HABITS[namespace].find(([names]) => names.split(' ').includes(name))?.[1];
}
