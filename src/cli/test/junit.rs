//! Test results as JUnit XML.

use std::io::{self, Write};

use quick_xml::{
    Writer,
    events::{BytesDecl, BytesText, Event},
};

use super::report::{details, line_of};
use crate::{
    cli::printable,
    eval::testing::{Tally, TestId, TestResult, TestStatus},
};

/// The results must be sorted by class.
pub fn write(out: impl Write, results: &[TestResult]) -> io::Result<()> {
    let mut xml = Writer::new_with_indent(out, b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    element(&mut xml, "testsuites", counts(results), |xml| {
        results.chunk_by(|a, b| a.id.class() == b.id.class()).try_for_each(|it| suite(xml, it))
    })?;
    let mut out = xml.into_inner();
    writeln!(out)?;
    out.flush()
}

type Attributes = Vec<(&'static str, String)>;

fn suite<W: Write>(xml: &mut Writer<W>, results: &[TestResult]) -> io::Result<()> {
    let name = results.first().map(|it| ("name", it.id.class().to_string()));
    let attributes = name.into_iter().chain(counts(results)).collect();
    element(xml, "testsuite", attributes, |xml| results.iter().try_for_each(|it| case(xml, it)))
}

fn case<W: Write>(xml: &mut Writer<W>, result: &TestResult) -> io::Result<()> {
    // The cases of a parametrised test share their selector, and a fault's text tells them apart.
    let name = match result.id {
        TestId::Test { selector, .. } => selector.to_string(),
        _ => result.label.clone(),
    };
    let parameters =
        if name == result.label { String::new() } else { format!("{}\n", result.label) };
    let mut attributes = vec![
        ("classname", result.id.class().to_string()),
        ("name", name),
        ("time", format!("{:.3}", result.duration.as_secs_f64())),
    ];
    if let Some(frame) = result.failing_frame().filter(|_| result.status.is_fault()) {
        attributes.extend([
            ("file", frame.source.path.display().to_string()),
            ("line", line_of(frame).to_string()),
        ]);
    }
    let fault = match result.status {
        TestStatus::Passed | TestStatus::ExpectedFailure => None,
        TestStatus::Skipped => Some("skipped"),
        TestStatus::Failed => Some("failure"),
        TestStatus::Error | TestStatus::Stopped => Some("error"),
    };
    if fault.is_none() && result.transcript.is_empty() {
        return start(xml, "testcase", attributes).write_empty().map(drop);
    }
    element(xml, "testcase", attributes, |xml| {
        if let Some(tag) = fault {
            let summary =
                vec![("message", result.message.lines().next().unwrap_or_default().to_owned())];
            let text = legal(&(parameters + &details(result, usize::MAX)));
            start(xml, tag, summary).write_text_content(BytesText::new(&text))?;
        }
        if !result.transcript.is_empty() {
            xml.create_element("system-out")
                .write_text_content(BytesText::new(&legal(&result.transcript)))?;
        }
        Ok(())
    })
}

fn counts(results: &[TestResult]) -> Attributes {
    let tally: Tally = results.iter().collect();
    let seconds: f64 = results.iter().map(|it| it.duration.as_secs_f64()).sum();
    vec![
        ("tests", results.len().to_string()),
        ("failures", tally.count(TestStatus::Failed).to_string()),
        ("errors", (tally.count(TestStatus::Error) + tally.count(TestStatus::Stopped)).to_string()),
        ("skipped", tally.count(TestStatus::Skipped).to_string()),
        ("time", format!("{seconds:.3}")),
    ]
}

fn element<W: Write>(
    xml: &mut Writer<W>,
    tag: &'static str,
    attributes: Attributes,
    content: impl FnOnce(&mut Writer<W>) -> io::Result<()>,
) -> io::Result<()> {
    start(xml, tag, attributes).write_inner_content(content).map(drop)
}

fn start<'a, W: Write>(
    xml: &'a mut Writer<W>,
    tag: &'static str,
    attributes: Attributes,
) -> quick_xml::ElementWriter<'a, W> {
    let add = |element: quick_xml::ElementWriter<'a, W>, (key, value): (&str, String)| {
        element.with_attribute((key, &*legal(&value)))
    };
    attributes.into_iter().fold(xml.create_element(tag), add)
}

/// XML has no way to spell control characters, or the last two of the basic plane.
fn legal(text: &str) -> String {
    printable(text).replace(['\u{FFFE}', '\u{FFFF}'], "\u{FFFD}")
}
