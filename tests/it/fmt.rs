use std::fs;

use crate::support::Folder;

const MESSY: &str = "Café>>brew:cups[^cups*2]\n";
const TIDY: &str = "Café >> brew: cups [\n\t^ cups * 2\n]\n";

#[test]
fn rewrites_the_files_that_need_it() {
    let folder =
        Folder::new(&[("src/messy.st", MESSY), ("src/tidy.st", TIDY), ("notes.txt", MESSY)]);
    let finished = folder.cli(&["fmt"]);
    assert_eq!((finished.status, &*finished.stdout), (0, "formatted: src/messy.st\n"));
    assert_eq!(folder.read("src/messy.st"), TIDY);
    assert_eq!(folder.read("notes.txt"), MESSY);
    assert_eq!(fs::read_dir(folder.path("src")).unwrap().count(), 2);
}

#[test]
fn check_lists_files_and_changes_none() {
    let folder = Folder::new(&[("messy.st", MESSY), ("tidy.st", TIDY)]);
    let finished = folder.cli(&["fmt", "--check"]);
    assert_eq!((finished.status, &*finished.stdout), (1, "not formatted: messy.st\n"));
    assert_eq!(folder.read("messy.st"), MESSY);
    assert_eq!(folder.cli(&["fmt", "--check", "tidy.st"]).status, 0);
}

#[test]
fn a_missing_path_is_a_wrong_call() {
    let finished = Folder::new(&[]).cli(&["fmt", "absent.st"]);
    assert_eq!(
        (finished.status, &*finished.stderr),
        (2, "error: absent.st: no such file or folder\n")
    );
}

#[test]
fn a_syntax_error_is_reported_and_spares_its_method_only() {
    let folder = Folder::new(&[("a.st", "A>>one[^1+]\nA>>two[^2]\n")]);
    let finished = folder.cli(&["fmt"]);
    assert_eq!(finished.status, 1);
    assert_eq!(finished.stderr, "error: a.st:1:10: expected an expression after `+`, found `]`\n");
    assert_eq!(folder.read("a.st"), "A>>one[^1+]\nA >> two [\n\t^ 2\n]\n");
}

#[test]
fn a_file_keeps_its_encoding_and_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| format!("\u{FEFF}{text}").into_bytes(),
        |text| text.chars().map(|character| character as u8).collect(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for (encode, line_end) in encodings.into_iter().zip(["\r\n", "\r", "\r\n", "\n"]) {
        let folder = Folder::new(&[]);
        folder.write("a.ST", encode(&MESSY.replace('\n', line_end)));
        assert_eq!(folder.cli(&["fmt"]).status, 0);
        assert_eq!(fs::read(folder.path("a.ST")).unwrap(), encode(&TIDY.replace('\n', line_end)));
    }
}

#[test]
fn a_file_with_a_bad_byte_is_not_written() {
    let folder = Folder::new(&[]);
    let bytes = [MESSY.as_bytes(), b"\"\xFF\""].concat();
    folder.write("a.st", &bytes);
    let finished = folder.cli(&["fmt"]);
    assert_eq!(finished.status, 1);
    assert!(finished.stderr.starts_with("error: a.st:2:2: a byte here is not valid UTF-8"));
    assert_eq!(fs::read(folder.path("a.st")).unwrap(), bytes);
}

#[cfg(unix)]
#[test]
fn links_and_permissions_are_respected() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = Folder::new(&[("real.st", MESSY), ("locked.st", MESSY)]);
    symlink("real.st", folder.path("link.st")).unwrap();
    fs::set_permissions(folder.path("real.st"), PermissionsExt::from_mode(0o754)).unwrap();
    fs::set_permissions(folder.path("locked.st"), PermissionsExt::from_mode(0o444)).unwrap();
    let finished = folder.cli(&["fmt", "link.st", "locked.st"]);
    assert_eq!(finished.stderr, "error: locked.st: cannot be written: it is read-only\n");
    assert_eq!((folder.read("real.st"), folder.read("locked.st")), (TIDY.into(), MESSY.into()));
    assert!(folder.path("link.st").is_symlink());
    assert_eq!(fs::metadata(folder.path("real.st")).unwrap().permissions().mode() & 0o777, 0o754);
}
