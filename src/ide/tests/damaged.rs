//! Every feature answers at every position of damaged files, with ranges that lie in the text.

use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};

use super::*;
use crate::model::{Model, Origin, SourceFile};

const SAMPLES: &[&str] = &[
    "\"é\"\nClass { #name : 'Bé', #superclass : 'Bé', #traits : 'T @ {#a->#b:}', #instVars : [ 'é' ] }\n\
        Bé >> é: aBé \"é:\" b: c [\n\t\"Bé é: 1 >>> 2\"\n\t| t | t := é := super é: #é b: [ :x | ^ x zork ]\n]",
    "Trait << #T slots: { #s }\r\nT class >> + n\r\n\t<p: #é>\r\n\t^ self zork; é: s\r\nT << #U\r\nu := U zork. u é: #(é)",
    "Object subclass: #F instanceVariableNames: 'a'!\r!F methodsFor: 'x'!\ré: b\r\ta := b zork: '!!'! !\rF zork!",
];
const DEBRIS: &[&str] =
    &["", "[", "]", "(", "'", "\"", "|", ":", ";", "#", "é", "\n", " >> ", "^", "!", "𝔸"];

fn ask_everything(model: &Model, position: FilePosition) {
    let in_text = |file, range: TextRange| {
        assert!(model.file(file).text.get(std::ops::Range::<usize>::from(range)).is_some());
    };
    let navigations = [definition, type_definition, implementations].map(|it| it(model, position));
    let mut targets: Vec<_> = navigations.into_iter().flatten().flat_map(|it| it.targets).collect();
    for feature in [prepare_type_hierarchy, supertypes, prepare_call_hierarchy] {
        targets.extend(feature(model, position));
    }
    for target in targets {
        in_text(target.file, target.full_range);
        assert!(target.full_range.contains_range(target.focus_range));
    }
    for it in [references(model, position, true), highlights(model, position)].concat() {
        in_text(it.file, it.range);
    }
    hover(model, position).inspect(|it| in_text(position.file, it.range));
    completions(model, position).inspect(|it| in_text(position.file, it.range));
    signature_help(model, position).inspect(|it| assert!(!it.signatures.is_empty()));
    for call in outgoing_calls(model, position) {
        call.ranges.iter().for_each(|&it| in_text(position.file, it));
    }
    for call in incoming_calls(model, position) {
        call.ranges.iter().for_each(|&it| in_text(call.target.file, it));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::with_cases(24)
    })]

    #[test]
    fn every_feature_answers_everywhere(
        sample in select(SAMPLES),
        damage in vec((any::<prop::sample::Index>(), 0..6usize, select(DEBRIS)), 0..4),
    ) {
        let mut characters: Vec<char> = sample.chars().collect();
        for (at, length, debris) in damage {
            let start = at.index(characters.len());
            characters.splice(start..(start + length).min(characters.len()), debris.chars());
        }
        let text: String = characters.into_iter().collect();
        // Without the kernel, whose size would only slow this down.
        let mut model = Model::default();
        let file = model.set_file(SourceFile::parse("a.st".into(), text.as_str().into(), Origin::Workspace));
        for offset in (0..=text.len()).filter(|&it| text.is_char_boundary(it)) {
            ask_everything(&model, FilePosition { file, offset: TextSize::new(offset as u32) });
        }
        for symbol in document_symbols(&model, file) {
            prop_assert!(symbol.full_range.contains_range(symbol.focus_range));
        }
    }
}
