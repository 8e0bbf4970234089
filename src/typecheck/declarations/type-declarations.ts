/** Reads a module's `data`, `struct`, `typeclass`, `type` and `ability` declarations, and infers their kinds. */
import { partsOfType } from '../../resolve/parts.js';
import type { Id, Name } from '../../resolve/symbols.js';
import type * as Written from '../../resolve/tree.js';
import { EFF_ID } from '../builtin-types.js';
import type { ConstructorInfo, SelectorInfo, TypeInfo } from '../interface.js';
import { onBehalfOf } from '../size-limit.js';
import { containsError } from '../type-operations.js';
import { boundVariable, ERROR_TYPE, namedType, resolve, type NamedType, type Type } from '../types.js';
import { arrowKind, closeKind, readKind, unifyKinds, unknownKind, type OpenKind } from './kinds.js';
import type { ReportProblem } from './problems.js';
import { TypeReader, type Scope, type TypeHeader } from './type-reader.js';

interface Pending {
  readonly declaration: Written.TypeDeclaration;
  readonly header: TypeHeader;
  readonly scope: Scope;
  readonly resultKind: OpenKind;
  expansion?: Type;
  parents?: NamedType[];
}

export function readTypeDeclarations(
  declarations: readonly Written.TypeDeclaration[],
  imported: (id: Id) => TypeInfo | undefined,
  report: ReportProblem,
): TypeInfo[] {
  return new DeclarationReader(imported, report).readAll(declarations);
}

class DeclarationReader {
  private readonly pending = new Map<Id, Pending>();
  private readonly reader: TypeReader;
  /** The synonyms being expanded, and the types whose parents are being read. To meet one again is a cycle. */
  private readonly expanding: Name[] = [];
  private readonly extending: Name[] = [];

  constructor(
    private readonly imported: (id: Id) => TypeInfo | undefined,
    private readonly report: ReportProblem,
  ) {
    this.reader = new TypeReader({ headerOf: (id) => this.headerOf(id), report });
  }

  readAll(declarations: readonly Written.TypeDeclaration[]): TypeInfo[] {
    for (const declaration of declarations) this.pending.set(declaration.name.id, this.announce(declaration));
    const read = this.inDependencyOrder().map((type) => ({
      type,
      info: onBehalfOf(type.declaration.name, () => this.read(type)),
    }));
    // Kinds are closed last, since a use in a later declaration may still decide one.
    return read.map(({ type, info }) => ({ ...info, kind: closeKind(type.header.kind) }));
  }

  private announce(declaration: Written.TypeDeclaration): Pending {
    const { name, kindSignature, kind: form } = declaration;
    const { scope, kinds } = this.reader.declarationScope(declaration);
    const resultKind = form === 'synonym' ? unknownKind() : form === 'ability' ? 'ability' : '*';
    // No kind signature can say `row`. Every other type gets that kind by using this one.
    if (name.id === EFF_ID) unifyKinds(kinds[0], 'row');
    const kind = arrowKind(kinds, resultKind);
    const stated = readKind(kindSignature);
    if (!unifyKinds(stated, kind) && kindSignature) {
      const { span } = kindSignature;
      this.report({
        kind: 'kind-signature',
        name,
        stated: closeKind(stated),
        parameters: kinds.length,
        span,
      });
    }
    const parameters = declaration.parameters.map((parameter) => parameter.name);
    const isClass = declaration.kind === 'struct' && declaration.isClass;
    return { declaration, header: { form, kind, parameters, isClass }, scope, resultKind };
  }

  /** A type comes before its users where it can, so that a wrong kind is blamed on the use. */
  private inDependencyOrder(): Pending[] {
    const seen = new Set<Pending>();
    const order: Pending[] = [];
    const visit = (type: Pending | undefined): void => {
      if (type === undefined || seen.has(type)) return;
      seen.add(type);
      typesWrittenIn(type.declaration).forEach(visitMentioned);
      order.push(type);
    };
    const visitMentioned = (written: Written.Type): void => {
      if (written.kind === 'named') visit(this.pending.get(written.id));
      partsOfType(written).forEach(visitMentioned);
    };
    for (const type of this.pending.values()) visit(type);
    return order;
  }

