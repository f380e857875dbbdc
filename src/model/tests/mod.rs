mod edits;
mod lookup;
mod mentions;
mod precedence;
mod scopes;

use super::*;
use crate::syntax::outline::Side;

fn model(files: &[(&str, &str)]) -> Model {
    let mut model = Model::with_kernel();
    files.iter().for_each(|(path, text)| _ = model.set_file(source(path, text)));
    model
}

fn listing(text: &str) -> Model {
    model(&[("main.st", text)])
}

fn source(path: &str, text: &str) -> SourceFile {
    let origin = if path.starts_with("library/") { Origin::Library } else { Origin::Workspace };
    let file = SourceFile::parse(path.into(), text.into(), origin);
    assert_eq!(file.outline.errors, [], "in {text}");
    file
}

/// `Shape` or `Shape class`.
fn behavior(model: &Model, name: &str) -> Behavior {
    let (name, side) =
        name.strip_suffix(" class").map_or((name, Side::Instance), |it| (it, Side::Class));
    model.class_or_placeholder(Name::new(name), Origin::Workspace).on(side)
}

/// The method that lookup finds, and after `in` its holder where that is another class.
fn found(model: &Model, start: &str, selector: &str) -> String {
    match model.lookup(behavior(model, start), Name::new(selector)) {
        None => "nothing".to_owned(),
        Some(it) if it.holder == model.behavior_of(it.method) => model.method_label(it.method),
        Some(it) => format!("{} in {}", model.method_label(it.method), it.holder),
    }
}

/// The file of the method that lookup finds.
fn found_in(model: &Model, start: &str, selector: &str) -> String {
    let found = model.lookup(behavior(model, start), Name::new(selector)).unwrap();
    let file = model.file(found.method.file);
    if file.origin == Origin::Kernel { "kernel".into() } else { file.path.display().to_string() }
}

fn tonel(kind: &str, name: &str, fields: &str, methods: &[&str]) -> String {
    let methods: String = methods.iter().map(|it| format!("\n{name} {it}\n")).collect();
    let comma = if fields.is_empty() { "" } else { ", " };
    format!("{kind} {{ #name : '{name}'{comma}{fields} }}\n{methods}")
}
