//! Instance and class variables that are unused, never assigned or declared again.

use rustc_hash::FxHashSet;

use super::{Report, Rule, Severity, sends::is_root};
use crate::{
    ide::Code,
    model::{Behavior, Binding, ClassId, Context, FileId, MentionKind, Model, resolve_free_name},
    syntax::{
        Ident, Name,
        ast::ExprKind,
        outline::{ClassDef, ClassKind, Form, Side},
    },
};

/// The names that the file's own code touches, which settles most variables without a search.
#[derive(Default)]
pub struct Uses {
    mentioned: FxHashSet<Name>,
    assigned: FxHashSet<Name>,
    has_errors: bool,
}

impl Uses {
    pub fn add(&mut self, code: &Code) {
        let field = |expr| match code.resolution.variable(expr)? {
            Binding::Instance { name, .. } | Binding::Shared { name, .. } => Some(name),
            _ => None,
        };
        self.has_errors |= !code.body.errors.is_empty();
        for (id, expr) in code.body.exprs.iter() {
            match &expr.kind {
                ExprKind::Assign { target, .. } => self.assigned.extend(field(*target)),
                ExprKind::Variable(_) => self.mentioned.extend(field(id)),
                // A symbol may reach the variable by reflection.
                ExprKind::Literal(it) => self.assigned.extend(it.symbols().map(|it| it.name)),
                _ => {}
            }
        }
    }
}

pub fn check(report: &mut Report<'_>, uses: &Uses) {
    let model = report.model;
    let outline = &model.file(report.file).outline;
    for definition in outline.classes.iter().filter(|it| it.kind != ClassKind::Extension) {
        let class = model.class_or_placeholder(definition.name.name, report.origin());
        if !model.class_def(class).is_some_and(|it| std::ptr::eq(it, definition)) {
            continue;
        }
        for (side, variables) in [
            (Side::Instance, &definition.instance_variables),
            (Side::Class, &definition.class_instance_variables),
        ] {
            check_redeclared(report, class.on(side), variables);
        }
        // Listings define a class early and grow it, and a trait's users may be anywhere.
        if outline.form == Form::Tonel && definition.kind == ClassKind::Class && !uses.has_errors {
            check_uses(report, class, definition, uses);
        }
    }
}

fn check_redeclared(report: &mut Report<'_>, owner: Behavior, variables: &[Ident]) {
    let model = report.model;
    let mut seen = FxHashSet::default();
    for &Ident { name, range } in variables {
        let above =
            Context { behavior: model.superclass(owner), ..Context::script(report.origin()) };
        let inherited = resolve_free_name(model, name, above);
        if !seen.insert(name) {
            report.warn(Rule::ShadowedVariable, range, format!("`{name}` is declared twice"));
        } else if let Binding::Instance { owner, .. } = inherited
            && let Some(hidden) = model.declaration(inherited).filter(|it| !it.class.built_in)
        {
            let message = format!("`{name}` shadows an instance variable of {owner}");
            let diagnostic = report.warn(Rule::ShadowedVariable, range, message);
            diagnostic.note(hidden.file, hidden.ident.range, "first declared here");
        }
    }
}

fn check_uses(report: &mut Report<'_>, class: ClassId, definition: &ClassDef, uses: &Uses) {
    let model = report.model;
    let slots = definition.instance_variables.iter().chain(&definition.class_instance_variables);
    // A slot object may supply the value.
    let is_special = |it: &Ident| definition.special_variables.iter().any(|slot| slot.ident == *it);
    let mut doubtful =
        slots.filter(|it| !uses.assigned.contains(&it.name) && !is_special(it)).peekable();
    // Without methods the class is new or plain data.
    if doubtful.peek().is_none()
        || model.file(report.file).outline.methods.is_empty()
        || is_filled_by_reflection(model, class)
    {
        return;
    }
    let mut others = files_that_see(model, class);
    others.remove(&report.file);
    for &Ident { name, range } in doubtful {
        let spelled = others.iter().filter(|&&it| model.file(it).text.contains(name.as_str()));
        let mut kinds = spelled.flat_map(|&it| model.mentions_in(it, name)).map(|it| it.kind());
        let mut is_read = uses.mentioned.contains(&name);
        let is_assigned = kinds.any(|kind| {
            is_read |= kind == MentionKind::Read;
            matches!(kind, MentionKind::Write | MentionKind::Symbol)
        });
        let (rule, message) = match (is_assigned, is_read) {
            (true, _) => continue,
            (false, true) => {
                (Rule::UnassignedVariable, format!("no loaded method assigns `{name}`"))
            }
            (false, false) => (Rule::UnusedVariable, format!("no loaded method uses `{name}`")),
        };
        report.add(rule, Severity::Hint, range, message);
    }
}

fn is_filled_by_reflection(model: &Model, class: ClassId) -> bool {
    let ancestors = model.chain(class.instance_side()).filter(|it| !is_root(*it));
    let mut files =
        ancestors.filter_map(|it| model.class_source(it.class)).map(|(file, _)| model.file(file));
    files.any(|file| ["instVarAt:", "instVarNamed:"].iter().any(|it| file.text.contains(it)))
}

fn files_that_see(model: &Model, class: ClassId) -> FxHashSet<FileId> {
    let mut family = model.all_subclasses(class);
    family.push(class);
    let traits: Vec<ClassId> =
        family.iter().flat_map(|it| model.all_traits(it.instance_side())).collect();
    let methods = family.into_iter().chain(traits).flat_map(|it| model.written_methods(it));
    methods.map(|method| method.file).collect()
}