  private headerOf(id: Id): TypeHeader | undefined {
    const type = this.pending.get(id);
    if (type === undefined) return this.imported(id);
    if (type.declaration.kind !== 'synonym') return type.header;
    return { ...type.header, expansion: this.expansionOf(type, type.declaration) };
  }

  private read(type: Pending): TypeInfo {
    const { declaration, header, scope } = type;
    const { id, name } = declaration.name;
    const { parameters } = header;
    const common = { id, name, parameters, kind: closeKind(header.kind) };
    const owner = namedType(id, parameters.map(boundVariable));
    const selector = ({ id, name, signature }: Written.DeclaredValue): SelectorInfo => {
      return { id, name, owner, parameters, scheme: this.reader.scheme(signature, scope) };
    };
    const constructor = (written: Written.ConstructorDeclaration): ConstructorInfo => {
      const {
        variables: existentials,
        predicates,
        types: fields,
      } = this.reader.constructorSignature(written, scope);
      return {
        id: written.id,
        name: written.name,
        result: owner,
        parameters,
        existentials,
        predicates,
        fields,
      };
    };
    switch (declaration.kind) {
      case 'synonym':
        return { ...common, form: 'synonym', expansion: this.expansionOf(type, declaration) };
      case 'data':
        return {
          ...common,
          form: 'data',
          parents: this.parentsOf(type),
          constructors: declaration.constructors.map(constructor),
        };
      case 'struct': {
        const { isClass, fields } = declaration;
        return {
          ...common,
          form: 'struct',
          isClass,
          parents: this.parentsOf(type),
          selectors: fields.map(selector),
        };
      }
      case 'ability':
        return { ...common, form: 'ability', operations: declaration.operations.map(selector) };
    }
  }

  private expansionOf(type: Pending, { name, type: written }: Written.SynonymDeclaration): Type {
    if (type.expansion !== undefined) return type.expansion;
    if (this.expanding.includes(name)) {
      const cycle = this.expanding.slice(this.expanding.indexOf(name));
      this.report({ kind: 'recursive-synonym', cycle, span: name.span });
      return (type.expansion = ERROR_TYPE);
    }
    this.expanding.push(name);
    const expansion = this.reader.type(written, type.scope, type.resultKind);
    this.expanding.pop();
    // A wrong synonym becomes the error type as a whole, so that its users do not report the mistake again.
    return (type.expansion ??= containsError(expansion) ? ERROR_TYPE : expansion);
  }

  /** The types after `<` or `>`, without those that are of the wrong form or would close a cycle. */
  private parentsOf(type: Pending): NamedType[] {
    if (type.parents !== undefined) return type.parents;
    this.extending.push(type.declaration.name);
    const parents = writtenParents(type.declaration).flatMap((written) => this.parent(type, written) ?? []);
    this.extending.pop();
    return (type.parents = parents);
  }

  private parent({ declaration, scope }: Pending, written: Written.Type): NamedType | undefined {
    const { span } = written;
    const type = this.reader.type(written, scope);
    const parent = resolve(type);
    const form = declaration.kind === 'data' ? 'data' : 'struct';
    if (parent.kind !== 'named' || this.headerOf(parent.id)?.form !== form) {
      if (!containsError(type))
        this.report({ kind: 'invalid-parent', child: declaration.name, form, parent: type, span });
      return undefined;
    }
    const start = this.extending.findIndex(({ id }) => id === parent.id);
    if (start >= 0) {
      this.report({ kind: 'subtype-cycle', cycle: this.extending.slice(start), span });
      return undefined;
    }
    const own = this.pending.get(parent.id);
    if (own !== undefined) this.parentsOf(own);
    return parent;
  }
}

function writtenParents(declaration: Written.TypeDeclaration): readonly Written.Type[] {
  switch (declaration.kind) {
    case 'data':
      return declaration.subtypes;
    case 'struct':
      return declaration.parents;
    case 'synonym':
    case 'ability':
      return [];
  }
}

function typesWrittenIn(declaration: Written.TypeDeclaration): readonly Written.Type[] {
  switch (declaration.kind) {
    case 'synonym':
      return [declaration.type];
    case 'data':
      return declaration.subtypes.concat(declaration.constructors.flatMap(({ fields }) => fields));
    case 'struct':
      return declaration.parents.concat(declaration.fields.map(({ signature }) => signature));
    case 'ability':
      return declaration.operations.map(({ signature }) => signature);
  }
}
