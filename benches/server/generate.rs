//! Tonel classes with the proportions of real code: short methods, shallow hierarchies, and a few
//! selectors that are sent everywhere.

use std::fmt::Write;

use fastrand::Rng;

const CLASSES_PER_PACKAGE: usize = 15;
const USUAL_METHODS: usize = 12;
/// Makes a file of about 210 KB, the size of Pharo's Morph.
const METHODS_OF_THE_LARGEST: usize = 960;

const VERBS: [&str; 12] = [
    "add", "build", "check", "draw", "find", "load", "merge", "open", "read", "show", "take",
    "weigh",
];
const NOUNS: [&str; 12] = [
    "Anchor", "Border", "Cargo", "Draft", "Engine", "Fence", "Garden", "Harbor", "Index", "Jetty",
    "Kettle", "Ledger",
];

/// The path and text of the class with this number. It refers to lower numbers only.
pub fn class(number: usize) -> (String, String) {
    let mut random = Rng::with_seed(number as u64);
    let (name, package) = (class_name(number), format!("Package{}", number / CLASSES_PER_PACKAGE));
    let superclass = if number == 0 { "Object".to_owned() } else { class_name(number / 8) };
    let mut text = format!(
        "\"\nI am generated.\n\"\nClass {{\n\t#name : '{name}',\n\t#superclass : '{superclass}',\n\
         \t#instVars : [\n\t\t'items{number}',\n\t\t'total{number}'\n\t],\n\t#package : '{package}'\n}}\n"
    );
    let count =
        if number == 1 { METHODS_OF_THE_LARGEST } else { random.usize(1..2 * USUAL_METHODS) };
    let mut selectors: Vec<usize> = (0..count)
        .map(|index| if number == 1 { index } else { popular(&mut random, number) })
        .collect();
    selectors.sort_unstable();
    selectors.dedup();
    for own in selectors {
        let body = body(&mut random, number);
        let _ = write!(
            text,
            "\n{{ #category : 'working' }}\n{name} >> {}: anItem [\n{body}\n]\n",
            selector(own)
        );
    }
    (format!("{package}/{name}.class.st"), text)
}

fn class_name(number: usize) -> String {
    format!("{}{}{number}", NOUNS[number % 12], NOUNS[number / 12 % 12])
}

fn selector(number: usize) -> String {
    format!("{}{}{}", VERBS[number % 12], NOUNS[number / 12 % 12], number / 144)
}

/// Low numbers come up far more often than high ones.
fn popular(random: &mut Rng, class: usize) -> usize {
    let vocabulary = (20 * class + METHODS_OF_THE_LARGEST) as f64;
    (vocabulary.powf(0.25 + 0.75 * random.f64()) - vocabulary.powf(0.25)) as usize
}

fn body(random: &mut Rng, class: usize) -> String {
    let [first, second, third] = [(); 3].map(|()| selector(popular(random, class)));
    let other = class_name(random.usize(..=class));
    let (items, total) = (format!("items{class}"), format!("total{class}"));
    match random.u8(..4) {
        0 => format!("\t^ {total} ifNil: [ {total} := anItem {first}: 0 ]"),
        1 => format!(
            "\t\"Answer what is left once the item has been dealt with.\"\n\n\t| helper |\n\
             \thelper := {other} new.\n\thelper {first}: anItem.\n\t^ helper {second}: {total}"
        ),
        2 => format!(
            "\t{items} := OrderedCollection new.\n\tanItem do: [ :each |\n\t\t(each {first}: #ready)\n\
             \t\t\tifTrue: [ {items} add: (each {second}: 'a label') ]\n\
             \t\t\tifFalse: [ {total} := {total} + 1 ] ].\n\t^ {items} size"
        ),
        _ => format!(
            "\t| stream |\n\tstream := WriteStream on: String new.\n\tstream\n\
             \t\tnextPutAll: (anItem {first}: self);\n\t\tprint: ({items} collect: [ :each | each {third}: 2 ]).\n\
             \t^ stream contents"
        ),
    }
}
