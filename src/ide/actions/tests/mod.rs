mod extracting;
mod fixing;

use expect_test::Expect;

use crate::ide::{code_actions, fixture::Fixture};

fn titles(text: &str) -> Vec<String> {
    let fixture = Fixture::new(text);
    code_actions(&fixture.model, fixture.selection(), &[]).into_iter().map(|it| it.title).collect()
}

fn apply(title: &str, text: &str) -> String {
    let fixture = Fixture::new(text);
    let actions = code_actions(&fixture.model, fixture.selection(), &[]);
    let action = actions.iter().find(|action| action.title.starts_with(title));
    fixture.after(&action.unwrap_or_else(|| panic!("only {:?}", titles(text))).change)
}

/// Also checks that the action does the same in a file with CRLF or CR line ends.
fn check(title: &str, text: &str, expected: Expect) {
    let after = apply(title, text);
    expected.assert_eq(&after);
    let fixture = Fixture::new(text);
    let ([file], selection) = (&fixture.files[..], fixture.selection().range) else { return };
    let source = fixture.model.file(*file);
    let mut marked = source.text.to_string();
    marked.insert_str(selection.end().into(), "$0");
    marked.insert_str(selection.start().into(), "$0");
    for line_break in ["\r\n", "\r"].into_iter().filter(|_| marked.contains('\n')) {
        let converted =
            format!("//- {}\n{}", source.path.display(), marked.replace('\n', line_break));
        let expected = after.split_inclusive('\n').map(|line| match line.starts_with("//- ") {
            true => line.to_owned(),
            false => line.replace('\n', line_break),
        });
        assert_eq!(apply(title, &converted), expected.collect::<String>());
    }
}

#[track_caller]
fn check_not_offered(title: &str, text: &str) {
    assert!(!titles(text).iter().any(|it| it.starts_with(title)), "{}", apply(title, text));
}
