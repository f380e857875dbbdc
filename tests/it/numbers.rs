//! Arithmetic against an independent library, and the limits of the numeric primitives.

use std::{collections::BTreeMap, fs, path::Path};

use num_bigint::BigInt;
use num_integer::Integer;
use proptest::{
    prelude::*,
    strategy::ValueTree,
    test_runner::{RngAlgorithm, TestRng, TestRunner},
};

use crate::support::{Folder, binary, cli};

#[test]
fn integer_arithmetic_agrees_with_num_bigint_across_the_small_integer_boundary() {
    let rng = TestRng::from_seed(RngAlgorithm::ChaCha, &[7; 32]);
    let mut runner = TestRunner::new_with_rng(ProptestConfig::default(), rng);
    let cases = prop::collection::vec((near_a_boundary(), near_a_boundary(), 0u32..130), 400);
    let cases = cases.new_tree(&mut runner).unwrap().current();

    // Each operation is written out, which the compiler inlines, and performed, which it does not.
    let mut body = String::new();
    let mut expected = Vec::new();
    for Operation { selector, argument, .. } in OPERATIONS {
        body += &format!("show value: (a {selector} {argument}).\n");
        body += &format!("show value: (a perform: #{selector} with: {argument}).\n");
    }
    let mut rows = String::new();
    for (a, b, distance) in cases.iter().filter(|(_, b, _)| *b != BigInt::ZERO) {
        rows += &format!("({a} {b} {distance})\n");
        for Operation { selector, argument, expect } in OPERATIONS {
            let operand = if *argument == "b" { b.clone() } else { BigInt::from(*distance) };
            let case = (format!("{a} {selector} {operand}"), expect(a, &operand));
            expected.extend([case.clone(), case]);
        }
    }
    let script = format!(
        "| show |
        show := [ :it | Transcript show: it printString; show: ' '; show: it class name; cr ].
        #({rows}) do: [ :row | | a b n | a := row first. b := row second. n := row third. {body} ]"
    );

    let finished = Folder::new(&[("cases.st", &script)]).cli(&["run", "cases.st"]);
    assert_eq!(finished.stderr, "");
    let mut lines = finished.stdout.lines();
    for (case, answer) in expected {
        assert_eq!(lines.next(), Some(answer.as_str()), "{case}");
    }
}

struct Operation {
    selector: &'static str,
    /// The second operand `b`, or the shift distance `n`.
    argument: &'static str,
    expect: fn(&BigInt, &BigInt) -> String,
}

const OPERATIONS: &[Operation] = &[
    Operation { selector: "+", argument: "b", expect: |a, b| integer(a + b) },
    Operation { selector: "-", argument: "b", expect: |a, b| integer(a - b) },
    Operation { selector: "*", argument: "b", expect: |a, b| integer(a * b) },
    Operation { selector: "/", argument: "b", expect: ratio },
    Operation { selector: "//", argument: "b", expect: |a, b| integer(a.div_floor(b)) },
    Operation { selector: "\\\\", argument: "b", expect: |a, b| integer(a.mod_floor(b)) },
    Operation { selector: "quo:", argument: "b", expect: |a, b| integer(a / b) },
    Operation { selector: "rem:", argument: "b", expect: |a, b| integer(a % b) },
    Operation { selector: "gcd:", argument: "b", expect: |a, b| integer(a.gcd(b)) },
    Operation { selector: "bitAnd:", argument: "b", expect: |a, b| integer(a & b) },
    Operation { selector: "bitOr:", argument: "b", expect: |a, b| integer(a | b) },
    Operation { selector: "bitXor:", argument: "b", expect: |a, b| integer(a ^ b) },
    Operation { selector: "bitShift:", argument: "n", expect: |a, n| integer(a << bits(n)) },
    Operation { selector: "<<", argument: "n", expect: |a, n| integer(a << bits(n)) },
    Operation { selector: ">>", argument: "n", expect: |a, n| integer(a >> bits(n)) },
    Operation { selector: "<", argument: "b", expect: |a, b| truth(a < b) },
    Operation { selector: "<=", argument: "b", expect: |a, b| truth(a <= b) },
    Operation { selector: ">", argument: "b", expect: |a, b| truth(a > b) },
    Operation { selector: ">=", argument: "b", expect: |a, b| truth(a >= b) },
    Operation { selector: "=", argument: "b", expect: |a, b| truth(a == b) },
    Operation { selector: "~=", argument: "b", expect: |a, b| truth(a != b) },
];

fn near_a_boundary() -> impl Strategy<Value = BigInt> {
    let power =
        prop::sample::select(vec![0u32, 0, 30, 31, 53, 59, 60, 60, 60, 61, 63, 64, 120, 128]);
    let offset = prop_oneof![3 => -2i64..=2, 1 => any::<i32>().prop_map(i64::from)];
    let sign = prop::sample::select(vec![-1, 1]);
    (sign, power, offset).prop_map(|(sign, power, offset)| (BigInt::from(sign) << power) + offset)
}

