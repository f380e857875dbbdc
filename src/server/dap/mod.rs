//! The Debug Adapter Protocol on standard input and output.
//!
//! One thread reads requests. The other runs the program, and answers them between its steps.

mod adapter;
mod connection;
mod inspection;
mod launch;
mod sources;

use std::{cell::RefCell, rc::Rc};

use serde_json::json;

use self::{
    adapter::{Adapter, Shared},
    connection::Connection,
    launch::Program,
};
use crate::eval::{Session, Status, Stop};

/// Serves one debugging session.
pub fn serve() {
    let stop = Stop::default();
    let adapter = Rc::new(RefCell::new(Adapter::new(Connection::open(stop.clone()))));
    let program = adapter.borrow_mut().configure();
    if let Some(program) = program {
        run(program, &adapter, stop);
    }
    adapter.borrow_mut().wait_for_disconnect();
}

fn run(program: Program, adapter: &Rc<RefCell<Adapter>>, stop: Stop) {
    let events = adapter.borrow().connection.events.clone();
    let transcript = events.clone();
    let transcript = Box::new(move |text: &str| transcript.output("stdout", text));
    let mut session =
        Session::new(&program.model, program.budgets, stop, program.roots, transcript);
    if program.is_debugged {
        session.attach(Shared(adapter.clone()), program.stops_on_entry);
    }
    let outcome = session.run(&program.target);
    outcome.notes.iter().for_each(|note| events.output("console", &format!("{note}\n")));
    let category = if outcome.status == Status::Error { "stderr" } else { "console" };
    events.output(category, &format!("{}\n", outcome.value));
    events.send("exited", json!({ "exitCode": i32::from(outcome.status != Status::Ok) }));
    events.send("terminated", json!({}));
}
