//! What shows when the pointer rests on a name.

use super::{
    Code, FilePosition, Markup, Symbol, SymbolAt,
    definition::bindings_in_users,
    describe::{self, counted},
    infer::{self, Classes, Dispatch, Inference, Receiver},
    symbol_at,
};
use crate::{
    model::{Behavior, Binding, FileId, Found, Gap, MethodId, Model, Origin},
    syntax::{
        Name, TextRange,
        ast::{ExprId, ExprKind, LocalId, LocalKind},
        outline::Side,
    },
};

/// How many methods or classes a hover names before it only counts.
const NAMED_IN_LIST: usize = 5;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Hover {
    pub range: TextRange,
    pub markup: Markup,
}

pub fn hover(model: &Model, position: FilePosition) -> Option<Hover> {
    let model = &model.seen_from(position.file);
    let at = symbol_at(model, position)?;
    let markup = match (at.class(model), at.symbol) {
        (Some(class), _) => describe::class(model, class),
        (_, Symbol::Variable(binding)) => variable(model, &at, position.file, binding),
        (_, Symbol::Receiver) => reserved_name(model, &at, position.file)?,
        (_, Symbol::Selector(selector)) => match (at.send(), at.defined_method()) {
            (Some((code, expr)), _) => send(model, code, expr, selector),
            (_, Some(method)) => method_header(model, method),
            _ => symbol(model, position.file, selector)?,
        },
    };
    Some(Hover { range: at.range, markup })
}

/// The description of the method or class that is defined at the position.
pub fn documentation(model: &Model, position: FilePosition) -> Option<Markup> {
    match model.method_at(position.file, position.offset) {
        Some(method) => {
            let mut markup = Markup::default();
            markup.code(describe::header(model, method));
            markup.section(describe::method_comment(model, method));
            Some(markup)
        }
        None => Some(describe::class(model, symbol_at(model, position)?.class(model)?)),
    }
}

fn variable(model: &Model, at: &SymbolAt, file: FileId, binding: Binding) -> Markup {
    let mut markup = Markup::default();
    markup.code(&model.file(file).text[at.range]);
    markup.text(scope(model, at.code.as_ref(), binding));
    if let Some(classes) = Inference::new(model).classes_at(at, file) {
        markup.text(holds(&classes));
    }
    markup
}

fn scope(model: &Model, code: Option<&Code>, binding: Binding) -> String {
    let here = code.and_then(|code| code.context.behavior);
    let declarer = model.declaration(binding).map(|it| it.class);
    match binding {
        Binding::Local(local) => code.map(|it| local_scope(model, it, local)).unwrap_or_default(),
        Binding::Instance { owner, .. } => {
            let is_meta = owner.side == Side::Class;
            let kind = if is_meta { "Class-side instance variable" } else { "Instance variable" };
            let provider = declarer.filter(|&it| it != owner.class);
            let from = provider.map(|it| format!(", from the trait {it}")).unwrap_or_default();
            let heir = here.filter(|&it| it != owner).map(|it| format!(", inherited by {it}"));
            format!("{kind} of {}{from}{}.", owner.class, heir.unwrap_or_default())
        }
        Binding::Shared { owner, .. } => {
            let inherits =
                |it: Behavior| model.inherits_from(it.class.instance_side(), owner.instance_side());
            match here.is_none_or(inherits) || model.is_trait(owner) {
                true => format!("Class variable of {owner}."),
                false => format!("Variable of the pool {owner}."),
            }
        }
        Binding::Class(class) => format!("The class {class}."),
        Binding::Playground(_) => {
            "Variable of this script, declared by assigning to it.".to_owned()
        }
        Binding::Global(name) => {
            let in_users = code.map(|it| bindings_in_users(model, it, name)).unwrap_or_default();
            let origin = code.map_or(Origin::Workspace, |it| it.context.origin);
            match in_users.first() {
                Some(&it) => format!("Not declared in this trait. {}", scope(model, None, it)),
                None if infer::class_of_global(model, name, origin).is_some() => {
                    "Built-in global variable.".to_owned()
                }
                None => "No loaded code declares this name, so it reads as a global.".to_owned(),
            }
        }
    }
}

