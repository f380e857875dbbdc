//! Roots, libraries, buffers and what happens to files behind the editor's back.

use std::fs;

use serde_json::{Value, json};

use super::*;
use crate::support::{eventually, items, rich_capabilities, uri};

fn class(name: &str, value: u32) -> String {
    format!(
        "Class {{ #name : '{name}', #superclass : 'Object' }}\n\n{name} >> value [\n\t^ {value}\n]\n"
    )
}

/// The files that define a class of exactly this name.
fn homes(editor: &mut Editor, name: &str) -> Vec<String> {
    let found = editor.request("workspace/symbol", json!({ "query": name }));
    items(&found)
        .iter()
        .filter(|it| it["name"] == name)
        .map(|it| editor.name(&it["location"]["uri"]))
        .collect()
}

fn comes_to_be(editor: &mut Editor, name: &str, expected: &[&str]) {
    eventually(&format!("{name} is in {expected:?}"), || homes(editor, name) == expected);
}

fn root(folder: &Folder) -> Value {
    json!({ "uri": uri(folder.root()), "name": "root" })
}

#[test]
fn without_a_workspace_open_files_see_each_other_until_they_close() {
    let mut editor = shapes_with(json!({ "rootUri": null }));
    assert_eq!(homes(&mut editor, "Shape"), [""; 0]);
    editor.open(SHAPE);
    still_answers(&mut editor);
    editor.close(SHAPE);
    assert_eq!(homes(&mut editor, "Shape"), [""; 0]);
}

#[test]
fn the_root_may_be_one_file() {
    let folder = Folder::new(SHAPES);
    let params = json!({ "rootUri": uri(&folder.path(SHAPE)) });
    let mut editor = Editor::start_with(folder, params);
    assert_eq!([homes(&mut editor, "Shape").len(), homes(&mut editor, "Square").len()], [1, 0]);
    editor.folder.write(SHAPE, class("Blob", 1));
    comes_to_be(&mut editor, "Blob", &[SHAPE]);
}

#[test]
fn roots_are_added_and_removed() {
    let [one, two, three] =
        ["Uno", "Due", "Tre"].map(|name| Folder::new(&[("a.st", &class(name, 1))]));
    let mut editor = Editor::start_with(
        Folder::new(&[]),
        json!({ "workspaceFolders": [root(&one), root(&two)] }),
    );
    let counts = |editor: &mut Editor| ["Uno", "Due", "Tre"].map(|name| homes(editor, name).len());
    assert_eq!(counts(&mut editor), [1, 1, 0]);
    let event = json!({ "added": [root(&three), root(&two)], "removed": [root(&one)] });
    editor.notify("workspace/didChangeWorkspaceFolders", json!({ "event": event }));
    assert_eq!(counts(&mut editor), [0, 1, 1]);
}

#[test]
fn libraries_load_from_the_settings_and_a_missing_one_is_named() {
    let library = Folder::new(&[("Gear.class.st", &class("Gear", 7))]);
    let mut editor =
        Editor::start(&[(".gitignore", "deps/"), ("deps/Cog.class.st", &class("Cog", 2))]);
    assert_eq!(homes(&mut editor, "Cog"), [""; 0]);
    editor.configure(json!({ "libraries": [library.root(), "deps", "absent"] }));
    assert_eq!(editor.evaluate("Gear new value + Cog new value"), "9");
    let warning = editor.message("window/showMessage", |_| true)["message"].take();
    assert!(warning.as_str().unwrap().ends_with("absent: no such file or folder"), "{warning}");
    editor.configure(json!({ "libraries": [] }));
    assert_eq!(homes(&mut editor, "Gear"), [""; 0]);
}

#[test]
fn an_untitled_buffer_navigates_and_runs() {
    let mut editor = shapes();
    editor
        .open_with("untitled:Untitled-1", "Square >> corners [ ^ self sides ]\nSquare new corners");
    assert_eq!(
        editor.places("definition", "untitled:Untitled-1", "new ‸corners"),
        ["untitled:Untitled-1:1"]
    );
    let lens = editor.lenses("untitled:Untitled-1", "Square new").remove(0);
    assert_eq!(editor.click(&lens)["value"], "4");
    assert_eq!(editor.hints("untitled:Untitled-1"), ["→ 4"]);
}

#[test]
fn an_old_revision_in_a_diff_defines_nothing_for_others() {
    let mut editor = shapes();
    editor.open_with("git:/zzz/Shape.class.st", &editor.text(SHAPE).replace("^ 0", "^ 100"));
    assert_eq!(editor.evaluate("Square new sides"), "4");
    assert_eq!(
        editor.ask_document("documentSymbol", "git:/zzz/Shape.class.st")[0]["name"],
        "Shape"
    );
}

