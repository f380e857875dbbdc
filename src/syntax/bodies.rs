//! Bodies on demand: each call parses just the text that it is asked about.

use super::{
    TextRange,
    ast::Body,
    lower::Lowering,
    outline::{Form, MethodDef, Outline},
    text::span,
    tree::{Kind, Node, Source, children},
};

/// Tells the scanner that a method without its class follows.
pub(super) const LONE_METHOD_MARK: &str = "\u{10FFFE}";
/// Tells the scanner that statements follow, and no definitions.
const STATEMENTS_MARK: &str = "\u{10FFFF}";

pub fn method_body(text: &str, form: Form, method: &MethodDef) -> Body {
    let preamble = match form {
        Form::Tonel => "Class{}",
        Form::Listing => "",
        Form::FileOut => "!Class methods!",
        Form::LoneMethod => LONE_METHOD_MARK,
    };
    let Some((source, tree)) = Source::parse_part(text, form, preamble, method.range) else {
        return Body::default();
    };
    let mut lowering = Lowering::new(source, tree.root_node());
    if let Some(node) = first_method(tree.root_node()) {
        lowering.method(node);
    }
    lowering.finish()
}

/// All the statements outside any definition.
pub fn script_body(text: &str, outline: &Outline) -> Body {
    if outline.statements.is_empty() {
        return Body::default();
    }
    statements(text, outline.form, "", span(0, text.len()))
}

/// A selection, or the inside of an example comment.
pub fn statements_body(text: &str, range: TextRange) -> Body {
    statements(text, Form::Listing, STATEMENTS_MARK, range)
}

fn statements(text: &str, form: Form, preamble: &str, range: TextRange) -> Body {
    let Some((source, tree)) = Source::parse_part(text, form, preamble, range) else {
        return Body::default();
    };
    let root = tree.root_node();
    let mut lowering = Lowering::new(source, root);
    lowering.script(&children(root, &mut root.walk()));
    lowering.finish()
}

pub(super) fn first_method(parent: Node) -> Option<Node> {
    parent.children(&mut parent.walk()).find_map(|child| match Kind::of(child) {
        Kind::Method => Some(child),
        Kind::MethodsChunk => first_method(child),
        _ => None,
    })
}