fn local_scope(model: &Model, code: &Code, local: LocalId) -> String {
    let in_block = code.body.exprs.values().any(|expr| match &expr.kind {
        ExprKind::Block(it) => {
            it.parameters.contains(&local) || it.sequence.temporaries.contains(&local)
        }
        _ => false,
    });
    let kind = match code.body[local].kind {
        LocalKind::Argument => "Argument",
        LocalKind::Temporary => "Temporary",
        LocalKind::PrimitiveError => "Error code of the primitive",
    };
    let home = code.method.map_or("this script".to_owned(), |it| model.method_label(it));
    format!("{kind} of {}{home}.", if in_block { "a block in " } else { "" })
}

fn holds(classes: &Classes) -> String {
    let lead = if classes.is_guess { "Probably holds" } else { "Holds" };
    let shown: Vec<String> = classes.behaviors.iter().map(|&it| instance_of(it)).collect();
    format!("{lead} {}.", shown.join(" or "))
}

fn instance_of(behavior: Behavior) -> String {
    let name = behavior.class.name.as_str();
    match behavior.side {
        Side::Class => format!("the class {name}"),
        Side::Instance if name.starts_with(['A', 'E', 'I', 'O', 'U']) => format!("an {name}"),
        Side::Instance => format!("a {name}"),
    }
}

fn reserved_name(model: &Model, at: &SymbolAt, file: FileId) -> Option<Markup> {
    let (code, expr) = (at.code.as_ref()?, at.expr?);
    let meaning = match (&code.body[expr].kind, code.context.behavior) {
        (ExprKind::SelfRef | ExprKind::Super, None) => {
            "Outside a method, the receiver is nil.".to_owned()
        }
        (ExprKind::SelfRef, Some(it)) if model.is_trait(it.class) => {
            format!("The receiver, of a class that uses {}.", it.class)
        }
        (ExprKind::Super, Some(it)) if model.is_trait(it.class) => {
            format!("The receiver. Lookup starts above the class that uses {}.", it.class)
        }
        (ExprKind::SelfRef, Some(it)) => format!("The receiver: {}.", instance_of(it)),
        (ExprKind::Super, Some(it)) => match model.superclass(it) {
            Some(above) => format!("The receiver. Lookup starts above {it}, in {above}."),
            None => format!("The receiver. Lookup starts above {it}."),
        },
        (ExprKind::ThisContext, _) => "The running method or block, as a Context.".to_owned(),
        (ExprKind::ThisProcess, _) => "The running Process.".to_owned(),
        _ => return None,
    };
    let mut markup = Markup::default();
    markup.code(&model.file(file).text[at.range]).text(meaning);
    Some(markup)
}

fn send(model: &Model, code: &Code, expr: ExprId, selector: Name) -> Markup {
    let Dispatch { receiver, targets, .. } = Inference::new(model).dispatch(code, expr);
    let best = targets.first();
    let mut markup = Markup::default();
    markup.code(best.map_or(format!("#{selector}"), |it| describe::header(model, it.found.method)));

    let path = |start: Option<Behavior>| lookup_path(model, start, selector);
    match (receiver, best) {
        (Receiver::Super(holder), _) if !model.is_trait(holder.class) => {
            markup.led("super", format!("from {holder}: {}", path(model.superclass(holder))))
        }
        (Receiver::Super(holder), Some(best)) => {
            markup.led("super", format!("from a user of {holder}: {}", path(Some(best.start))))
        }
        (Receiver::Own(behavior), _) => {
            markup.led("self", format!("in {behavior}: {}", path(Some(behavior))))
        }
        (Receiver::Class(class), _) => {
            markup.text(format!("Sent to the class {class}: {}", path(Some(class.class_side()))))
        }
        (Receiver::Inferred, Some(best)) => {
            markup.text(format!("Sent to {}: {}", instance_of(best.start), path(Some(best.start))))
        }
        (Receiver::Guessed, Some(best)) => {
            let start = instance_of(best.start);
            markup.text(format!("Probably sent to {start}: {}", path(Some(best.start))))
        }
        (Receiver::Unknown, Some(_)) => markup.text("The receiver's class is not known."),
        (_, None) => markup.text("No loaded class implements this selector."),
    };
    let others: Vec<MethodId> = targets.iter().skip(1).map(|it| it.found.method).collect();
    if !others.is_empty() {
        let lead =
            if matches!(receiver, Receiver::Own(_)) { "In subclasses" } else { "May also reach" };
        markup.text(format!("{lead}: {}.", method_list(model, &others)));
    }
    if let Some(best) = best {
        markup.section(describe::method_comment(model, best.found.method));
    }
    markup
}

