//! A file's outline, and the search for classes and methods by name.

use std::cmp::Reverse;

use super::{
    NavigationTarget, SymbolKind,
    fuzzy::{Query, Score, keep_best},
    target::file_order,
};
use crate::{
    model::{ClassId, FileId, MethodId, Model, Origin},
    syntax::{
        Name, TextRange,
        outline::{ClassDef, MethodDef, Side},
    },
};

/// More than a picker shows. Typing on narrows the search.
pub const MAX_WORKSPACE_SYMBOLS: usize = 128;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DocumentSymbol {
    pub name: String,
    pub detail: Option<String>,
    pub kind: SymbolKind,
    /// Covers `focus_range` and the children.
    pub full_range: TextRange,
    pub focus_range: TextRange,
    pub children: Vec<DocumentSymbol>,
}

/// A class holds its variables and the methods that follow it directly, so no two ranges overlap.
pub fn document_symbols(model: &Model, file: FileId) -> Vec<DocumentSymbol> {
    let outline = &model.file(file).outline;
    let mut classes = outline.classes.iter().peekable();
    let mut symbols: Vec<DocumentSymbol> = Vec::new();
    for method in &outline.methods {
        while let Some(class) = classes.next_if(|it| it.range.start() < method.range.start()) {
            symbols.push(class_symbol(class));
        }
        let is_owner = |it: &&mut DocumentSymbol| {
            it.kind != SymbolKind::Method && it.name == method.class.name.as_str()
        };
        match symbols.last_mut().filter(is_owner) {
            Some(class) => {
                let prefix = if method.side == Side::Class { "class >> " } else { "" };
                let symbol = method_symbol(method, prefix);
                class.full_range = class.full_range.cover(symbol.full_range);
                class.children.push(symbol);
            }
            None => {
                let side = if method.side == Side::Class { " class" } else { "" };
                symbols.push(method_symbol(method, &format!("{}{side} >> ", method.class.name)));
            }
        }
    }
    symbols.extend(classes.map(class_symbol));
    symbols
}

/// Fuzzy search, best first. `Class>>sel` and `Class class>>sel` search within matching classes.
pub fn workspace_symbols(model: &Model, query: &str) -> Vec<NavigationTarget> {
    let squeezed = |text: &str| text.replace(|c: char| c.is_whitespace() || c == '#', "");
    match query.split_once(">>") {
        Some((class, selector)) if !class.trim().is_empty() => {
            let class_side = class.trim_end().strip_suffix(" class");
            let class = squeezed(class_side.unwrap_or(class));
            methods_of_classes(model, &class, class_side.is_some(), &squeezed(selector))
        }
        Some((_, selector)) if !selector.trim().is_empty() => {
            by_name(model, &squeezed(selector), Vec::new())
        }
        _ => {
            let query = squeezed(query);
            by_name(model, &query, matching_classes(model, &query))
        }
    }
}

fn by_name(model: &Model, typed: &str, classes: Vec<(Score, ClassId)>) -> Vec<NavigationTarget> {
    enum Named {
        Class(ClassId),
        Selector(Name),
    }
    let mut query = Query::new(typed);
    let classes =
        classes.into_iter().map(|(score, it)| (score, it.name.as_str(), Named::Class(it)));
    let selectors = match typed {
        "" => Vec::new(),
        _ => query.search(model.all_selectors(), MAX_WORKSPACE_SYMBOLS),
    };
    let selectors =
        selectors.into_iter().map(|(score, it, text)| (score, text, Named::Selector(it)));
    let mut matches: Vec<_> = classes.chain(selectors).collect();
    let wants_class = typed.starts_with(char::is_uppercase);
    keep_best(&mut matches, MAX_WORKSPACE_SYMBOLS, |(score, text, named)| {
        let is_class = matches!(named, Named::Class(_));
        let is_built_in = matches!(named, Named::Class(class) if class.built_in);
        (
            Reverse(score.fit),
            is_class != wants_class,
            Reverse(*score),
            is_built_in,
            text.len(),
            *text,
        )
    });
    let targets = matches.into_iter().flat_map(|(_, _, named)| match named {
        Named::Class(class) => Vec::from_iter(NavigationTarget::class(model, class)),
        Named::Selector(selector) => {
            let mut methods: Vec<MethodId> =
                model.implementors(selector).filter(|&it| is_visible(model, it)).collect();
            keep_best(&mut methods, MAX_WORKSPACE_SYMBOLS, |it| {
                (file_order(model, it.file), it.index)
            });
            methods.into_iter().map(|method| NavigationTarget::method(model, method)).collect()
        }
    });
    targets.take(MAX_WORKSPACE_SYMBOLS).collect()
}