#[test]
fn a_buffer_hides_its_file_until_it_closes() {
    let mut editor = shapes();
    editor.replace(SQUARE, "+ 4", "+ 5");
    editor.folder.write(SQUARE, editor.folder.read(SQUARE).replace("+ 4", "+ 6"));
    let changes = json!([{ "uri": editor.uri(SQUARE), "type": 2 }]);
    editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": changes }));
    assert_eq!(editor.evaluate("Square new sides"), "5");
    editor.close(SQUARE);
    assert_eq!(editor.evaluate("Square new sides"), "6");
}

#[test]
fn each_of_two_definitions_of_a_class_wins_in_its_own_file() {
    let mut editor = Editor::start(&[
        ("old/Twin.class.st", &class("Twin", 1)),
        ("new/Twin.class.st", &class("Twin", 2)),
    ]);
    for (name, value) in [("old/Twin.class.st", "1"), ("new/Twin.class.st", "2")] {
        let lens = editor.lenses(name, ">> value").remove(0);
        assert_eq!(editor.click(&lens)["value"], value);
    }
}

#[test]
fn ignored_and_hidden_folders_are_left_out_and_odd_names_are_not() {
    let mut editor = Editor::start(&[
        (".gitignore", "built/"),
        ("built/a.st", &class("Built", 1)),
        (".backup/a.st", &class("Hidden", 1)),
        ("a b/%41 #é.ST", &class("Loud", 3)),
    ]);
    assert_eq!([homes(&mut editor, "Built").len(), homes(&mut editor, "Hidden").len()], [0, 0]);
    assert_eq!(homes(&mut editor, "Loud"), ["a%20b/%2541%20%23%C3%A9.ST"]);
    editor.folder.write(".gitignore", "");
    comes_to_be(&mut editor, "Built", &["built/a.st"]);
}

#[cfg(unix)]
#[test]
fn links_are_followed_once_and_loops_not_at_all() {
    use std::os::unix::fs::symlink;

    let elsewhere = Folder::new(&[("Far.class.st", &class("Far", 1))]);
    let folder = Folder::new(&[
        ("real/src/Near.class.st", &class("Near", 1)),
        ("Beside.st", &class("Beside", 1)),
    ]);
    for (target, link) in [
        ("real", "root"),
        ("../..", "real/src/up"),
        ("src", "real/again"),
        ("self", "real/self"),
        ("gone", "real/dead.st"),
    ] {
        symlink(target, folder.path(link)).unwrap();
    }
    symlink(elsewhere.root(), folder.path("real/far")).unwrap();
    symlink(folder.path("real"), elsewhere.path("back")).unwrap();
    let params = json!({ "rootUri": uri(&folder.path("root")) });
    let mut editor = Editor::start_with(folder, params);
    assert_eq!(homes(&mut editor, "Near"), ["root/src/Near.class.st"]);
    assert_eq!([homes(&mut editor, "Far").len(), homes(&mut editor, "Beside").len()], [1, 0]);

    editor.open("real/again/Near.class.st");
    editor.replace("real/again/Near.class.st", "^ 1", "^ 2");
    assert_eq!(editor.evaluate("Near new value"), "2");
    assert_eq!(homes(&mut editor, "Near"), ["real/again/Near.class.st"]);
}

#[test]
fn a_file_that_cannot_be_read_is_named_and_the_rest_is_indexed() {
    let folder = Folder::new(SHAPES);
    fs::File::create(folder.path("huge.st")).unwrap().set_len(17 << 20).unwrap();
    folder
        .write("spotted.st", [b"\"caf\xC3\xA9 \xFF\"\n", class("Spotted", 5).as_bytes()].concat());
    let mut editor = Editor::start_with(folder, json!({}));
    for expected in ["huge.st: the file is larger than the limit of 16 MB", "spotted.st: line 1: "]
    {
        editor
            .message("window/logMessage", |it| it["message"].as_str().unwrap().contains(expected));
    }
    assert_eq!(editor.evaluate("Square new sides + Spotted new value"), "9");
}

#[test]
fn the_server_notices_files_and_folders_that_come_change_move_and_go() {
    let mut editor = shapes();
    editor.folder.write("deep/er/Gear.class.st", class("Gear", 1));
    comes_to_be(&mut editor, "Gear", &["deep/er/Gear.class.st"]);
    fs::rename(editor.folder.path("deep"), editor.folder.path("moved")).unwrap();
    comes_to_be(&mut editor, "Gear", &["moved/er/Gear.class.st"]);

    fs::remove_dir_all(editor.folder.path("moved")).unwrap();
    editor.folder.write("moved/er/Gear.class.st", class("Cog", 1));
    comes_to_be(&mut editor, "Cog", &["moved/er/Gear.class.st"]);
    editor.folder.write("moved/er/Gear.class.st", class("Nut", 1));
    comes_to_be(&mut editor, "Nut", &["moved/er/Gear.class.st"]);
    fs::remove_file(editor.folder.path("moved/er/Gear.class.st")).unwrap();
    comes_to_be(&mut editor, "Nut", &[]);
}