fn integer(number: BigInt) -> String {
    let class = match i64::try_from(&number) {
        Ok(small) if (-(1 << 60)..1 << 60).contains(&small) => "SmallInteger",
        _ if number < BigInt::ZERO => "LargeNegativeInteger",
        _ => "LargePositiveInteger",
    };
    format!("{number} {class}")
}

fn ratio(a: &BigInt, b: &BigInt) -> String {
    let divisor = if *b < BigInt::ZERO { -a.gcd(b) } else { a.gcd(b) };
    match a.is_multiple_of(b) {
        true => integer(a / b),
        false => format!("({}/{}) Fraction", a / &divisor, b / &divisor),
    }
}

fn truth(holds: bool) -> String {
    if holds { "true True" } else { "false False" }.to_owned()
}

fn bits(distance: &BigInt) -> u32 {
    distance.try_into().unwrap()
}

#[test]
fn primitives_fail_into_their_methods_on_wrong_operands() {
    let kernel = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/kernel");
    let areas = "numbers bits math number-printing number-parsing characters random regex hashing";
    let files = areas.split(' ').flat_map(|area| fs::read_dir(kernel.join(area)).unwrap());
    let mut primitives = BTreeMap::new();
    let paths = files.map(|file| file.unwrap().path()).filter(|path| path.is_file());
    for text in paths.map(|path| fs::read_to_string(path).unwrap()) {
        let mut argument_count = 0;
        for line in text.lines() {
            if let Some((_, pattern)) = line.split_once(" >> ").filter(|_| !line.starts_with('\t'))
            {
                argument_count = (pattern.split(' ').count() - 1) / 2;
            } else if let Some(name) = line.strip_prefix("\t<primitive: '") {
                primitives.insert(name.trim_end_matches("'>").to_owned(), argument_count);
            }
        }
    }
    // These belong to every object.
    primitives.retain(|name, _| !["identical", "atPut", "basicNewSized"].contains(&name.as_str()));
    assert!(primitives.len() > 40, "{primitives:?}");

    let mut script = String::new();
    let mut selectors = String::new();
    for (name, argument_count) in primitives {
        let keywords = (0..argument_count).map(|index| format!("with: a{index} "));
        let pattern = format!("{name}{}", keywords.collect::<String>());
        script += &format!("Object >> {pattern} [ <primitive: '{name}'> ^ #failed ]\n");
        selectors += &format!("#{name}{} ", "with:".repeat(argument_count));
    }
    // Every primitive must end on every pair, and only the one that looks at nothing may accept nil.
    script += &format!(
        "| operands acceptNil |
        operands := {{ nil. true. 0. -1. 37. SmallInteger minVal. 1 << 64. LargeNegativeInteger new: 1. 0.5.
            Float nan. Float infinity. $a. Character value: 16rD800. ''. '('. #first. #[1 2]. #(nil). 1/2. [] }}.
        acceptNil := Set new.
        #({selectors}) do: [ :selector | operands do: [ :receiver | operands do: [ :argument | | answer |
            answer := receiver perform: selector withArguments: (Array new: selector numArgs withAll: argument).
            (receiver isNil & argument isNil and: [ answer ~~ #failed ]) ifTrue: [ acceptNil add: selector ] ] ] ].
        Transcript show: acceptNil sorted printString; cr"
    );
    let finished = Folder::new(&[("misuse.st", &script)]).cli(&["run", "misuse.st"]);
    assert_eq!(finished.stdout.lines().next(), Some("#(#integerMaxBits)"), "{}", finished.stderr);
}

#[test]
fn the_factorial_of_a_hundred_thousand_prints() {
    check(
        "| digits | digits := 100000 factorial printString. { digits size. digits first: 10 }",
        "#(456574 '2824229407')",
    );
}

#[test]
fn integers_past_the_limit_are_refused() {
    check("(1 << (Integer maxBits - 1)) highBit", "33554432");
    for code in [
        "1 << Integer maxBits",
        "1 bitShift: (10 raisedTo: 30)",
        "(1 << (Integer maxBits - 1)) * 2",
        "(1 << (Integer maxBits - 1)) + (1 << (Integer maxBits - 1))",
        "(1 << 20000000) squared",
        "7 raisedTo: 1000000000",
        "(2/3) raisedTo: -1000000000",
        "1000000000 factorial",
        "'1e999999999' asNumber",
    ] {
        check_error(code, "ArithmeticError: The result would be longer than 33554432 bits");
    }
}

/// Left alone, each of these would go on for minutes.
#[test]
fn long_primitives_end_at_the_time_budget() {
    for (code, sender) in [
        ("((1 << 33000000) - 1) printString", "(Integer)>>printString"),
        ("(String new: 400000 withAll: $a) matchesRegex: '(a{1,9000})+'", "RxMatcher>>find:in:"),
    ] {
        let finished = cli(&["eval", "--seconds", "1", code]);
        assert!(finished.stderr.starts_with("TimedOut"), "{code}: {finished:?}");
        assert!(
            finished.stderr.lines().nth(1).is_some_and(|top| top.contains(sender)),
            "{finished:?}"
        );
    }
}

#[test]
fn regular_expressions_past_their_limits_are_refused() {
    check_error(
        "(String new: 100001 withAll: $a) asRegex",
        "RegexSyntaxError: the pattern is longer than 100000 characters",
    );
    check_error(
        "(String new: 5000 withAll: $a) matchesRegex: '(a{1000}){1000}'",
        "RegexMatchingError: the text is too long",
    );
    check_error(
        "((String new: 40 withAll: $a) , 'b') matchesRegex: '((?=a)a|a|aa)+'",
        "RegexMatchingError: the search needs too much backtracking",
    );
    check_error(
        "'a' matchesRegex: '((a{1000}){1000}){1000}'",
        "RegexMatchingError: the regular expression is too large",
    );
}

#[test]
fn regular_expressions_match_as_in_pharo() {
    check("'to|top|toy' asRegex matchesIn: 'toys top'", "an OrderedCollection('toy' 'top')");
    check("'née à Orléans' allRangesOfRegexMatches: '\\w{4,}'", "an OrderedCollection((7 to: 13))");
    check("'rhythm and blues' allRegexMatches: ':isVowel:+'", "an OrderedCollection('a' 'ue')");
    check("'a  b' copyWithRegex: ' *' matchesReplacedWith: '-'", "'a-b-'");
    check("'$5 and 6' allRegexMatches: '(?<!\\$)\\d'", "an OrderedCollection('6')");
    check("'((\\d)+;)*' asRegex matches: '12;3;'; subexpressions: 3", "#('1' '2' '3')");
}

#[test]
fn floats_print_the_fewest_digits_and_read_back() {
    check(
        "{ 0.1 + 0.2. 1.0e5. 1.0e6. 0.0001. 0.00001. -0.0. Float fmin }",
        "#(0.30000000000000004 100000.0 1.0e6 0.0001 1.0e-5 -0.0 5.0e-324)",
    );
    check(
        "| random | random := Random seed: 3.
        (1 to: 200) reject: [ :each | | float |
            float := Float fromIEEE64Bit: (random nextInteger: 16r7FEFFFFFFFFFFFFF).
            float printString asNumber = float and: [ float asTrueFraction asFloat = float ] ]",
        "#()",
    );
}

#[test]
fn floats_compare_exactly_with_integers_and_fractions() {
    check(
        "| odd | odd := (1 << 53) + 1.
        { odd = odd asFloat. odd > odd asFloat. 1/10 < 0.1. 1 << 2000 < Float infinity. 1 < Float nan }",
        "#(false true true true false)",
    );
}

#[test]
fn every_day_of_four_centuries_follows_the_one_before() {
    check(
        "| number | number := JulianDayConverter dayNumberOfYear: 1800 month: 1 day: 1.
        1800 to: 2200 do: [ :year | 1 to: 12 do: [ :month | | last |
            last := Month daysInMonth: month forYear: year.
            number := number + last.
            JulianDayConverter dayNumber: number - 1 do: [ :d :m :y |
                { d. m. y } = { last. month. year } ifFalse: [ self error: y printString ] ] ] ].
        (Date julianDayNumber: number) weekday",
        "#Thursday",
    );
}

#[test]
fn the_local_offset_follows_the_time_zone() {
    let mut command = binary();
    let output =
        command.env("TZ", "NPT-5:45").args(["eval", "DateAndTime now offset"]).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stdout), "0:05:45:00\n");
}

#[test]
fn set_up_code_runs_when_a_global_is_first_missed() {
    let project = "Object subclass: #Units.
Units class >> initialize [ Smalltalk at: #Metre put: 100 ]
BaselineOf subclass: #BaselineOfShop.
BaselineOfShop >> baseline: spec [ spec postLoadDoIt: #stock ]
BaselineOfShop >> stock [ Smalltalk at: #Shelf put: Metre * 2 ]
";
    let folder = Folder::new(&[("project.st", project)]);
    assert_eq!(folder.cli(&["eval", "--load", "project.st", "Shelf"]).stdout, "200\n");
    let missing = folder.cli(&["eval", "--load", "project.st", "Cellar"]);
    assert!(missing.stderr.starts_with("UndeclaredVariableRead: Cellar"), "{missing:?}");
}

#[track_caller]
fn check(code: &str, expected: &str) {
    let finished = cli(&["eval", "--", code]);
    assert_eq!(finished.stdout.trim_end(), expected, "{}", finished.stderr);
}

#[track_caller]
fn check_error(code: &str, start: &str) {
    let finished = cli(&["eval", "--", code]);
    assert!(finished.stderr.starts_with(start), "{code}: {finished:?}");
}
