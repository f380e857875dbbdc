//! The class library, by the SUnit tests in tests/smalltalk, and the files that code may read.

use crate::support::{Finished, Folder, cli};

fn passes(file: &str) {
    let path = format!("{}/tests/smalltalk/{file}", env!("CARGO_MANIFEST_DIR"));
    let tests = std::fs::read_to_string(&path).unwrap().matches(" >> test").count();
    let run = cli(&["test", "--seconds", "0", &path]);
    assert!(run.stdout.starts_with(&format!("{tests} passed in")), "{}{}", run.stdout, run.stderr);
}

#[test]
fn exceptions() {
    passes("exceptions.st");
}

#[test]
fn processes() {
    passes("processes.st");
}

#[test]
fn initialization() {
    passes("initialization.st");
}

#[test]
fn reflection() {
    passes("reflection.st");
}

#[test]
fn variables() {
    passes("variables.st");
}

#[test]
fn proxies() {
    passes("proxies.st");
}

#[test]
fn files() {
    passes("files.st");
}

#[test]
fn a_deadlock_ends_the_run() {
    let run = cli(&["eval", "Semaphore new wait"]);
    assert!(run.status == 1 && run.stderr.starts_with("Deadlock: "), "{run:?}");
}

#[test]
fn what_pharo_has_and_the_kernel_lacks_says_so() {
    for code in ["RBParser new", "NeoJSONReader new", "'abc' asMorph"] {
        assert!(cli(&["eval", code]).stderr.contains("`libraries`"), "{code}");
    }
    assert!(
        cli(&["eval", "ZnClient new"])
            .stderr
            .contains("networking, which the evaluator does not have")
    );
    let own_class = |send: &str| cli(&["eval", &format!("Object << #Own\nOwn new {send}")]).stderr;
    assert!(
        own_class("asMorph").contains("`libraries`") && !own_class("sqrt").contains("`libraries`")
    );
    assert!(!cli(&["eval", "nil size2"]).stderr.contains("`libraries`"));
}

#[test]
fn a_missing_trait_is_named() {
    let run = cli(&["eval", "Object << #Own traits: { TAbsent }\nOwn new size2"]);
    assert!(run.stderr.contains("Own uses the trait TAbsent, which is not loaded"), "{run:?}");
}

#[test]
fn a_special_slot_in_tonel_may_have_a_quoted_default() {
    let class = r"Class { #name : 'Sign', #superclass : 'Object',
    #instVars : [ '#text => LazySlot default: \'open\'' ] }

Sign >> text [ ^ text ]
";
    let folder = Folder::new(&[("Sign.class.st", class)]);
    assert_eq!(folder.cli(&["eval", "--load", ".", "Sign new text"]).stdout, "'open'\n");
}

fn workspace() -> Folder {
    Folder::new(&[("project/data/in.txt", "né"), ("private.txt", "private")])
}

/// Runs a script in `project`, which is then the only root.
fn run_in_project(folder: &Folder, code: &str) -> Finished {
    folder.write("project/script.st", format!("({code}) printString trace"));
    folder.cli(&["run", "project/script.st"])
}

#[test]
fn reads_files_inside_the_roots() {
    let code = "{ 'data/in.txt' asFileReference contents. 'data' asFileReference childNames. 'no' asFileReference exists }";
    assert_eq!(run_in_project(&workspace(), code).stdout, "#('né' #('in.txt') false)\n");
}

#[test]
fn reads_nothing_outside_the_roots() {
    let folder = workspace();
    let mut references = vec![
        "'../private.txt' asFileReference",
        "'data' asFileReference / '..' / '..' / 'private.txt'",
    ];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(folder.root(), folder.path("project/up")).unwrap();
        references.push("'up/private.txt' asFileReference");
    }
    for reference in references {
        let eval = |message: &str| run_in_project(&folder, &format!("({reference}) {message}"));
        assert!(eval("contents").stderr.contains("is outside the workspace"), "{reference}");
        assert_eq!(eval("exists").stdout, "false\n");
    }
}

#[test]
fn writes_no_file() {
    let folder = workspace();
    for action in
        ["writeStreamDo: [ :out | out << 'new' ]", "delete", "parent deleteAll", "renameTo: 'b'"]
    {
        let run = run_in_project(&folder, &format!("'data/in.txt' asFileReference {action}"));
        assert!(run.stderr.starts_with("ReadOnlyFileException: "), "{run:?}");
    }
    assert_eq!(folder.read("project/data/in.txt"), "né");
}

#[test]
fn a_test_sees_its_own_changes_to_files_and_the_disk_does_not() {
    let folder = workspace();
    let test = "TestCase << #T
T >> testChanges
    | data |
    data := 'data' asFileReference.
    data / 'in.txt' writeStreamDo: [ :out | out setToEnd; << '!' ].
    self assert: (data / 'in.txt') contents equals: 'né!'.
    (data / 'in.txt') renameTo: 'out.txt'.
    (data / 'more' / 'new.txt') ensureCreateFile.
    self assert: data childNames equals: #('more' 'out.txt').
    self deny: '../private.txt' asFileReference exists
";
    folder.write("project/t.st", test);
    let run = folder.cli(&["test", "project"]);
    assert!(run.stdout.starts_with("1 passed"), "{run:?}");
    assert_eq!(folder.read("project/data/in.txt"), "né");
    assert_eq!(std::fs::read_dir(folder.path("project/data")).unwrap().count(), 1);
}