/// `Rectangle (no) -> Shape>>sides`
fn lookup_path(model: &Model, start: Option<Behavior>, selector: Name) -> String {
    let found = start.and_then(|start| model.lookup(start, selector));
    let chain = start.into_iter().flat_map(|start| model.chain(start));
    let missed = chain.take_while(|&link| found.is_none_or(|found| found.holder != link));
    let mut steps: Vec<String> = missed.map(|link| format!("{link} (no)")).collect();
    steps.push(match (found, start.map(|start| model.gap(start.class))) {
        (Some(found), _) => found_label(model, found, selector),
        (_, Some(Some(Gap::MissingClass(name) | Gap::MissingTrait(name)))) => {
            format!("{name} (not loaded)")
        }
        (_, Some(Some(Gap::Cycle(class)))) => format!("{class} (inherits from itself)"),
        (_, Some(None)) => "not found".to_owned(),
        (_, None) => "no superclass is loaded".to_owned(),
    });
    steps.join(" -> ")
}

fn found_label(model: &Model, found: Found, selector: Name) -> String {
    match model.behavior_of(found.method) == found.holder {
        true => model.method_label(found.method),
        false => {
            format!("{}>>{selector} (from {})", found.holder, model.method_label(found.method))
        }
    }
}

fn method_header(model: &Model, method: MethodId) -> Markup {
    let mut markup = Markup::default();
    markup.code(describe::header(model, method));
    let (behavior, selector) = (model.behavior_of(method), model.method_def(method).selector);
    if let Some(winner) = model.own_method(behavior, selector).filter(|&it| it != method) {
        let name = model.file(winner.file).path.file_name().unwrap_or_default().to_string_lossy();
        markup.text(format!("Not in effect: another definition, in {name}, replaces it."));
    }
    if let Some(overridden) = infer::overridden(model, method) {
        markup.text(format!("Overrides {}.", model.method_label(overridden)));
    }
    let overrides = infer::overrides(model, method);
    if !overrides.is_empty() {
        markup.text(format!("Overridden by {}.", method_list(model, &overrides)));
    }
    markup.section(describe::method_comment(model, method));
    markup
}

fn symbol(model: &Model, file: FileId, selector: Name) -> Option<Markup> {
    let methods = Inference::new(model).plausible_implementors(file, selector);
    let mut markup = Markup::default();
    markup.code(format!("#{selector}"));
    markup.text(format!("Implemented by {}.", method_list(model, &methods)));
    markup.section(describe::method_comment(model, *methods.first()?));
    Some(markup)
}

fn method_list(model: &Model, methods: &[MethodId]) -> String {
    let named = methods.iter().take(NAMED_IN_LIST).map(|&it| model.method_label(it));
    let named = named.collect::<Vec<_>>().join(", ");
    match methods.len().saturating_sub(NAMED_IN_LIST) {
        0 => named,
        _ if methods.len() + 1 >= infer::MAX_TARGETS => format!("{named} and many others"),
        rest => format!("{named} and {}", counted(rest, "other")),
    }
}
