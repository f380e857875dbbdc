//! `test`: which tests run, how they may end, and what is reported.

use expect_test::{Expect, expect};

use crate::support::Folder;

/// Compares the report without its timing.
fn check(source: &str, arguments: &[&str], status: i32, expected: Expect) {
    let run = Folder::new(&[("t.st", source)]).cli(&[&["test", "t.st"], arguments].concat());
    let report = run.stdout.rsplit_once(" in ").map_or("", |(report, _)| report);
    expected.assert_eq(&format!("{}{report}\n", run.stderr));
    assert_eq!(run.status, status);
}

const ENDINGS: &str = "\
TestCase << #T
T >> testPasses
\tself assert: true
T >> testFails
\tTranscript show: 'adding'.
\tself assert: 1 + 1 equals: 3
T >> testRaises
\tself error: '<no>'
T >> testSkips
\tself skip: 'later'
T >> testKnownFault
\t<expectedFailure>
\tself fail
T >> testKnownFaultIsGone
\t<expectedFailure>
\tself assert: true
";

#[test]
fn a_failure_shows_expected_actual_and_line() {
    check(
        ENDINGS,
        &[],
        1,
        expect![[r#"
        FAILED T>>testFails
          Got 2 instead of 3.
          expected: 3
            actual: 2
            T>>testFails (t.st:6:7)
          Transcript:
            adding

        FAILED T>>testKnownFaultIsGone
          The test is marked as an expected failure, but passed.

        ERROR T>>testRaises
          Error: <no>
            T>>testRaises (t.st:8:7)

        1 passed, 2 failed, 1 error, 1 skipped, 1 failed as expected
    "#]],
    );
}

#[test]
fn the_filter_picks_tests() {
    check(
        ENDINGS,
        &["--filter", "t>>testpass"],
        0,
        expect![[r#"
        1 passed
    "#]],
    );
}

#[test]
fn finding_no_tests_is_an_error() {
    check(
        "Object << #A",
        &[],
        1,
        expect![[r#"
        error: found no tests: a test is a method `test...` in a subclass of TestCase, or a comment with `>>>`

    "#]],
    );
    check(
        ENDINGS,
        &["--filter", "nothing"],
        1,
        expect![[r#"
        error: found no tests: none matches `nothing`

    "#]],
    );
}

#[test]
fn junit_names_each_test_and_its_fault() {
    let folder = Folder::new(&[("t.st", ENDINGS)]);
    folder.cli(&["test", "--junit", "out.xml"]);
    let report = folder.read("out.xml");
    let mut parts = report.split(" time=\"");
    let first = parts.next().unwrap().to_owned();
    expect![[r#"
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuites tests="6" failures="2" errors="1" skipped="1">
          <testsuite name="T" tests="6" failures="2" errors="1" skipped="1">
            <testcase classname="T" name="testFails" file="t.st" line="6">
              <failure message="Got 2 instead of 3.">Got 2 instead of 3.
        expected: 3
          actual: 2
          T&gt;&gt;testFails (t.st:6:7)
        </failure>
              <system-out>adding</system-out>
            </testcase>
            <testcase classname="T" name="testKnownFault"/>
            <testcase classname="T" name="testKnownFaultIsGone">
              <failure message="The test is marked as an expected failure, but passed.">The test is marked as an expected failure, but passed.
        </failure>
            </testcase>
            <testcase classname="T" name="testPasses"/>
            <testcase classname="T" name="testRaises" file="t.st" line="8">
              <error message="Error: &lt;no&gt;">Error: &lt;no&gt;
          T&gt;&gt;testRaises (t.st:8:7)
        </error>
            </testcase>
            <testcase classname="T" name="testSkips">
              <skipped message="later">later
          T&gt;&gt;testSkips (t.st:10:7)
        </skipped>
            </testcase>
          </testsuite>
        </testsuites>
    "#]].assert_eq(&parts.fold(first, |text, part| text + part.split_once('"').unwrap().1));
    assert_eq!(folder.cli(&["test", "--junit", "no/such/out.xml"]).status, 2);
}

#[test]
fn a_test_that_cannot_finish_fails_alone() {
    let source = "\
TestCase << #T
T >> testALoops
\t[ ] repeat
T >> testBDoesNotCompile
\t^ 3 +
T >> testCRecurses
\tself testCRecurses
T >> testDWaits
\tSemaphore new wait
T >> testEForksAnError
\t[ 1 / 0 ] forkAt: 50
T >> testFPasses
\t[ [ ] repeat ] forkAt: 10.
\tself assert: true
";
    let run = Folder::new(&[("t.st", source)]).cli(&["test", "--seconds", "3", "--frames", "500"]);
    let lines: Vec<&str> = run.stdout.lines().collect();
    let faults = lines.windows(2).filter(|it| it[0].contains(" T>>") && !it[0].starts_with(' '));
    expect![[r#"
        STOPPED T>>testALoops  TimedOut: the run took more than 3 s
        ERROR T>>testBDoesNotCompile  RuntimeSyntaxError: expected an expression after `+`, found the end of the code
        ERROR T>>testCRecurses  StackOverflow: more than 500 frames; is a recursion endless?
        ERROR T>>testDWaits  Deadlock: Every process is waiting, and nothing is left to wake one
        ERROR T>>testEForksAnError  ZeroDivide: division by zero
    "#]].assert_eq(&faults.map(|it| format!("{}{}\n", it[0], it[1])).collect::<String>());
    assert!(lines.last().unwrap().starts_with("1 passed, 4 errors, 1 stopped"), "{run:?}");
}

#[test]
fn tests_are_inherited_from_abstract_classes_and_taken_from_traits() {
    let source = "\
Trait << #TChecks
TChecks >> testFromTrait
\tself fail: 'trait'
TestCase << #Base
Base class >> isAbstract
\t^ self name = #Base
Base >> testInherited
\tself fail: 'inherited'
Base << #Concrete
\ttraits: { TChecks }
Concrete << #Below
Below >> testOwn
\tself fail: 'own'
";
    check(
        source,
        &[],
        1,
        expect![[r#"
        FAILED Below>>testOwn
          own
            Below>>testOwn (t.st:13:7)

        FAILED Concrete>>testFromTrait
          trait
            Concrete>>testFromTrait (t.st:3:7)

        FAILED Concrete>>testInherited
          inherited
            Concrete(Base)>>testInherited (t.st:8:7)

        0 passed, 3 failed
    "#]],
    );
}

#[test]
fn tear_down_runs_after_a_failure_and_a_resource_is_shared() {
    let source = "\
TestResource << #Counter
\tslots: { #count }
Counter >> setUp
\tcount := 0
Counter >> next
\t^ count := count + 1
Counter >> tearDown
\tself error: 'counted ' , count printString
TestCase << #T
T class >> resources
\t^ { Counter }
T >> tearDown
\tCounter current next
T >> testA
\tself fail
T >> testB
\tself assert: Counter current next equals: 2
";
    check(
        source,
        &[],
        1,
        expect![[r#"
        FAILED T>>testA
          Assertion failed
            T>>testA (t.st:15:7)

        ERROR T>>resources
          Error: counted 3
            Counter>>tearDown (t.st:8:7)

        1 passed, 1 failed, 1 error
    "#]],
    );
}

#[test]
fn a_parametrised_test_runs_for_each_case() {
    let source = "\
ParametrizedTestCase << #T
\tslots: { #a . #b }
T class >> testParameters
\t^ ParametrizedTestMatrix new forSelector: #a addOptions: #( 1 2 ); forSelector: #b addOptions: #( 2 3 ); yourself
T >> a: n
\ta := n
T >> b: n
\tb := n
T >> testOrder
\tself assert: a < b
";
    check(
        source,
        &[],
        1,
        expect![[r#"
        FAILED T>>testOrder(a -> 2, b -> 2)
          Assertion failed
            T>>testOrder (t.st:10:7)

        3 passed, 1 failed
    "#]],
    );
}

#[test]
fn examples_run_as_tests() {
    let source = "\
Integer >> twice
\t\"4 twice >>> 8\"
\t\"4 twice >>> 9\"
\t\"Not code, for all its >>> signs, really!\"
\t^ self * 2
";
    check(
        source,
        &[],
        1,
        expect![[r#"
            FAILED Integer>>twice example 2
              Got 8 instead of 9.
              expected: 9
                actual: 8
                DoIt (t.st:3:3)

            1 passed, 1 failed
        "#]],
    );
}

#[test]
fn a_missing_superclass_is_named() {
    check(
        "ProjectTest << #T\nT >> testIt\n\tself assert: true\n",
        &[],
        1,
        expect![[r#"
        ERROR T>>testIt
          MissingSuperclass: T needs ProjectTest, which is not loaded: add its folder to the `libraries` setting, or pass it with --load.

        0 passed, 1 error
    "#]],
    );
}

#[test]
fn an_example_runs_with_its_class_as_self() {
    let source = "\
Object << #Die sharedVariables: { #Faces }
Die class >> initialize
\tFaces := 6
Die >> faces
\t\"self new faces >>> Faces\"
\t^ Faces
";
    check(
        source,
        &[],
        0,
        expect![[r#"
        1 passed
    "#]],
    );
}
