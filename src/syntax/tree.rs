//! The tree-sitter tree of a text: its kinds of node, and where each lies in the file.

use std::{cell::RefCell, sync::LazyLock};

use tree_sitter::{Language, Parser, Tree};
pub use tree_sitter::{Node, TreeCursor};
use tree_sitter_language::LanguageFn;

use super::{Name, TextRange, outline::Form, text::span};

macro_rules! kinds {
    ($($kind:ident = $($name:literal)|+,)*) => {
        /// The nodes of `tree-sitter-grammar/grammar.js`.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Kind {
            $($kind,)*
            /// tree-sitter's own `ERROR`, which the grammar is built never to need.
            Unknown,
        }

        fn kind_named(name: &str) -> Kind {
            match name {
                $($($name)|+ => Kind::$kind,)*
                _ => Kind::Unknown,
            }
        }
    };
}

kinds! {
    SourceFile = "source_file",
    TonelDefinition = "tonel_definition",
    MethodMetadata = "method_metadata",
    StonMap = "ston_map",
    StonPair = "ston_pair",
    StonList = "ston_list",
    StonScalar = "ston_string" | "ston_symbol" | "ston_atom",
    ClassDefinition = "class_definition",
    Method = "method_definition" | "chunk_method",
    MethodsChunk = "methods_chunk",
    CommentChunk = "comment_chunk",
    ChunkText = "chunk_text",
    ClassName = "class_name",
    ClassSide = "class_side",
    Pattern = "unary_pattern" | "binary_pattern" | "keyword_pattern",
    Temporaries = "temporaries",
    Pragma = "pragma",
    Return = "return",
    Assignment = "assignment",
    Cascade = "cascade",
    CascadedMessage = "cascaded_message",
    UnaryMessage = "unary_message",
    BinaryMessage = "binary_message",
    KeywordMessage = "keyword_message",
    Selector = "unary_selector" | "binary_selector" | "keyword",
    Parenthesized = "parenthesized",
    Block = "block",
    BraceArray = "brace_array",
    Identifier = "identifier",
    SelfRef = "self",
    Super = "super",
    ThisContext = "this_context",
    ThisProcess = "this_process",
    Nil = "nil",
    True = "true",
    False = "false",
    Number = "number",
    Character = "character",
    String = "string",
    Symbol = "symbol",
    LiteralArray = "literal_array",
    ByteArray = "byte_array",
    Bytes = "bytes",
    Comment = "comment",
    Open = "(" | "[" | "{" | "#(" | "#[" | "<",
    Close = ")" | "]" | "}" | ">",
    Bar = "|",
    Colon = ":",
    Period = ".",
    Bang = "!",
    Punctuation = ";" | "^" | ":=" | ">>" | ",",
    Suspect = "suspect",
    MissingExpression = "missing_expression",
    MissingName = "missing_name",
    MissingSelector = "missing_selector",
    MissingPeriod = "missing_period",
    MissingDelimiter = "missing_delimiter",
    UnclosedString = "unclosed_string",
    UnclosedComment = "unclosed_comment",
    Unexpected = "unexpected",
}

impl Kind {
    pub fn of(node: Node) -> Kind {
        static BY_ID: LazyLock<Vec<Kind>> = LazyLock::new(|| {
            let language = language();
            let ids = 0..language.node_kind_count() as u16;
            ids.map(|id| language.node_kind_for_id(id).map_or(Kind::Unknown, kind_named)).collect()
        });
        BY_ID.get(usize::from(node.kind_id())).copied().unwrap_or(Kind::Unknown)
    }

    pub fn is_repair(self) -> bool {
        use Kind::*;
        matches!(
            self,
            MissingExpression
                | MissingName
                | MissingSelector
                | MissingPeriod
                | MissingDelimiter
                | UnclosedString
                | UnclosedComment
                | Unexpected
                | Unknown
        )
    }

    /// Whether a node of this kind can be a whole statement.
    pub fn is_statement(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Return
                | Assignment
                | Cascade
                | UnaryMessage
                | BinaryMessage
                | KeywordMessage
                | Parenthesized
                | Block
                | BraceArray
                | Identifier
                | SelfRef
                | Super
                | ThisContext
                | ThisProcess
                | Nil
                | True
                | False
                | Number
                | Character
                | String
                | UnclosedString
                | Symbol
                | LiteralArray
                | ByteArray
                | MissingExpression
        )
    }
}

/// The file that a tree's nodes lie in. The tree may cover a part of it only.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub text: &'a str,
    pub form: Form,
    /// The part that was parsed.
    part: TextRange,
    /// What the parser read before that part, to put it in the right state.
    preamble_length: usize,
}

impl<'a> Source<'a> {
    pub fn whole(text: &'a str, form: Form) -> Self {
        Source { text, form, part: span(0, text.len()), preamble_length: 0 }
    }

    /// `None` where `part` does not lie in the text.
    pub fn parse_part(
        text: &'a str,
        form: Form,
        preamble: &str,
        part: TextRange,
    ) -> Option<(Self, Tree)> {
        let code = text.get(part.start().into()..part.end().into())?;
        let tree = parse_tree(&[preamble, code].concat(), None)?;
        Some((Source { text, form, part, preamble_length: preamble.len() }, tree))
    }

    pub fn range(&self, node: Node) -> TextRange {
        let place = |byte: usize| {
            usize::from(self.part.start()) + byte.saturating_sub(self.preamble_length)
        };
        span(place(node.start_byte()), place(node.end_byte()))
    }

    pub fn slice(&self, node: Node) -> &'a str {
        &self.text[self.range(node)]
    }

    /// The text up to the end of the parsed part.
    pub fn seen(&self) -> &'a str {
        &self.text[..self.part.end().into()]
    }

    pub fn selector(&self, parts: &[TextRange]) -> Name {
        match parts {
            [part] if !self.text[*part].contains('!') => Name::new(&self.text[*part]),
            _ => Name::new(&self.unescape(parts.iter().map(|&part| &self.text[part]).collect())),
        }
    }

    /// A file-out doubles each `!`, and an example's comment each `"`.
    pub fn unescape(&self, token: String) -> String {
        let is_inside_of_comment = self.text[..self.part.start().into()].ends_with('"')
            && self.text[self.part.end().into()..].starts_with('"');
        match self.form {
            Form::FileOut => token.replace("!!", "!"),
            _ if is_inside_of_comment => token.replace("\"\"", "\""),
            _ => token,
        }
    }
}

/// `None` only where tree-sitter refuses the grammar's version, which the tests rule out.
pub(super) fn parse_tree(text: &str, previous: Option<&Tree>) -> Option<Tree> {
    thread_local! {
        static PARSER: RefCell<Option<Parser>> = RefCell::new({
            let mut parser = Parser::new();
            parser.set_language(&language()).ok().map(|()| parser)
        });
    }
    PARSER.with_borrow_mut(|parser| parser.as_mut()?.parse(text, previous))
}

/// In linear time, which asking for each child by its index is not.
pub fn children<'t>(node: Node<'t>, cursor: &mut TreeCursor<'t>) -> Vec<Node<'t>> {
    node.children(cursor).collect()
}

#[expect(unsafe_code, reason = "the grammar is C code")]
pub fn language() -> Language {
    unsafe extern "C" {
        fn tree_sitter_smalltalk() -> *const ();
    }
    // SAFETY: The tree-sitter CLI generates this function, and build.rs links it.
    unsafe { LanguageFn::from_raw(tree_sitter_smalltalk) }.into()
}
