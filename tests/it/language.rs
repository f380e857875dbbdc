//! The programs in `tests/language`, each of which carries its expected output in `"=> ..."`.

use std::fs;

use crate::support::binary;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/language");

macro_rules! programs {
    ($($name:ident)*) => {
        $(mod $name {
            #[test]
            fn prints_what_it_says() {
                super::check(stringify!($name), false);
            }

            #[test]
            fn also_when_collecting_at_every_allocation() {
                super::check(stringify!($name), true);
            }
        })*
    };
}

programs!(blocks contexts exceptions inlining lookup processes redefinition returns sends transcript variables);

fn check(name: &str, collects_eagerly: bool) {
    let file = format!("{name}.st");
    let source = fs::read_to_string(format!("{FOLDER}/{file}")).unwrap();
    let expected: Vec<(&str, &str)> = (source.lines())
        .filter_map(|line| line.split_once("\"=> "))
        .map(|(code, printed)| (code, printed.trim_end_matches('"')))
        .collect();
    let mut command = binary();
    command.current_dir(FOLDER).args(["run", &file, "--load", "support.st", "--seconds", "120"]);
    if collects_eagerly {
        command.env("SMALLTALK_LSP_COLLECT_EAGERLY", "1");
    }
    let output = command.output().unwrap();
    let (stdout, stderr) =
        (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    let lines = expected.iter().zip(stdout.lines());
    let wrong: Vec<String> = (lines.filter(|((_, wanted), got)| wanted != got))
        .map(|((code, wanted), got)| format!("{code}\n  wanted {wanted}\n  got    {got}"))
        .collect();
    assert!(wrong.is_empty() && output.status.success(), "{}\n{stderr}", wrong.join("\n"));
    assert_eq!(stdout.lines().count(), expected.len(), "{stdout}");
}
