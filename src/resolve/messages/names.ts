/** Messages about names that are not in scope, or are in scope twice. */
import type { Fix } from '../../diagnostics/diagnostic.js';
import { quote } from '../../diagnostics/english.js';
import type * as Surface from '../../parser/tree.js';
import type { Span } from '../../source/span.js';
import type { ConstructorDefinition, SelectorDefinition, TypeDefinition } from '../exports.js';
import type { AmbiguousName, Clue, UnknownName } from '../problems.js';
import { moduleOf, nameOf } from '../symbols.js';
import { haskellHabit } from './haskell-names.js';
import { asWritten, isOperator, NOUNS, prefixForm, quoteAll, suggest, type Message } from './phrases.js';

const MOST_OTHER_USES = 3;
const MOST_CONSTRUCTORS = 5;
const COMPOSE = 'To compose functions, write `f @ g` or `f ° g`.';

export function describeUnknownName(problem: UnknownName): Message {
  const { name, namespace, others } = problem;
  const noun = namespace === 'value' && isOperator(name.text) ? 'operator' : NOUNS[namespace];
  const written = quote(asWritten(name));
  const explanation = explain(problem);
  const uses = others.slice(0, MOST_OTHER_USES).map((span) => ({ span, label: 'also used here' }));
  return {
    code: 'unknown-name',
    message:
      namespace === 'selector'
        ? `No struct has a field ${written}.`
        : `There is no ${noun} ${written} in scope.`,
    span: name.span,
    label: 'not found',
    ...explanation,
    related: [...(explanation.related ?? []), ...uses],
    fixes: explanation.fixes?.map((fix) => atEveryUse(fix, problem)),
  };
}

/** The uses of an unknown name are one mistake, so a fix that replaces the name replaces them all. */
function atEveryUse(fix: Fix, { name, others }: UnknownName): Fix {
  const [{ span, text }] = fix.edits;
  if (span !== name.span) return fix;
  // One place may be resolved twice, as the signature that two variables share can be.
  const places = new Map([span, ...others].map((place) => [place.start, place]));
  return { ...fix, edits: [...places.values()].map((place) => ({ span: place, text })) };
}

/** The likeliest reason comes first. */
function explain(problem: UnknownName): Partial<Message> {
  const { name, namespace, clue, outOfScopeBinder } = problem;
  if (clue?.kind === 'sibling-field' || clue?.kind === 'composition' || clue?.kind === 'outer-state')
    return explainClue(problem, clue);
  if (outOfScopeBinder) {
    const related = [{ span: outOfScopeBinder, label: `this ${quote(name.text)} is not visible there` }];
    if (problem.isInPattern && outOfScopeBinder.start > name.span.start) {
      return {
        related,
        notes: ['An expression in a pattern sees only the variables bound to its left.'],
        hint: `Bind ${quote(name.text)} further left, or move the test into a guard after the patterns.`,
      };
    }
    return {
      related,
      notes: [
        'A parameter, a pattern variable or a `where` binding belongs to one equation or alternative alone.',
      ],
      hint: `Pass ${quote(name.text)} as an argument, or bind it where both places can see it.`,
    };
  }
  if (clue) return explainClue(problem, clue);
  const habit = name.qualifier === undefined ? haskellHabit(namespace, name.text) : undefined;
  if (habit) return { ...suggest(name, habit.replacement ? [habit.replacement] : []), hint: habit.advice };
  return misspelling(problem);
}

function misspelling({ name, near }: UnknownName): Partial<Message> {
  return suggest(
    name,
    near.map((text) => asWritten({ ...name, text })),
  );
}