#[test]
fn a_client_that_can_watch_is_asked_to_and_believed() {
    let mut capabilities = rich_capabilities();
    capabilities["workspace"]["didChangeWatchedFiles"] = json!({ "dynamicRegistration": true });
    let mut editor = shapes_with(json!({ "capabilities": capabilities }));
    editor.message("client/registerCapability", |it| {
        it["registrations"][0]["method"] == "workspace/didChangeWatchedFiles"
    });
    still_answers(&mut editor);
    let report = |editor: &mut Editor, name: &str, kind: u32| {
        let changes = json!([{ "uri": editor.uri(name), "type": kind }]);
        editor.notify("workspace/didChangeWatchedFiles", json!({ "changes": changes }));
    };
    editor.folder.write("new/Gear.class.st", class("Gear", 1));
    report(&mut editor, "new/Gear.class.st", 1);
    assert_eq!(homes(&mut editor, "Gear"), ["new/Gear.class.st"]);
    fs::remove_dir_all(editor.folder.path("new")).unwrap();
    report(&mut editor, "new", 3);
    assert_eq!(homes(&mut editor, "Gear"), [""; 0]);
}

#[test]
fn a_branch_switch_of_thousands_of_files_is_taken_in_with_progress() {
    const FILES: u32 = 2000;
    let folder = Folder::new(&[]);
    let check_out = |folder: &Folder, prefix: &str| {
        for number in 0..FILES {
            folder.write(
                &format!("{prefix}{}/{number}.st", number % 50),
                class(&format!("{prefix}{number}"), number),
            );
        }
    };
    check_out(&folder, "Old");
    let mut editor = Editor::start_with(folder, json!({}));
    assert_eq!(editor.evaluate("Old1999 new value"), "1999");
    let begun = editor.message("$/progress", |it| it["value"]["title"] == "Indexing");
    editor
        .message("$/progress", |it| it["token"] == begun["token"] && it["value"]["kind"] == "end");

    (0..50).for_each(|package| {
        fs::remove_dir_all(editor.folder.path(&format!("Old{package}"))).unwrap()
    });
    check_out(&editor.folder, "New");
    editor.open_with("play.st", "nil value");
    eventually("the model is the new branch", || {
        let implementors = editor.places("implementation", "play.st", "value");
        let count = |prefix| implementors.iter().filter(|place| place.starts_with(prefix)).count();
        (count("Old"), count("New")) == (0, FILES as usize)
    });
}

#[test]
fn files_give_the_same_answers_however_they_are_saved() {
    let mut editor = shapes();
    let utf16 = |text: String| {
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()
    };
    let savings: [fn(String) -> Vec<u8>; 5] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{feff}{}", text.trim_end()).into(),
        utf16,
        |text| text.chars().map(|character| character as u8).collect(),
    ];
    for (number, save) in (1..).zip(savings) {
        let text = SHAPES[0].1.replace("edges", "côtés").replace("^ 0", &format!("^ {number}0"));
        editor.folder.write(SHAPE, save(text));
        eventually("the new text runs", || {
            editor.evaluate("Square new sides") == format!("{number}4")
        });
        let target = editor.ask("definition", SQUARE, "sides + 4");
        assert_eq!(target[0]["range"]["start"], json!({ "line": 5, "character": 9 }));
        assert!(editor.ask("hover", SQUARE, "sides + 4").to_string().contains("côtés"));
    }
}

#[test]
fn closing_a_deleted_file_warns_of_nothing() {
    let mut capabilities = rich_capabilities();
    capabilities["workspace"]["didChangeWatchedFiles"] = json!({ "dynamicRegistration": true });
    let mut editor = shapes_with(json!({ "capabilities": capabilities }));
    still_answers(&mut editor);
    fs::remove_file(editor.folder.path(SQUARE)).unwrap();
    editor.close(SQUARE);
    assert_eq!(homes(&mut editor, "Square"), [""; 0]);
    assert_eq!(editor.received.iter().find(|it| it["method"] == "window/showMessage"), None);
}

#[test]
fn a_file_in_another_dialect_gets_one_message() {
    let mut editor = Editor::start(&[]);
    editor.open_with(
        "gnu.st",
        &"Object subclass: Account [\n    | balance |\n    balance [ ^balance ]\n]\n".repeat(50),
    );
    let found = editor.diagnostics("gnu.st", |_| true);
    assert!(found.len() == 1 && found[0]["message"].as_str().unwrap().contains("GNU"), "{found:?}");
}
