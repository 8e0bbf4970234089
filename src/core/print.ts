/**
 * Prints core as a small functional language. docs/core.md explains the notation.
 *
 *     length = \xs ->
 *       case xs of
 *         [] -> 0
 *         x : rest -> let !n = length rest in #primIntPlus n 1
 */
import { CONS, tupleSize } from '../resolve/builtins.js';
import { nameOf } from '../resolve/symbols.js';
import {
  type Document,
  group,
  indent,
  line,
  newline,
  separated,
  sequence,
  softLine,
} from '../support/pretty.js';
import { render } from '../support/render.js';
import { isLocalName } from './names.js';
import { PrintedNames } from './print-names.js';
import { mentionsOf } from './regroup.js';
import { bindingsOf } from './traverse.js';
import type {
  Alternative,
  Binding,
  Case,
  Definition,
  Expression,
  Join,
  Lambda,
  Name,
  Timing,
} from './tree.js';

const WIDTH = 80;
const TIMING_MARKS: Record<Timing, string> = { strict: '!', lazy: '', 'by-mode': '?' };

/** The definitions, with a blank line between them and a line end after the last. */
export function printDefinitions(definitions: readonly Definition[]): string {
  const printer = new Printer(definitions.flatMap(bindingsOf));
  // The margin stops at half the width, or deep nesting would make the text quadratic in size.
  const page = { width: WIDTH, widestMargin: WIDTH / 2 };
  return definitions.map((definition) => `${render(printer.definition(definition), page)}\n`).join('\n');
}

class Printer {
  private readonly mentioned: ReadonlySet<string>;
  private readonly names: PrintedNames;

  constructor(bindings: readonly Binding[]) {
    this.mentioned = mentionsOf(bindings);
    const all = [...bindings.map(({ name }) => name), ...this.mentioned];
    this.names = new PrintedNames(all.filter((name) => !isLocalName(name)));
  }

  definition(definition: Definition): Document {
    if (definition.kind === 'group') return this.recursive('rec', definition.bindings);
    const { name, timing, value } = definition;
    return this.equation(timingMark(timing, value) + this.variable(name), value);
  }

  private expression(node: Expression): Document {
    switch (node.kind) {
      case 'local':
        return this.variable(node.name);
      case 'global':
        return this.variable(node.id);
      case 'literal':
        if (typeof node.value === 'string') return `${node.value}n`;
        return Object.is(node.value, -0) ? '-0' : String(node.value);
      case 'string':
        return JSON.stringify(node.value);
      case 'site':
        return '<site>';
      case 'lambda':
        return this.lambda(node);
      case 'call':
        return this.application(this.operand(node.callee), node.args);
      case 'primitive':
        return this.application(`#${node.name}`, node.site ? [node.site, ...node.args] : node.args);
      case 'construct':
        return constructed(
          node.id,
          node.args.map((field) => (isTuple(node.id) ? this.expression(field) : this.operand(field))),
        );
      case 'list':
        return bracketed(
          '[',
          node.elements.map((element) => this.expression(element)),
          ']',
        );
      case 'struct': {
        const fields = node.fields.map(({ selector, value }) =>
          this.equation(this.selector(selector), value),
        );
        return bracketed(`${node.lazy ? 'lazy ' : ''}${nameOf(node.id)} {`, fields, '}');
      }
      case 'select':
        return sequence(this.operand(node.struct), '.', this.selector(node.selector));
      case 'let':
        return this.binding([node.name], () => {
          const left = `let ${timingMark(node.timing, node.value)}${this.variable(node.name)}`;
          return sequence(this.equation(left, node.value), ' in', line, this.expression(node.body));
        });
      case 'letrec':
        return this.binding(
          node.bindings.map(({ name }) => name),
          () => sequence(this.recursive('letrec', node.bindings), newline, this.hanging('in', node.body)),
        );
      case 'case':
        return this.case(node);
      case 'join':
        return this.join(node);
      case 'jump':
        return this.application(`jump ${this.variable(node.label)}`, node.args);
      case 'fail':
        return this.application('fail', [node.site, ...node.values]);
    }
  }

  private operand(node: Expression): Document {
    const printed = this.expression(node);
    return isDelimited(node) ? printed : group('(', indent(printed), ')');
  }

