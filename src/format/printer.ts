/**
 * Chooses the layout of each part of a concrete tree. Most phrases are a `flow`, and a few have a shape of their own.
 *
 * Every break inside an item is a continuation, and the renderer keeps those clear of any block's column. So what
 * these files decide is looks, and not meaning.
 */
import type { Document } from '../support/pretty.js';
import { printBlock } from './blocks.js';
import { printBrackets } from './brackets.js';
import { isLambda, isPhrase, type Phrase, type Tree } from './concrete-tree.js';
import { printData, printDefinition, printWithMembers } from './definitions.js';
import {
  printChain,
  printConditional,
  printIfStatement,
  printLambda,
  printLet,
  printTimed,
} from './expressions.js';
import { flow } from './flow.js';
import { printLeaf } from './gaps.js';

export function print(tree: Tree): Document {
  if (tree.kind === 'leaf') return printLeaf(tree);
  if (tree.kind === 'block') return printBlock(tree);
  const { rule, parts, first } = tree;
  switch (rule) {
    case 'brackets':
      return printBrackets(tree);
    case 'declaration':
      return first.type === 'data' ? printData(tree) : printWithMembers(parts, rule);
    case 'binding':
    case 'classMember':
    case 'alternative':
    case 'statementAlternative':
    case 'handler':
      return printDefinition(parts, rule);
    case 'expression':
    case 'operation':
      return printChain(parts);
    case 'statement':
      return isPhrase(parts[0], 'ifArm') ? printIfStatement(tree) : flow(parts, rule);
    case 'openTerm':
    case 'keywordTerm':
      return printTerm(tree);
    default:
      return flow(parts, rule);
  }
}

function printTerm(term: Phrase): Document {
  const { type } = term.first;
  if (isLambda(term)) return printLambda(term, false);
  if (type === 'if') return printConditional(term);
  if (type === 'let') return printLet(term);
  if (type === 'send' || type === 'after-send' || type === 'before-action') return printTimed(term);
  return flow(term.parts, term.rule);
}
