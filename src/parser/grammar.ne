# The grammar of Timber. No input has two parses.
#
# A rule's builder runs once, on the parse that won (see engine.ts). It is given the span of the rule and
# then the values of its nonterminals and %tokens; "quoted" tokens are left out. A rule without a builder has
# the value of its one such symbol. Layout supplies "open", ";", "close" and "end".
#
# Lists recurse to the left, which Earley's algorithm does in linear time. Operators are parsed as a flat
# chain and grouped by fixity.ts. Patterns are parsed as expressions and converted by build/patterns.ts.

@preprocessor typescript
@{%
import * as bindings from './build/bindings.js';
import * as commands from './build/commands.js';
import * as common from './build/common.js';
import * as declarations from './build/declarations.js';
import * as expressions from './build/expressions.js';
import * as patterns from './build/patterns.js';
import * as types from './build/types.js';

const untyped = <Builders>(builders: Builders): Record<keyof Builders, any> => builders;
// The tokens come from layout. nearleyc only asks the lexer whether it knows a token type.
const lexer: any = { has: () => true };
const { none, first, append, name, binder } = untyped(common);
const B = untyped(bindings);
const C = untyped(commands);
const D = untyped(declarations);
const E = untyped(expressions);
const P = untyped(patterns);
const T = untyped(types);
%}
@lexer lexer

# Where a parse starts -------------------------------------------------------------------------------------

topLevel       -> declaration "end" {% first %}
                | import "end" {% first %}
                | "default" "open" defaults "close" "end" {% D.defaults %}
                | %infix precedence newOperators "end" {% D.fixities %}
header         -> "module" moduleName "where"
loneExpression -> expression "end"

# Names ----------------------------------------------------------------------------------------------------

moduleName  -> %conid {% D.moduleName %}
typeName    -> %conid {% name %}
newTypeName -> %conid {% binder %}
newVarid    -> %varid {% binder %}
variable    -> %varid {% name %} | "(" varsym ")" {% name %}
newVariable -> %varid {% binder %} | "(" varsym ")" {% binder %}

newVariables -> newVariable {% first %} | newVariables "," newVariable {% append %}
newTypeNames -> newTypeName {% first %} | newTypeNames "," newTypeName {% append %}
newVarids    -> null {% none %} | newVarids newVarid {% append %}

# A rule of one quoted token has that token as its value.
varsym   -> infixVarsym | "-" | "!"
infixVarsym -> %varsym | "@" | "<" | ">" | "*" | "\\\\"

# Declarations ---------------------------------------------------------------------------------------------

import -> "import" moduleName alias {% D.importing %}
        | "use" moduleName alias {% D.using %}
alias  -> null | "as" moduleName

precedence   -> null | %int {% D.precedence %}
newOperators -> newOperator {% first %} | newOperators "," newOperator {% append %}
newOperator  -> varsym {% binder %} | %consym {% binder %} | "`" newVarid "`" | "`" newTypeName "`"

declaration -> binding
  | newTypeName "::" kind {% D.kindSignature %}
  | "type" newTypeName typeParameters "=" type {% D.synonym %}
  | "data" newTypeName typeParameters subtypes constructorPart derivingPart {% D.data %}
  | "struct" newTypeName typeParameters supertypes fieldPart {% D.struct %}
  | "typeclass" newTypeName typeParameters supertypes methodPart {% D.typeclass %}
  | "typeclass" newTypeName "," newTypeNames {% D.promoteClasses %}
  | "instance" type "where" methods {% D.unnamedInstance %}
  | "instance" typeName atomicTypes context {% D.instanceOfDefaults %}
  | "instance" newVariables {% D.promoteInstances %}
  | "deriving" "instance" derivedInstance
  | "extern" newVariables {% D.extern %}
  | "extern" newVariables "::" type {% D.extern %}
  | "pattern" newTypeName newVarids "=" expression {% D.pattern %}
  | "ability" newTypeName typeParameters signaturePart {% D.ability %}

typeParameters -> null {% none %} | typeParameters typeParameter {% append %}
typeParameter  -> newVarid {% T.parameter %} | "(" newVarid "::" kind ")" {% T.parameter %}

subtypes   -> null {% none %} | ">" appliedTypes
supertypes -> null {% none %} | "<" appliedTypes

