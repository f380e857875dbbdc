//! Defining a new class.

use super::{quoted, tonel_value};
use crate::{
    ide::{
        SourceChange, TextEdit,
        layout::{line_break, line_start},
    },
    model::{FileId, Model},
    syntax::{Name, TextSize, outline::Form},
};

/// A subclass of `Object` for the code at `offset`: beside a Tonel file, and inside any other.
pub fn create_class(
    model: &Model,
    file: FileId,
    offset: TextSize,
    name: Name,
) -> Option<SourceChange> {
    let source = model.file(file);
    let (text, outline) = (&*source.text, &source.outline);
    let line_break = line_break(text, offset);
    let package = outline.classes.iter().find_map(|class| class.package).map(Name::as_str);
    if outline.form == Form::Tonel {
        let path = source.path.with_file_name(format!("{name}.class.st"));
        let package = package.or_else(|| source.path.parent()?.file_name()?.to_str())?;
        let mut entries =
            vec![("name", name.as_str()), ("superclass", "Object"), ("category", package)];
        // Only the later versions of Tonel, which write strings, have this key.
        if tonel_value(source, package).starts_with('\'') {
            entries.push(("package", package));
        }
        let entries =
            entries.iter().map(|(key, it)| format!("\t#{key} : {}", tonel_value(source, it)));
        let entries = entries.collect::<Vec<_>>().join(&format!(",{line_break}"));
        let created_files = vec![(path.clone(), ["Class {", &entries, "}", ""].join(line_break))];
        return model
            .file_id(&path)
            .is_none()
            .then(|| SourceChange { created_files, ..Default::default() });
    }
    let is_chunk = outline.form == Form::FileOut;
    let package = quoted(package.unwrap_or("Unpackaged"), is_chunk);
    let is_classic = is_chunk || outline.classes.iter().any(|it| !text[it.range].contains("<<"));
    let definition = if is_classic {
        let end = if is_chunk { "!" } else { "" };
        format!(
            "Object subclass: #{name}\n\tinstanceVariableNames: ''\n\tclassVariableNames: ''\n\tpackage: {package}{end}\n\n"
        )
    } else {
        format!("Object << #{name}\n\tslots: {{}};\n\tpackage: {package}\n\n")
    };
    // At the top, since a class must be defined before Pharo loads what uses it.
    let classes = outline.classes.iter().map(|it| {
        it.comment.filter(|_| !is_chunk).map_or(it.range, |comment| it.range.cover(comment))
    });
    let methods = outline.methods.iter().map(|it| it.class.range);
    let first = classes
        .chain(methods)
        .chain(outline.statements.iter().copied())
        .map(|it| it.start())
        .min()?;
    let edit = TextEdit::insert(line_start(text, first), definition.replace('\n', line_break));
    Some(SourceChange::in_file(file, [edit]))
}
