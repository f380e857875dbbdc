//! Adding methods to a class.

use super::{quoted, tonel_value};
use crate::{
    ide::{
        TextEdit,
        layout::{after, line_break, trimmed, with_period},
    },
    model::{Behavior, FileId, MethodId, Model, Origin, SourceFile},
    syntax::{
        TextRange, TextSize,
        outline::{Form, MethodDef},
    },
};

pub struct NewMethod<'a> {
    pub pattern: String,
    pub protocol: Option<&'a str>,
    /// Indented, with the file's line ends, and in a file-out with each `!` doubled.
    pub body: String,
}

/// After `neighbour` if that is a method of the same class, or else after the class's last.
/// `None` if the class is not the workspace's to change.
pub fn add_methods(
    model: &Model,
    behavior: Behavior,
    neighbour: Option<MethodId>,
    methods: &[NewMethod<'_>],
) -> Option<(FileId, TextEdit)> {
    let is_sibling = |method: &MethodId| model.behavior_of(*method).class == behavior.class;
    let definition = model.class_source(behavior.class);
    let last_in = |file| model.methods_in(file).map(|(id, _)| id).filter(is_sibling).last();
    let anchor = neighbour.filter(is_sibling).or_else(|| last_in(definition?.0));
    let (file, end) = match (anchor, definition) {
        (Some(anchor), _) => (anchor.file, model.method_def(anchor).range),
        (None, Some((file, class))) => (file, with_period(&model.file(file).text, class.range)),
        (None, None) => return None,
    };
    let source = model.file(file);
    let end = trimmed(&source.text, end).end();
    let anchor = anchor.map(|it| model.method_def(it));
    let writer = Writer { source, behavior, line_break: line_break(&source.text, end) };
    let edit = match source.outline.form {
        Form::FileOut => writer.chunks(anchor, methods),
        _ => TextEdit::insert(
            end,
            methods.iter().map(|it| writer.method(anchor, it)).collect::<String>(),
        ),
    };
    (source.origin == Origin::Workspace).then_some((file, edit))
}

/// `at: index put: value`, for a pattern or a send.
pub fn message(selector: &str, arguments: &[String]) -> String {
    let mut arguments = arguments.iter().map(String::as_str);
    let words = selector.split_inclusive(':').flat_map(|part| [Some(part), arguments.next()]);
    words.flatten().collect::<Vec<_>>().join(" ")
}

const NO_PROTOCOL: &str = "as yet unclassified";

struct Writer<'a> {
    source: &'a SourceFile,
    behavior: Behavior,
    line_break: &'static str,
}

impl Writer<'_> {
    fn method(&self, anchor: Option<&MethodDef>, method: &NewMethod<'_>) -> String {
        let NewMethod { pattern, protocol, body } = method;
        let header = format!("{} >> {pattern}", self.behavior);
        let model_method = anchor.or(self.source.outline.methods.first());
        let lines: &[&str] = if self.source.outline.form == Form::Tonel {
            let protocol = tonel_value(self.source, protocol.unwrap_or(NO_PROTOCOL));
            &[
                "",
                "",
                &format!("{{ #category : {protocol} }}"),
                &format!("{header} ["),
                "",
                body,
                "]",
            ]
        } else if model_method.is_some_and(|it| it.body.end() == it.range.end()) {
            &["", "", &header, body]
        } else {
            &["", "", &format!("{header} ["), body, "]"]
        };
        lines.join(self.line_break)
    }

    /// Joins the anchor's run of methods where that has the right header, or else starts one.
    fn chunks(&self, anchor: Option<&MethodDef>, methods: &[NewMethod<'_>]) -> TextEdit {
        let (text, line_break) = (&*self.source.text, self.line_break);
        let protocol = methods.first().and_then(|method| method.protocol);
        let chunks = methods.iter().map(|it| format!("{}{line_break}{}!", it.pattern, it.body));
        let chunks = chunks.collect::<Vec<_>>().join(&line_break.repeat(2));
        let fits = |anchor: &&MethodDef| {
            anchor.side == self.behavior.side && anchor.protocol.map(|it| it.as_str()) == protocol
        };
        let bang = anchor
            .filter(fits)
            .and_then(|it| after(text, it.range.end()).trim_start().strip_prefix('!'));
        if let Some(rest) = bang {
            let offset = TextSize::of(text) - TextSize::of(rest);
            return TextEdit::insert(offset, ["", "", &chunks].join(line_break));
        }
        let protocol = quoted(protocol.unwrap_or(NO_PROTOCOL), true);
        let header = format!("!{} methodsFor: {protocol}!", self.behavior);
        let end = trimmed(text, TextRange::up_to(TextSize::of(text))).end();
        TextEdit::insert(end, ["", "", &header, &format!("{chunks} !")].join(line_break))
    }
}