constructorPart -> null {% none %} | "=" constructors
constructors    -> dataConstructor {% first %} | constructors "|" dataConstructor {% append %}
dataConstructor -> constructorName fieldTypes context {% D.prefixConstructor %}
                 | appliedType %consym appliedType context {% D.infixConstructor %}
constructorName -> newTypeName | "(" %consym ")" {% binder %}
fieldTypes      -> null {% none %} | atomicTypes
context         -> null {% none %} | "\\\\" predicates

signaturePart -> null
               | "where" "open" "close" {% none %}
               | "where" "open" signatures "close"
signatures    -> signature {% first %} | signatures ";" signature {% append %}

fieldPart -> signaturePart derivingPart {% D.structBody %}
           | "where" "open" signatures ";" derivingClause "close" {% D.structBody %}
           | "where" "open" derivingClause "close" {% D.derivingOnly %}

derivingPart   -> null {% none %} | derivingClause
derivingClause -> "deriving" typeName {% D.oneClass %} | "deriving" "(" typeNames ")"
typeNames      -> typeName {% first %} | typeNames "," typeName {% append %}

methodPart   -> null
              | "where" "open" "close" {% none %}
              | "where" "open" classMembers "close"
classMembers -> classMember {% first %} | classMembers ";" classMember {% append %}
classMember  -> signature | patternChain rightSide {% B.definition %}

defaults        -> defaultItem {% first %} | defaults ";" defaultItem {% append %}
defaultItem     -> derivedInstance {% first %} | defaultOrders
defaultOrders   -> defaultOrder {% first %} | defaultOrders "," defaultOrder {% append %}
defaultOrder    -> variable "<" variable {% D.defaultOrder %}
derivedInstance -> newVariable "::" type {% D.derivedInstance %}

# Bindings -------------------------------------------------------------------------------------------------

bindingBlock -> "open" bindings "close"
bindings     -> binding {% first %} | bindings ";" binding {% append %}

binding -> signature
  | patternChain rightSide {% B.definition %}
  | "instance" newVariable "::" type {% B.instance %}
  | "instance" newVariable "::" type rightSide {% B.instance %}
  | "instance" newVariable "::" type "where" methods {% B.instance %}
  | "instance" newVariable rightSide {% B.untypedInstance %}

signature -> newVariables "::" type {% B.signature %}
methods   -> bindingBlock {% B.methods %} | "open" "close" {% B.methods %}

rightSide -> "=" expression {% B.unguarded %}
           | guardedBodies {% B.guarded %}
           | rightSide "where" bindingBlock {% B.withWhere %}
guardedBodies -> guardedBody {% first %} | guardedBodies guardedBody {% append %}
guardedBody   -> "|" qualifiers "=" expression {% B.branch %}

qualifiers -> qualifier {% first %} | qualifiers "," qualifier {% append %}
qualifier  -> pattern "<-" operation {% B.generator %}
            | "let" bindingBlock {% B.letGroup %}
            | operation {% B.condition %}

# Kinds and types ------------------------------------------------------------------------------------------

kind       -> atomicKind | atomicKind "->" kind {% T.arrowKind %}
atomicKind -> "*" {% T.star %} | "_" {% T.wildcard %} | "(" kind ")"

type         -> functionType | functionType "\\\\" predicates {% T.qualified %}
functionType -> arrowChain {% T.functionType %}
arrowChain   -> appliedType {% first %} | arrowChain "->" appliedType {% append %}
appliedType  -> atomicTypes {% T.application %}
atomicTypes  -> atomicType {% first %} | atomicTypes atomicType {% append %}

atomicType -> %conid {% T.named %}
  | %varid {% T.variable %}
  | "_" {% T.wildcard %}
  | "(" commas ")" {% T.tupleConstructor %}
  | "[" "]" {% T.listConstructor %}
  | "[" type "]" {% T.list %}
  | "(" type ")"
  | "(" functionType "," functionTypes ")" {% T.tuple %}
  | "{" abilities "}" {% T.row %}
  | "{" abilities "|" newVarid "}" {% T.row %}

commas        -> null {% none %} | commas comma {% append %}
comma         -> ","
abilities     -> null {% none %} | appliedTypes
appliedTypes  -> appliedType {% first %} | appliedTypes "," appliedType {% append %}
functionTypes -> functionType {% first %} | functionTypes "," functionType {% append %}