function explainClue(problem: UnknownName, clue: Clue): Partial<Message> {
  const { name } = problem;
  const quoted = quote(name.text);
  switch (clue.kind) {
    case 'unknown-module':
      return {
        message: `No module ${quote(name.qualifier!)} is imported, so ${quote(asWritten(name))} is not in scope.`,
        hint: `Add ${quote(`use ${name.qualifier}`)} at the top of the file.`,
        ...suggest(
          name,
          clue.near.map((qualifier) => asWritten({ ...name, qualifier })),
        ),
      };
    case 'needs-qualifier':
      return {
        notes: [
          name.qualifier === undefined
            ? `${quote(clue.module)} defines it, but \`use\` brings in qualified names only.`
            : `A qualifier names the module that defines ${quoted}, not one that passes it on.`,
        ],
        ...suggest(name, [`${clue.qualifier}.${name.text}`]),
      };
    case 'in-library': {
      // Where Data.List has the name, timberc's list library is not worth a mention.
      const isInDataList = clue.modules.some((module) => module.name === 'Data.List');
      const imports = clue.modules
        .filter((module) => !isInDataList || module.name !== 'Data.Functional.List')
        .map((module) =>
          module.clashes
            ? `add ${quote(`use ${module.name}`)} and write ${quote(`${module.name}.${name.text}`)}`
            : `add ${quote(`import ${module.name}`)}`,
        )
        .join(', or ');
      const { hint, fixes } = misspelling(problem);
      return {
        hint: hint ? `${hint} For the library's ${quoted}, ${imports}.` : `It is in the library: ${imports}.`,
        fixes,
      };
    }
    case 'private':
      return {
        message: `The ${NOUNS[problem.namespace]} ${quoted} is private to the module ${quote(clue.module)}.`,
        label: 'not exported',
        hint: `Use what ${quote(clue.module)} exports, or move its declaration above \`private\`.`,
      };
    case 'composition':
      return explainComposition(problem, clue.dot);
    case 'sibling-field':
      return {
        related: [{ span: clue.field, label: 'this defines a field, not a variable' }],
        notes: ['The bindings of a struct are not recursive: they see only the scope around it.'],
        hint: `Define ${quoted} in a \`let\` or \`where\` around the struct, and write ${quote(`${prefixForm(name.text)} = ${prefixForm(name.text)}`)} inside.`,
      };
    case 'outer-state':
      return {
        related: [{ span: clue.declared, label: 'this state belongs to an outer class' }],
        notes: ['An object sees only its own state.'],
        hint: 'Give the outer class a `request` for it, or pass its value to the inner class as a parameter.',
      };
    case 'other-namespace':
      return explainLookalike(name, clue);
  }
}

/** Only a dot with room around it is surely meant to compose: `shape.area` may be a slip for a field or a call. */
function explainComposition(problem: UnknownName, dot: Span): Partial<Message> {
  const name = problem.name.text;
  const fixes = [{ title: 'Compose with `@`', edits: [{ span: dot, text: ' @ ' }] }];
  if (dot.end - dot.start > 1) {
    const message = `A dot does not compose functions: it selects a field, and no struct has a field ${quote(name)}.`;
    return { message, label: 'read as a field', hint: COMPOSE, fixes };
  }
  const hint = `${quote(name)} is a variable. To apply it, write ${quote(`${prefixForm(name)} x`)}. ${COMPOSE}`;
  return { hint, fixes, ...misspelling(problem) };
}

function explainLookalike(
  written: Surface.Name,
  { namespace, definition, constructors }: Extract<Clue, { kind: 'other-namespace' }>,
): Partial<Message> {
  const name = written.text;
  const quoted = quote(name);
  switch (namespace) {
    case 'selector':
      return {
        notes: [
          `${quoted} is a field of ${quote(nameOf((definition as SelectorDefinition).struct))}, and a field is not a variable.`,
        ],
        hint: `Select it with ${quote(`value.${prefixForm(name)}`)}. As a function it is ${quote(`(.${prefixForm(name)})`)}.`,
      };
    case 'type': {
      const selectors = (definition as TypeDefinition).selectors;
      if (!selectors)
        return {
          notes: [`${quoted} is a type. A value is built by one of its constructors.`],
          ...suggest(written, constructors.slice(0, MOST_CONSTRUCTORS)),
        };
      const fields = selectors.slice(0, 3).map((id) => `${prefixForm(nameOf(id))} = …`);
      return {
        notes: [`${quoted} is a struct type, which has no constructor.`],
        hint: `Name its fields: ${quote(`${name} {${fields.join(', ')}}`)}.`,
      };
    }
    case 'constructor': {
      const { of } = definition as ConstructorDefinition;
      return {
        notes: [`${quoted} is a constructor: it builds values, but is not a type.`],
        ...suggest(written, of ? [nameOf(of)] : []),
      };
    }
    case 'value':
      return { notes: [`${quoted} is a variable, and a variable is not a field.`] };
  }
}

export function describeAmbiguousName({ name, candidates }: AmbiguousName): Message {
  const modules = candidates.map(({ id }) => moduleOf(id)!);
  const spellings = candidates.map(({ id }) => id);
  const remedy =
    name.qualifier === undefined
      ? 'bring a module in with `use`, which keeps its names qualified'
      : 'give each module an alias of its own';
  return {
    code: 'ambiguous-name',
    message: `The name ${quote(name.text)} is ambiguous: ${quoteAll(modules)} each define it.`,
    span: name.span,
    label: 'which one is meant?',
    ...suggest(name, spellings),
    hint: `Write ${quoteAll(spellings, 'or')}. Or ${remedy}.`,
  };
}