  private application(head: Document, args: readonly Expression[]): Document {
    return applied(
      head,
      args.map((argument) => this.operand(argument)),
    );
  }

  /** `left`, and then `node` on the same line or indented below. */
  private hanging(left: Document, node: Expression): Document {
    return group(left, indent(line, group(this.expression(node))));
  }

  private equation(left: string, value: Expression): Document {
    if (value.kind === 'lambda') return sequence(left, ' = ', this.lambda(value));
    return this.hanging(`${left} =`, value);
  }

  private lambda(node: Lambda): Document {
    return this.binding(node.parameters, () =>
      this.hanging(`\\${this.parameters(node).join(' ')} ->`, node.body),
    );
  }

  private parameters({ parameters, evaluated }: Lambda | Join): string[] {
    return parameters.map((name) => (evaluated?.includes(name) ? '!' : '') + this.variable(name));
  }

  private recursive(keyword: string, bindings: readonly Binding[]): Document {
    const members = bindings.flatMap(({ name, value, ordered }) => {
      const variable = this.variable(name);
      const equation = this.equation(ordered ? `${variable} (rank ${ordered.rank})` : variable, value);
      return ordered?.setUp ? [equation, this.hanging(`set up ${variable} by`, ordered.setUp)] : [equation];
    });
    return sequence(keyword, indent(newline, separated(newline, members)));
  }

  private case({ scrutinee, alternatives, fallback }: Case): Document {
    const head = group('case', indent(line, group(this.expression(scrutinee))), line, 'of');
    const branches = alternatives.map((alternative) => this.alternative(alternative));
    if (fallback) branches.push(this.hanging('_ ->', fallback));
    return sequence(head, indent(newline, separated(newline, branches)));
  }

  private alternative({ tag, fields, body }: Alternative): Document {
    return this.binding(fields, () => {
      const variables = fields.map((name) => this.variable(name));
      const pattern = typeof tag === 'number' ? String(tag) : constructed(tag, variables);
      return this.hanging(sequence(pattern, ' ->'), body);
    });
  }

  private join(node: Join): Document {
    return this.names.binding([node.label], () => {
      const target = this.binding(node.parameters, () =>
        this.hanging(
          ['join', this.variable(node.label), ...this.parameters(node), '='].join(' '),
          node.target,
        ),
      );
      return sequence(target, ' in', newline, this.expression(node.body));
    });
  }

  /** Brings variables into scope. One that nothing mentions needs no name, and is printed as `_`. */
  private binding(binders: readonly Name[], print: () => Document): Document {
    return this.names.binding(
      binders.filter((name) => this.mentioned.has(name)),
      print,
    );
  }

  private variable(name: string): string {
    const printed = this.names.of(name);
    return isLocalName(printed) && !this.mentioned.has(name) ? '_' : prefixForm(printed);
  }

  private selector(id: string): string {
    return isLocalName(id) ? this.variable(id) : prefixForm(nameOf(id));
  }
}

/** A lambda is a value already, so its timing makes no difference. */
function timingMark(timing: Timing, value: Expression): string {
  return value.kind === 'lambda' ? '' : TIMING_MARKS[timing];
}

function prefixForm(name: string): string {
  return /^[\p{L}_[(]/u.test(name) ? name : `(${name})`;
}

function isTuple(id: string): boolean {
  return tupleSize(id) !== undefined;
}

function constructed(id: string, fields: readonly Document[]): Document {
  if (isTuple(id)) return bracketed('(', fields, ')');
  if (id === CONS) return group(fields[0], ' :', indent(line, fields[1]));
  return applied(prefixForm(nameOf(id)), fields);
}

function applied(head: Document, args: readonly Document[]): Document {
  return group(head, indent(separated(line, ['', ...args])));
}

function bracketed(open: string, items: readonly Document[], close: string): Document {
  return group(open, indent(softLine, separated(sequence(',', line), items)), close);
}

/** Whether `node` can be an operand without parentheses. */
function isDelimited(node: Expression): boolean {
  if (node.kind === 'construct') return node.args.length === 0 || isTuple(node.id);
  if (node.kind === 'literal') return Number(node.value) >= 0;
  return ['local', 'global', 'string', 'site', 'list', 'select'].includes(node.kind);
}
