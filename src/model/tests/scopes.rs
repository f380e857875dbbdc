use expect_test::{Expect, expect};

use super::*;

const CLASSES: &str = "\
SharedPool << #Limits sharedVariables: { #Most }
Limits << #MoreLimits sharedVariables: { #Least }
Object << #Base slots: { #size }; sharedVariables: { #Count }; sharedPools: { MoreLimits }
Object class << Base class slots: { #last }
Base << #Leaf slots: { #own }; sharedVariables: { #Array }
";

/// Shows what each variable of the last method, or else of the script, is bound to.
fn check(code: &str, expected: Expect) {
    let model = model(&[("classes.st", CLASSES), ("code.st", code)]);
    let file = model.file_id("code.st".as_ref()).unwrap();
    let (body, context) = match model.methods_in(file).last() {
        Some((method, _)) => (model.body(method), model.context_of(method)),
        None => (
            crate::syntax::script_body(code, &model.file(file).outline),
            Context::script(Origin::Workspace),
        ),
    };
    let resolution = resolve(&model, &body, context);
    let mut variables: Vec<_> = resolution.variables().collect();
    variables.sort_by_key(|&(expr, _)| body[expr].range.start());
    let shown = variables.into_iter().map(|(expr, binding)| {
        let meaning = match binding {
            Binding::Local(it) => {
                format!("{:?} at {:?}", body[it].kind, body[it].ident.range.start())
            }
            Binding::Instance { owner, .. } => format!("in each {owner}"),
            Binding::Shared { owner, .. } => format!("shared by {owner}"),
            Binding::Class(_) => "class".to_owned(),
            Binding::Playground(_) => "playground".to_owned(),
            Binding::Global(_) => "global".to_owned(),
        };
        format!("{}: {meaning}\n", &code[body[expr].range])
    });
    expected.assert_eq(&shown.collect::<String>());
}

#[test]
fn the_innermost_declaration_wins_and_ends_with_its_block() {
    check(
        "Leaf >> at: own\n\t| size |\n\t[ :own | | size | own + size ].\n\t^ own + size",
        expect![[r#"
        own: Argument at 30
        size: Temporary at 38
        own: Argument at 12
        size: Temporary at 19
    "#]],
    );
}

#[test]
fn instance_variables_class_variables_pools_and_their_superclasses_then_globals() {
    check(
        "Leaf >> all\n\t^ { own. size. last. Count. Array. Least. Most. Base. Absent }",
        expect![[r#"
        own: in each Leaf
        size: in each Base
        last: global
        Count: shared by Base
        Array: shared by Leaf
        Least: shared by MoreLimits
        Most: shared by Limits
        Base: class
        Absent: global
    "#]],
    );
}

#[test]
fn the_class_side_has_its_own_instance_variables() {
    check(
        "Leaf class >> all\n\t^ { own. last. Count. Most }",
        expect![[r#"
        own: global
        last: in each Base class
        Count: shared by Base
        Most: shared by Limits
    "#]],
    );
}

#[test]
fn a_primitive_declares_its_error_code() {
    check(
        "Leaf >> fail\n\t<primitive: 1 error: code>\n\t^ [ code ]",
        expect![[r#"
        code: PrimitiveError at 35
    "#]],
    );
}

#[test]
fn a_script_declares_by_assigning() {
    check(
        "| t |\nt := early.\n[ early := 1 ].\nBase := never",
        expect![[r#"
        t: Temporary at 2
        early: playground
        early: playground
        Base: class
        never: global
    "#]],
    );
}