predicates -> predicate {% first %} | predicates "," predicate {% append %}
predicate  -> appliedType {% T.predicate %} | relation
# The predicates that cannot be read as types.
relation   -> appliedType "<" appliedType {% T.subtype %}
            | newVarid "::" kind {% T.kindedBinder %}
            | "(" relation ")"
            | "(" relation "\\\\" predicates ")" {% T.qualifiedPredicate %}

# Expressions ----------------------------------------------------------------------------------------------
#
# An open term, such as a lambda, takes in everything to its right. So it can only be the last of a chain.

expression -> chain {% E.grouped %}
            | chain operator openOperand {% E.grouped %}
            | openOperand
            | chain "::" appliedType {% E.annotation %}
operation  -> chain {% E.grouped %} | chain operator openOperand {% E.grouped %} | openOperand
chain      -> operand {% first %} | chain operator operand {% append %}

operand     -> arguments {% E.application %} | braces | keywordTerm | "-" term {% E.negation %}
term        -> arguments {% E.application %} | braces | keywordTerm
openOperand -> openTerm | "-" openTerm {% E.negation %}


operator        -> infixOperator | "-" {% E.minus %}
infixOperator   -> infixVarsym {% E.variable %} | %consym {% E.constructorNamed %} | "`" arguments "`" {% E.application %}
sectionOperator -> infixOperator | bang

openTerm -> "\\" parameters "->" expression {% E.lambda %}
  | "let" bindingBlock "in" expression {% E.letIn %}
  | "if" expression "then" expression "else" expression {% E.conditional %}
  | "after" selection expression {% C.after %}
  | "before" selection expression {% C.before %}
  | "new" openTerm {% C.creation %}
  | "<-" openTerm {% C.run %}
  | "send" openTerm {% C.send %}
  | "after-send" operation %send openTerm {% C.delayedSend %}

keywordTerm -> "case" expression "of" alternativeBlock {% E.caseOf %}
  | "match" expression "of" alternativeBlock {% E.matchOf %}
  | "\\" "case" alternativeBlock {% E.lambdaCase %}
  | "handle" expression "handle-of" "open" handlers "close" {% E.handle %}
  | "struct" structType "open" bindings "close" {% E.structBlock %}
  | "struct" structType "open" stuffedBindings "close" {% E.stuffedStructBlock %}
  | repeatable
  | "forall" qualifiers repeatable {% C.forall %}
  | action
  | "before-action" operation action {% C.before %}
  | %request self statementBlock {% C.command %}
  | "<-" term {% C.run %}
  | "send" term {% C.send %}
  | "after-send" operation %send term {% C.delayedSend %}

repeatable -> doOrClass self statementBlock {% C.command %} | "new" term {% C.creation %}
doOrClass  -> "do" | "class"
action     -> %action self statementBlock {% C.command %}
self       -> null | "@" newVarid

structType      -> null | "@" typeName
stuffedBindings -> ".." {% none %} | bindings ";" ".."

braces -> "{" fieldList "}" {% E.anonymousStruct %}
        | typeName "{" fieldList "}" {% E.struct %}
        | typeName "{" stuffedFields "}" {% E.stuffedStruct %}
        | braces changes {% E.suffixed %}
fieldList     -> null {% none %} | fields
stuffedFields -> fieldList ".." | fields "," ".."
fields        -> field {% first %} | fields "," field {% append %}
field         -> variable "=" expression {% E.field %}

# A suffix applies to the last of the arguments so far. So do changes, but after a capitalised name braces
# hold the fields of a new struct.
arguments -> updatable | capitalised {% first %} | arguments capitalised {% append %}
updatable -> plainAtom {% first %}
           | arguments plainAtom {% append %}
           | arguments suffix {% E.suffixingLast %}
           | updatable changes {% E.suffixingLast %}
changes   -> "{" fields "}"
selection -> atom | selection suffix {% E.suffixed %}
suffix    -> "." variable | "!" atom

atom        -> capitalised | plainAtom
capitalised -> %conid {% E.constructorNamed %}

plainAtom -> %varid {% E.variable %}
  | %int {% E.literal %} | %float {% E.literal %} | %char {% E.literal %} | %string {% E.literal %}
  | "_" {% E.hole %}
  | "(" parenthesised ")" {% E.parenthesised %}
  | "(" symbolicName ")" {% E.symbolicName %}
  | "[" bracketed "]" {% E.bracketed %}

