//! Collections, strings, streams and encodings. The `>>>` examples in their comments test the rest.

use crate::support::cli;

#[track_caller]
fn check(code: &str, expected: &str) {
    let finished = cli(&["eval", "--", code]);
    assert_eq!((finished.stdout.trim_end(), finished.stderr.as_str()), (expected, ""), "{code}");
}

#[track_caller]
fn check_fails(options: &[&str], code: &str, first_words: &str) {
    let finished = cli(&[&["eval"], options, &["--", code]].concat());
    assert_eq!(finished.status, 1, "{code}: {finished:?}");
    assert!(finished.stderr.starts_with(first_words), "{code}: {}", finished.stderr);
}

#[test]
fn hashes_and_so_the_order_of_sets_are_pharos() {
    check("#(lorem ipsum) hash", "110081445");
    check("{'abc' hash = #abc hash. (1 to: 3) hash = #(1 2 3) hash}", "#(true true)");
    check("'abce' asSet", "a Set($b $c $e $a)");
}

#[test]
fn keys_that_primitives_compare_mix_with_those_that_methods_do() {
    let code = "| keys table |
        keys := (1 to: 60) flatCollect: [ :n |
            { n. n negated. n asCharacter. n printString. n + 0.5. n @ n. n + (2 ** 70). { n } } ].
        keys := keys copyWith: nil.
        table := Dictionary new.
        keys withIndexDo: [ :key :index | table at: key put: index ].
        keys selectEverySecond do: [ :key | table removeKey: key ].
        { table size. table isHealthy. keys asSet size. keys asIdentitySet includesAll: keys.
          table at: 3.0. table at: 1 asCharacter. keys asSet includes: #'7' }";
    check(code, "#(241 true 481 true 17 3 true)");
}

#[test]
fn tables_keep_every_entry_as_they_grow() {
    let code = "{ #yourself. #printString. #asCharacter. #asFloat } allSatisfy: [ :kind |
        { Set. IdentitySet. Dictionary. IdentityDictionary } allSatisfy: [ :class | | keys table |
            keys := ((1 to: 200) collect: kind) , { nil } , ((201 to: 400) collect: kind).
            table := class new.
            keys do: [ :key | table add: (table isDictionary ifTrue: [ key -> key ] ifFalse: [ key ]) ].
            table size = 401 and: [ table isHealthy ] ] ]";
    check(code, "true");
}

#[test]
fn a_table_whose_keys_all_collide_finds_them() {
    let code = "| set step | set := Set new: 2000. step := 2 ** 28.
        1 to: 1100 do: [ :n | set add: n * step ].
        { set size. set includes: 1100 * step. set includes: 1101 * step }";
    check(code, "#(1100 true false)");
}

