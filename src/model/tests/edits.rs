//! Any sequence of edits leaves the model that a fresh load of the same files gives.

use std::{collections::BTreeMap, fmt::Write};

use proptest::{
    collection::vec,
    option,
    prelude::*,
    sample::{Index, select},
    test_runner::RngSeed,
};

use super::*;

const CLASSES: &[&str] = &["A", "B", "C", "T", "U", "Array"];
const SELECTORS: &[&str] = &["foo", "bar", "size"];
const PATHS: &[&str] = &["a.st", "b.st", "c.st", "d/a.st", "library/a.st"];

/// Few names, so that duplicates, cycles and missing classes are the rule.
fn definition() -> impl Strategy<Value = String> {
    let (class, selector) = (|| select(CLASSES), || select(SELECTORS));
    let composition =
        (class(), selector(), selector(), 0..4).prop_map(|(used, a, b, kind)| match kind {
            0 => used.to_owned(),
            1 => format!("{used} - {{#{a}}}"),
            2 => format!("{used} @ {{#{a} -> #{b}}}"),
            _ => format!("{used} + U"),
        });
    let parent = prop_oneof![class(), Just("Object"), Just("Trait")];
    let body =
        prop_oneof![Just("^ x foo: #bar"), Just("self explicitRequirement"), Just("x := [ A")];
    prop_oneof![
        (parent, class(), option::of(composition), select(&["x", "y"][..])).prop_map(
            |(parent, name, traits, slot)| {
                let traits = traits.map(|it| format!("traits: {{ {it} }}; ")).unwrap_or_default();
                format!("{parent} << #{name} {traits}slots: {{ #{slot} }}; sharedPools: {{ B }}\n")
            }
        ),
        (class(), select(&["", " class"][..]), selector(), body).prop_map(
            |(class, side, selector, body)| format!("{class}{side} >> {selector}\n\t{body}\n")
        ),
    ]
}

fn file(path: &str, text: &str) -> SourceFile {
    let origin = if path.starts_with("library/") { Origin::Library } else { Origin::Workspace };
    SourceFile::parse(path.into(), text.into(), origin)
}

/// Every answer that the model gives about the names above, free of file ids.
fn answers(model: &Model) -> String {
    let place = |it: MethodId| format!("{}#{}", model.file(it.file).path.display(), it.index);
    let mut out = format!("{:?}\n", model.pinned_redefinitions());
    for name in CLASSES.iter().map(|it| Name::new(it)) {
        let class = model.class_or_placeholder(name, Origin::Workspace);
        let source = model.class_source(class).map(|(file, it)| (&model.file(file).path, it.range));
        let below = (model.subclasses(class), model.trait_users(class), model.shared_scopes(class));
        writeln!(out, "{class:?} {source:?} {:?} {below:?}", model.gap(class)).unwrap();
        for behavior in [class.instance_side(), class.class_side()] {
            let chain: Vec<_> = model.chain(behavior).collect();
            writeln!(out, "{chain:?} {:?}", model.instance_variables(behavior)).unwrap();
            for selector in SELECTORS.iter().map(|it| Name::new(it)) {
                let found =
                    model.lookup(behavior, selector).map(|it| (place(it.method), it.holder));
                writeln!(out, "{selector} {found:?}").unwrap();
            }
        }
    }
    for name in ["foo", "bar", "foo:", "A"].map(Name::new) {
        let mut lines: Vec<String> = model.implementors(name).map(place).collect();
        lines.extend(model.providers(name).iter().map(|it| format!("{it:?}")));
        for (id, file) in model.files().filter(|(_, it)| it.origin != Origin::Kernel) {
            lines.push(format!("{:?} {:?}", file.path, model.mentions_in(id, name)));
        }
        lines.sort();
        writeln!(out, "{lines:?}").unwrap();
    }
    for names in [model.class_names(), model.all_selectors()] {
        let alike = ["a", "b", "f", "t"].into_iter().flat_map(|it| names.starting_like(it));
        let mut short: Vec<_> = alike.map(|(_, text)| text).filter(|it| it.len() <= 4).collect();
        short.sort();
        writeln!(out, "{short:?}").unwrap();
    }
    out
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn edits_leave_the_model_of_a_fresh_load(
        edits in vec((select(PATHS), option::weighted(0.8, vec(definition(), 0..6))), 1..12),
    ) {
        let mut edited = Model::with_kernel();
        let mut texts = BTreeMap::new();
        for (path, definitions) in edits {
            match definitions {
                Some(definitions) => {
                    edited.set_file(file(path, &definitions.concat()));
                    texts.insert(path, definitions.concat());
                }
                None => {
                    edited.file_id(path.as_ref()).into_iter().for_each(|it| edited.remove_file(it));
                    texts.remove(path);
                }
            }
            let mut fresh = Model::with_kernel();
            texts.iter().rev().for_each(|(path, text)| _ = fresh.set_file(file(path, text)));
            prop_assert_eq!(answers(&edited), answers(&fresh));
            prop_assert_eq!(answers(&edited.for_running()), answers(&fresh.for_running()));
        }
    }

    #[test]
    fn mentions_that_are_carried_over_an_edit_equal_fresh_ones(
        mut definitions in vec(definition(), 1..8),
        edits in vec((any::<Index>(), 0..2usize, option::of(definition()), any::<bool>()), 1..8),
    ) {
        let mentions = |model: &Model, id| ["foo:", "bar", "x", "A"].map(|it| model.mentions_in(id, Name::new(it)).to_vec());
        let mut edited = Model::default();
        for (at, removed, inserted, is_asked) in edits {
            let start = at.index(definitions.len() + 1);
            definitions.splice(start..(start + removed).min(definitions.len()), inserted);
            let id = edited.set_file(file("a.st", &definitions.concat()));
            if is_asked {
                let mut fresh = Model::default();
                let fresh_id = fresh.set_file(file("a.st", &definitions.concat()));
                prop_assert_eq!(mentions(&edited, id), mentions(&fresh, fresh_id));
            }
        }
    }
}