fn methods_of_classes(
    model: &Model,
    class: &str,
    is_class_side: bool,
    selector: &str,
) -> Vec<NavigationTarget> {
    let mut query = Query::new(selector);
    let mut matches = Vec::new();
    for (rank, (class_score, class)) in matching_classes(model, class).into_iter().enumerate() {
        for (method, definition, _) in model.written_methods_with_text(class) {
            let text = definition.selector.as_str();
            let is_meta = definition.side == Side::Class;
            if let Some(score) = query.score(text).filter(|_| is_meta || !is_class_side) {
                let order = (Reverse((class_score.fit, score)), rank, is_meta, text.len(), text);
                matches.push((order, method));
            }
        }
    }
    keep_best(&mut matches, MAX_WORKSPACE_SYMBOLS, |&(order, _)| order);
    // Editors filter the answer by the query once more, so the name must hold the class too.
    let target = |method| NavigationTarget {
        name: model.method_label(method),
        container: model.method_def(method).protocol.map(|protocol| protocol.to_string()),
        ..NavigationTarget::method(model, method)
    };
    matches.into_iter().map(|(_, method)| target(method)).collect()
}

fn matching_classes(model: &Model, typed: &str) -> Vec<(Score, ClassId)> {
    let names = Query::new(typed).search(model.class_names(), MAX_WORKSPACE_SYMBOLS).into_iter();
    let mut matches: Vec<_> = names
        .filter_map(|(score, name, text)| {
            Some((score, text, model.class_named(name, Origin::Workspace)?))
        })
        .collect();
    keep_best(&mut matches, MAX_WORKSPACE_SYMBOLS, |&(score, text, class)| {
        (Reverse(score), class.built_in, text.len(), text)
    });
    matches.into_iter().map(|(score, _, class)| (score, class)).collect()
}

/// False in a built-in class that a loaded one replaces.
fn is_visible(model: &Model, method: MethodId) -> bool {
    !model.is_replaced(model.behavior_of(method).class)
}

fn class_symbol(class: &ClassDef) -> DocumentSymbol {
    let groups = [
        (&class.instance_variables, SymbolKind::InstanceVariable, None),
        (&class.class_instance_variables, SymbolKind::InstanceVariable, Some("class side")),
        (&class.class_variables, SymbolKind::ClassVariable, None),
    ];
    let variables = groups.into_iter().flat_map(|(idents, kind, detail)| {
        idents.iter().map(move |ident| DocumentSymbol {
            name: ident.name.to_string(),
            detail: detail.map(str::to_owned),
            kind,
            full_range: ident.range,
            focus_range: ident.range,
            children: Vec::new(),
        })
    });
    let children: Vec<_> = variables.collect();
    let own_range = class.range.cover(class.name.range);
    DocumentSymbol {
        name: class.name.name.to_string(),
        detail: class.superclass.map(|superclass| superclass.name.to_string()),
        kind: SymbolKind::of_class(class),
        full_range: children.iter().fold(own_range, |range, it| range.cover(it.full_range)),
        focus_range: class.name.range,
        children,
    }
}

fn method_symbol(method: &MethodDef, prefix: &str) -> DocumentSymbol {
    DocumentSymbol {
        name: format!("{prefix}{}", method.selector),
        detail: method.protocol.map(|protocol| protocol.to_string()),
        kind: SymbolKind::Method,
        full_range: method.range.cover(method.pattern),
        focus_range: method.pattern,
        children: Vec::new(),
    }
}