#[test]
fn redefining_how_strings_compare_reaches_sets_and_sorting() {
    let code = "{ 'a'. 'b' } asSet; sorted.
        String compile: 'hash ^ self size'; compile: '= other ^ self size = other size';
            compile: '<= other ^ self size >= other size'.
        { #('a' 'b' 'cc') asSet size. #('a' 'cc') sorted first }";
    check(code, "#(2 'cc')");
}

#[test]
fn sorting_is_stable_and_the_same_with_and_without_a_block() {
    let code = "| random kinds |
        random := Random seed: 7.
        kinds := { #yourself. #asCharacter. #asFloat. #printString. #reciprocal }.
        (0 to: 40) allSatisfy: [ :size | kinds allSatisfy: [ :kind | | elements |
            elements := (1 to: size) collect: [ :i | kind value: (random nextInteger: 20) ].
            elements sorted isSorted and: [ elements sorted asBag = elements asBag
                and: [ elements sorted = (elements sorted: [ :a :b | a <= b ]) ] ] ] ]";
    check(code, "true");
    check("#('bb' 'c' 'aa' 'a') sorted: #size ascending", "#('c' 'a' 'bb' 'aa')");
    check("{ 'b'. #a. 'a' } sorted", "#(#a 'a' 'b')");
}

#[test]
fn an_ordered_collection_agrees_with_an_array_under_any_edits() {
    let code = "| random list model |
        random := Random seed: 3. list := OrderedCollection new: 0. model := #().
        (1 to: 1500) allSatisfy: [ :n | | index |
            index := { 1. model size + 1. random nextInteger: model size + 1 } atRandom: random.
            (index <= model size and: [ random next < 0.55 ])
                ifTrue: [
                    index = 1 ifTrue: [ list removeFirst ] ifFalse: [ list removeAt: index ].
                    model := model copyWithoutIndex: index ]
                ifFalse: [
                    index = 1 ifTrue: [ list addFirst: n ] ifFalse: [ list add: n beforeIndex: index ].
                    model := model copyReplaceFrom: index to: index - 1 with: { n } ].
            list asArray = model ]";
    check(code, "true");
}

#[test]
fn strings_widen_when_they_take_a_character_above_255() {
    check(
        "{ ('a' , '€') class. ('a€' first: 1) class. ('a' copy at: 1 put: $€; yourself) class }",
        "{WideString. ByteString. WideString}",
    );
    check("String streamContents: [ :out | out << 'né' << '€' << #x ]", "'né€x'");
    check("'Ünï𝄞' asUppercase reversed", "'𝄞ÏNÜ'");
}

#[test]
fn a_limited_stream_stops_at_its_limit_however_it_is_written_to() {
    for write in ["nextPutAll: 'abc'", "nextPut: $a", "print: 123", "<< #($a $b)"] {
        let code = format!(
            "(String streamContents: [ :out | [ out {write} ] repeat ] limitedTo: 50) size"
        );
        check(&code, "50");
    }
}

#[test]
fn encodings_round_trip_and_report_bad_bytes() {
    check(
        "#(utf8 utf16 utf16le utf32) collect: [ :it | ('é€𝄞' encodeWith: it) decodeWith: it ]",
        "#('é€𝄞' 'é€𝄞' 'é€𝄞' 'é€𝄞')",
    );
    check("{ '€' encodeWith: 'windows-1252'. #[193] decodeWith: #koi8r }", "#(#[128] 'а')");
    check("[ #[97 255 98] utf8Decoded ] on: ZnInvalidUTF8 do: #resume", "'a?b'");
    check_fails(&[], "'€' encodeWith: #latin1", "ZnCharacterEncodingError");
    check_fails(&[], "'QQ' base64Decoded", "ZnCharacterEncodingError");
}

#[test]
fn ston_keeps_shared_and_cyclic_references() {
    let code = "| root copy |
        root := { OrderedCollection new. nil. nil }.
        root first add: root. root at: 2 put: root first; at: 3 put: (Dictionary with: #up -> root).
        copy := STON fromString: (STON toStringPretty: root).
        { STON toString: root. copy first first == copy. copy first == copy second.
          (copy third at: #up) == copy }";
    check(code, "#('[OrderedCollection[@1],@2,{#up:@1}]' true true true)");
    check_fails(&[], "STONJSON fromString: '[1,'", "STONReaderError");
}

#[test]
fn weak_collections_lose_only_what_nothing_else_refers_to() {
    let code = "| kept array set keys values |
        kept := Object new. array := WeakArray new: 2.
        set := WeakSet new. keys := WeakKeyDictionary new. values := WeakValueDictionary new.
        [ { kept. Object new } withIndexDo: [ :each :index |
            array at: index put: each. set add: each.
            keys at: each put: index. values at: index put: each ] ] fork.
        Processor yield. Smalltalk garbageCollect.
        { array first == kept. array second. set asArray = { kept }. keys values. values keys }";
    check(code, "#(true nil true #(1) #(1))");
}

#[test]
fn printing_a_cyclic_deep_or_huge_collection_is_cut_short() {
    for setup in [
        "it := Array new: 1. it at: 1 put: it",
        "it := OrderedCollection new. it add: it; add: it",
        "it := Dictionary new. it at: 1 put: it",
        "it := { 1 -> 2 }. it first value: it",
        "it := #(). 60 timesRepeat: [ it := { it. it } ]",
        "it := Bag new add: 1 withOccurrences: 1e12; yourself",
    ] {
        check(&format!("| it | {setup}. (it printStringLimitedTo: 500) size"), "500");
    }
}

#[test]
fn arrays_nested_past_the_limit_do_not_print_as_literals() {
    let start = |depth| {
        format!("| it | it := 1. {depth} timesRepeat: [ it := {{ it }} ]. it printString first")
    };
    check(&start(101), "$#");
    check(&start(102), "$a");
}

#[test]
fn comparing_or_hashing_a_cycle_ends_in_an_error() {
    let cycles = "| a b | a := Array new: 1. a at: 1 put: a. b := Array new: 1. b at: 1 put: b.";
    for use_of_cycles in ["a hash", "a = b", "a flattened"] {
        check_fails(&["--frames", "2000"], &format!("{cycles} {use_of_cycles}"), "StackOverflow");
    }
}

#[test]
fn a_search_that_would_take_hours_obeys_the_time_budget() {
    let code = "(String new: 4000000) findString: (String new: 2000000) , 'b'";
    check_fails(&["--seconds", "1"], code, "TimedOut");
}
