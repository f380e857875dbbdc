//! Files as people save them.

use crate::support::Folder;

const LISTING: &str = "Object << #Café\n\tpackage: 'P'\nCafé >> größe\n\t^ 'a\né' size\n\
                       Transcript show: Café new größe printString";

#[test]
fn every_encoding_and_line_end_runs_the_same() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.into(),
        |text| format!("\u{FEFF}{text}").into_bytes(),
        |text| text.chars().map(|character| character as u8).collect(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    let mixed = LISTING.replacen('\n', "\r", 2);
    let texts = [LISTING, &LISTING.replace('\n', "\r\n"), &LISTING.replace('\n', "\r"), &mixed];
    for (encode, text) in encodings.into_iter().zip(texts.into_iter().cycle()) {
        let folder = Folder::new(&[]);
        folder.write("é 100%.ST", encode(text));
        let finished = folder.cli(&["run", "é 100%.ST"]);
        assert_eq!((finished.stdout.trim_end(), &*finished.stderr), ("3", ""));
    }
}

#[test]
fn a_bad_byte_is_reported_and_the_rest_is_read() {
    let folder = Folder::new(&[]);
    folder.write("a.st", ["Object << #Café\nCafé >> one\n\t\"".as_bytes(), b"\xFF\" ^ 1"].concat());
    assert_eq!(reported(&folder), ["a.st:3:3"]);
    assert_eq!(folder.cli(&["eval", "--load", "a.st", "Café new one"]).stdout, "1\n");
}

#[test]
fn each_foreign_file_gets_one_message_and_an_empty_one_none() {
    let folder = Folder::new(&[
        ("comment.st", "\"Nothing yet.\""),
        ("empty.st", ""),
        ("gnu.st", "Object subclass: Bell [\n  ring [ ^size ]\n  hush [ ^volume ]\n]"),
        ("ring.st", "ringing\nring\n\tclapper swing: angle"),
    ]);
    assert_eq!(reported(&folder), ["gnu.st:1:1", "ring.st:1:1"]);
}

#[test]
fn a_chain_of_a_hundred_thousand_messages_runs() {
    let script = format!("Transcript show: (0{}) printString", " + 1".repeat(100_000));
    let finished = Folder::new(&[("chain.st", &script)]).cli(&["run", "chain.st"]);
    assert_eq!((finished.stdout.trim_end(), &*finished.stderr), ("100000", ""));
}

/// Where `check` reports something.
fn reported(folder: &Folder) -> Vec<String> {
    let report = folder.cli(&["check", "--format", "json"]).stdout;
    let diagnostics: Vec<serde_json::Value> = serde_json::from_str(&report).unwrap();
    let place = |it: &serde_json::Value| {
        format!("{}:{}:{}", it["path"].as_str().unwrap(), it["line"], it["column"])
    };
    diagnostics.iter().map(place).collect()
}