symbolicName -> varsym {% E.variable %} | %consym {% E.constructorNamed %} | commas {% E.tupleConstructor %}

parenthesised -> nestedPattern
  | expression "," expressions {% E.tuple %}
  | "." variable {% E.selector %}
  | chain operator {% E.leftSection %}
  | chain bang {% E.leftSection %}
  | sectionOperator operation {% E.rightSection %}
  | "type" type {% E.typeValue %}
  | expression ".." limit {% P.range %}
  | ".." expression {% P.rangeUpTo %}
bang -> "!" {% E.bang %}

bracketed -> null {% E.list %}
  | expressions {% E.list %}
  | expression ".." limit {% E.sequence %}
  | expression "," expression ".." limit {% E.steppedSequence %}
  | expression "|" qualifiers {% E.comprehension %}

limit       -> null | expression
expressions -> expression {% first %} | expressions "," expression {% append %}

# Patterns and alternatives --------------------------------------------------------------------------------

pattern        -> patternChain {% P.fromChain %}
patternChain   -> patternOperand {% first %} | patternChain operator patternOperand {% append %}
patternOperand -> arguments {% E.application %} | braces | "-" term {% E.negation %}

nestedPattern -> expression
               | expression "->" nestedPattern {% P.view %}
               | expression "|" qualifiers {% P.guarded %}

parameters -> parameter {% first %} | parameters parameter {% append %}
parameter  -> atom | atom "@" parameter {% P.alias %}

alternativeBlock -> "open" alternatives "close"
alternatives     -> alternative {% first %} | alternatives ";" alternative {% append %}
alternative      -> casePattern outcome {% B.alternative %}
casePattern      -> pattern | "@" "_" stamp {% P.pinnedDefault %}
stamp            -> null | %varid {% name %} | %conid {% name %}

outcome -> "->" expression {% B.unguarded %}
         | guardedOutcomes {% B.guarded %}
         | outcome "where" bindingBlock {% B.withWhere %}
guardedOutcomes -> guardedOutcome {% first %} | guardedOutcomes guardedOutcome {% append %}
guardedOutcome  -> "|" qualifiers "->" expression {% B.branch %}

handlers       -> handler {% first %} | handlers ";" handler {% append %}
handler        -> handlerPattern outcome {% B.alternative %}
handlerPattern -> "{" patternChain "->" pattern "}" {% P.operation %}
                | "{" patternChain "}" {% P.finalResult %}

# Statements -----------------------------------------------------------------------------------------------
#
# A statement that starts with `if`, `case` or `match` could be an expression too, up to its `then` or `->`.
# There layout opens a block, which only the statement can take.

statementBlock -> "open" "close" {% none %}
                | "open" statements "close"
                | "open" statements ";" "close"
statements     -> statement {% first %} | statements ";" statement {% append %}

statement -> binding {% C.binding %}
  | "let" bindingBlock {% B.letGroup %}
  | pattern "<-" expression {% C.bind %}
  | patternChain ":=" expression {% C.assignment %}
  | "result" expression {% C.result %}
  | ifArms {% C.ifStatement %}
  | ifArms elseBlock {% C.ifStatement %}
  | "case" expression "of" statementAlternativeBlock {% E.caseOf %}
  | "match" expression "of" statementAlternativeBlock {% E.matchOf %}
  | operation {% C.execution %}

ifArms       -> ifArm {% first %} | ifArms elsifArm {% append %}
ifArm        -> "if" expression "then" statementBlock {% C.arm %}
elsifArm     -> "elsif" expression "then" statementBlock {% C.arm %}
              | ";" "elsif" expression "then" statementBlock {% C.arm %}
elseBlock    -> "else" statementBlock | ";" "else" statementBlock

statementAlternativeBlock -> "open" statementAlternatives "close"
statementAlternatives     -> statementAlternative {% first %}
                           | statementAlternatives ";" statementAlternative {% append %}
statementAlternative      -> casePattern statementOutcome {% B.alternative %}

statementOutcome -> "->" statementBlock {% B.unguarded %}
                  | guardedBlocks {% B.guarded %}
                  | statementOutcome "where" bindingBlock {% B.withWhere %}
guardedBlocks -> guardedBlock {% first %} | guardedBlocks guardedBlock {% append %}
guardedBlock  -> "|" qualifiers "->" statementBlock {% B.branch %}
