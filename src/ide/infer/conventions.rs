//! What the common selectors answer and pass to their blocks. Their methods end in primitives or
//! in generic code, where reading them would tell nothing.

use crate::model::first_part;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    /// An instance of this class or a subclass.
    KindOf(&'static str),
    /// A new instance of exactly this class.
    Fresh(&'static str),
    /// A new instance of exactly this class, with the receiver's elements.
    Converted(&'static str),
    Receiver,
    /// A collection like the receiver, with some of its elements.
    Subset,
    /// A collection like the receiver, with the values of the last argument.
    Mapped,
    /// A collection of pieces of the receiver.
    Pieces,
    /// A collection of pieces of the argument.
    PiecesOfArgument,
    Element,
    /// An element, or the value of the last argument.
    ElementOrElse,
    LastArgument,
    /// The value of one of the arguments, which are blocks.
    Branches,
    /// As `Branches`, or nil.
    BranchOrNil,
    /// As `Branches`, or the receiver unless it is nil.
    BranchOrReceiver,
    /// The value of the receiver, which is a block.
    Evaluated,
    /// As `Evaluated`, or the value of the last argument.
    EvaluatedOrElse,
    /// The first argument, or the value of the second.
    Accumulated,
    /// Of the class of the operands, which for integers is an integer.
    Arithmetic,
    Quotient,
    Interval,
    ClassOfReceiver,
    Never,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Parameter {
    KindOf(&'static str),
    Receiver,
    Element,
    FirstArgument,
    ElementOfFirstArgument,
    /// An instance of the class that is the first argument.
    Signaled,
}

pub fn answer(selector: &str) -> Option<Answer> {
    use Answer::*;
    Some(match selector {
        "=" | "==" | "~=" | "~~" | "<" | ">" | "<=" | ">=" | "not" | "and:" | "or:" | "xor:"
        | "even" | "odd" | "positive" | "negative" | "between:and:" | "closeTo:"
        | "respondsTo:" | "anySatisfy:" | "allSatisfy:" | "noneSatisfy:" | "beginsWith:"
        | "endsWith:" | "atEnd" | "notNil" | "notEmpty" => KindOf("Boolean"),
        "size" | "basicSize" | "hash" | "identityHash" | "indexOf:" | "lastIndexOf:" | "count:"
        | "occurrencesOf:" | "numArgs" | "asciiValue" | "codePoint" | "digitValue" | "sign"
        | "findFirst:" | "findLast:" | "findString:" | "instSize" => Fresh("SmallInteger"),
        "asInteger" | "floor" | "ceiling" | "rounded" | "truncated" | "factorial" | "gcd:"
        | "lcm:" | "bitAnd:" | "bitOr:" | "bitXor:" | "bitShift:" | "numerator" | "denominator" => {
            KindOf("Integer")
        }
        "asNumber" | "sum" | "sum:" | "sumNumbers:" | "detectSum:" | "average" => KindOf("Number"),
        "asFloat" | "sqrt" | "sin" | "cos" | "tan" | "ln" | "exp" | "log:" => KindOf("Float"),
        "printString" | "printString:" | "printStringBase:" | "displayString" | "storeString"
        | "asString" | "format:" | "messageText" | "trimBoth" | "trimmed" | "trim"
        | "capitalized" | "join:" | "joinUsing:" => KindOf("String"),
        "asSymbol" => KindOf("Symbol"),
        "asCharacter" => Fresh("Character"),
        "->" => Fresh("Association"),
        "@" => Fresh("Point"),
        "writeStream" => Fresh("WriteStream"),
        "keys" | "associations" => Fresh("Array"),
        "asByteArray" => Fresh("ByteArray"),
        "asArray" | "values" => Converted("Array"),
        "asOrderedCollection" => Converted("OrderedCollection"),
        "asSortedCollection" | "asSortedCollection:" => Converted("SortedCollection"),
        "asSet" => Converted("Set"),
        "asBag" => Converted("Bag"),
        "asDictionary" => Fresh("Dictionary"),
        "readStream" => Converted("ReadStream"),
        "yourself" | "copy" | "shallowCopy" | "deepCopy" | "sort" | "sort:" | "negated" | "abs"
        | "asLowercase" | "asUppercase" => Receiver,
        ","
        | "select:"
        | "reject:"
        | "reversed"
        | "reverse"
        | "copyFrom:to:"
        | "copyWith:"
        | "copyWithout:"
        | "copyWithoutAll:"
        | "copyReplaceAll:with:"
        | "copyUpTo:"
        | "first:"
        | "last:"
        | "allButFirst"
        | "allButLast"
        | "allButFirst:"
        | "allButLast:"
        | "sorted"
        | "sorted:"
        | "shuffled"
        | "copyEmpty" => Subset,
        "collect:"
        | "withIndexCollect:"
        | "collectWithIndex:"
        | "with:collect:"
        | "select:thenCollect:"
        | "reject:thenCollect:" => Mapped,
        "substrings" | "substrings:" | "lines" | "splitOn:" | "findTokens:" => Pieces,
        "split:" => PiecesOfArgument,
        "at:" | "first" | "second" | "third" | "fourth" | "last" | "anyOne" | "atRandom"
        | "detect:" | "detectMax:" | "detectMin:" | "max" | "min" | "removeFirst"
        | "removeLast" | "removeAt:" | "removeKey:" | "next" | "peek" | "pop" | "top" => Element,
        "at:ifAbsent:" | "at:ifAbsentPut:" | "detect:ifNone:" | "removeKey:ifAbsent:" => {
            ElementOrElse
        }
        "add:" | "addFirst:" | "addLast:" | "at:put:" | "remove:" => LastArgument,
        "ifTrue:ifFalse:"
        | "ifFalse:ifTrue:"
        | "ifNil:ifNotNil:"
        | "ifNotNil:ifNil:"
        | "in:"
        | "ifEmpty:ifNotEmpty:"
        | "ifNotEmpty:ifEmpty:" => Branches,
        "ifTrue:" | "ifFalse:" | "ifNotNil:" => BranchOrNil,
        "ifNil:" | "ifEmpty:" | "ifNotEmpty:" => BranchOrReceiver,
        "value" | "value:" | "value:value:" | "cull:" | "cull:cull:" | "ensure:"
        | "ifCurtailed:" => Evaluated,
        "on:do:" => EvaluatedOrElse,
        "inject:into:" => Accumulated,
        "+" | "-" | "*" | "//" | "\\\\" | "%" | "rem:" | "quo:" | "max:" | "min:" | "squared"
        | "&" | "|" | "<<" => Arithmetic,
        "/" | "raisedTo:" | "**" | "reciprocal" => Quotient,
        "to:" | "to:by:" => Interval,
        "class" | "species" => ClassOfReceiver,
        "error:"
        | "signal"
        | "signal:"
        | "subclassResponsibility"
        | "shouldNotImplement"
        | "explicitRequirement"
        | "primitiveFailed" => Never,
        _ if is_question(selector) => KindOf("Boolean"),
        _ => return None,
    })
}

/// What the block that is argument number `position`, from zero, receives.
pub fn block_parameters(selector: &str, position: usize) -> &'static [Parameter] {
    use Parameter::*;
    const INDEX: Parameter = KindOf("SmallInteger");
    match (selector, position) {
        ("to:do:" | "to:by:do:", _) => &[KindOf("Integer")],
        ("withIndexDo:" | "doWithIndex:" | "withIndexCollect:" | "collectWithIndex:", _) => {
            &[Element, INDEX]
        }
        ("keysAndValuesDo:", _) => &[KindOf("Object"), Element],
        ("associationsDo:", _) => &[KindOf("Association")],
        ("inject:into:", 1) => &[FirstArgument, Element],
        ("with:do:" | "with:collect:", 1) => &[Element, ElementOfFirstArgument],
        ("sort:" | "sorted:" | "asSortedCollection:" | "reduce:" | "fold:", _) => {
            &[Element, Element]
        }
        ("ifNotNil:" | "ifNil:ifNotNil:" | "ifNotNil:ifNil:" | "ifNotEmpty:" | "in:", _)
        | ("ifEmpty:ifNotEmpty:" | "ifNotEmpty:ifEmpty:", _) => &[Receiver],
        ("on:do:", 1) => &[Signaled],
        ("streamContents:" | "new:streamContents:", _) => &[KindOf("WriteStream")],
        ("at:ifPresent:" | "at:ifPresent:ifAbsent:", 1)
        | (
            "select:thenCollect:" | "select:thenDo:" | "reject:thenCollect:" | "reject:thenDo:",
            _,
        )
        | ("detect:ifFound:" | "detect:ifFound:ifNone:", _) => &[Element],
        (_, 0) if enumerates(selector) => &[Element],
        _ => &[],
    }
}

/// The argument that the message puts into its receiver, from zero.
pub fn stored_argument(selector: &str) -> Option<usize> {
    match selector {
        "add:" | "addAll:" | "addFirst:" | "addLast:" | "push:" | "atAllPut:" => Some(0),
        "at:put:" | "at:ifAbsentPut:" => Some(1),
        _ => None,
    }
}

/// Whether a class that is sent this answers a collection of the arguments.
pub fn lists_elements(selector: &str) -> bool {
    selector.split_inclusive(':').all(|keyword| keyword == "with:")
}

fn is_question(selector: &str) -> bool {
    ["is", "has", "includes", "can"].iter().filter_map(|verb| selector.strip_prefix(verb)).any(
        |rest| {
            rest == ":" && selector == "includes:"
                || rest.starts_with(char::is_uppercase) && !rest.contains(":if")
        },
    )
}

fn enumerates(selector: &str) -> bool {
    const ENUMERATORS: &str = "do: reverseDo: valuesDo: allButFirstDo: allButLastDo: collect: \
        flatCollect: select: reject: detect: detectMax: detectMin: detectSum: sum: sumNumbers: \
        count: anySatisfy: allSatisfy: noneSatisfy: groupedBy: findFirst: findLast: \
        removeAllSuchThat:";
    ENUMERATORS.split(' ').any(|it| it == first_part(selector))
}
