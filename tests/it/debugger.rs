//! `dap`, driven as an editor would.

use serde_json::{Value, json};

use crate::support::{Connection, Folder, binary, uri};

const TILL: &str = "Object << #Till slots: { #total }; sharedVariables: { #Rate }
Till class >> initialize [ Rate := 2 ]
Till >> ring: prices [
	| count |
	count := total := 0.
	prices do: [ :price |
		count := count + 1.
		total := total + (self taxed: price) ].
	^ total
]
Till >> taxed: price [
	^ price
		* Rate
]
Till >> jam [
	^ self unjam + 1
]
Till >> pause [
	self halt.
	^ 5
]
TestCase << #TillTest
TillTest >> testTotal [
	self assert: (Till new ring: #(1)) equals: 3
]
Till new ring: #(1 2 3)
";

struct Debugger {
    connection: Connection,
    folder: Folder,
    sent: u64,
    thread: Value,
}

impl Debugger {
    fn start(mut launch: Value, breakpoints: Value) -> Debugger {
        let folder = Folder::new(&[("till.st", TILL)]);
        let connection =
            Connection::spawn(binary().arg("dap").env("XDG_CACHE_HOME", folder.path(".cache")));
        launch["roots"] = json!([folder.root()]);
        if launch.get("program").is_some() {
            launch["program"] = json!(folder.path("till.st"));
        }
        let mut debugger = Debugger { connection, folder, sent: 0, thread: Value::Null };
        debugger.request("initialize", json!({ "adapterID": "smalltalk" }));
        debugger.request("launch", launch);
        debugger.event("initialized");
        debugger.set_breakpoints(breakpoints);
        debugger.request("configurationDone", json!({}));
        debugger
    }

    fn at_line(line: u32) -> Debugger {
        let mut debugger = Debugger::start(json!({ "program": "" }), json!([{ "line": line }]));
        assert_eq!(debugger.stopped()["reason"], "breakpoint");
        debugger.set_breakpoints(json!([]));
        debugger
    }

    fn set_breakpoints(&mut self, breakpoints: Value) -> Value {
        let source = json!({ "path": self.folder.path("till.st") });
        self.request("setBreakpoints", json!({ "source": source, "breakpoints": breakpoints }))["breakpoints"].take()
    }

    fn response(&mut self, command: &str, arguments: Value) -> Value {
        self.sent += 1;
        let seq = self.sent;
        let request =
            json!({ "seq": seq, "type": "request", "command": command, "arguments": arguments });
        self.connection.send_body(request.to_string().as_bytes());
        self.connection.wait_for(|message| message["request_seq"] == seq)
    }

    fn request(&mut self, command: &str, arguments: Value) -> Value {
        let mut response = self.response(command, arguments);
        assert_eq!(response["success"], true, "{response}");
        response["body"].take()
    }

    fn event(&mut self, name: &str) -> Value {
        self.connection.wait_for(|message| message["event"] == name)["body"].take()
    }

    fn stopped(&mut self) -> Value {
        let stopped = self.event("stopped");
        self.thread = stopped["threadId"].clone();
        stopped
    }

    fn frames(&mut self) -> Vec<Value> {
        let trace = self.request("stackTrace", json!({ "threadId": self.thread }));
        trace["stackFrames"].as_array().unwrap().clone()
    }

    fn place(&mut self) -> String {
        let top = &self.frames()[0];
        format!("{} {}:{}", top["name"].as_str().unwrap(), top["line"], top["column"])
    }

    fn step(&mut self, command: &str) -> String {
        self.request(command, json!({ "threadId": self.thread }));
        self.stopped();
        self.place()
    }

    fn scopes(&mut self) -> Vec<Value> {
        let frame = self.frames()[0]["id"].clone();
        self.request("scopes", json!({ "frameId": frame }))["scopes"].as_array().unwrap().clone()
    }

    fn variables(&mut self, arguments: Value) -> String {
        let variables = self.request("variables", arguments);
        let shown = |it: &Value| {
            format!("{}={}", it["name"].as_str().unwrap(), it["value"].as_str().unwrap())
        };
        variables["variables"].as_array().unwrap().iter().map(shown).collect::<Vec<_>>().join(" ")
    }

    fn evaluate(&mut self, frame: usize, expression: &str, context: &str) -> Value {
        let frame = self.frames()[frame]["id"].clone();
        self.request(
            "evaluate",
            json!({ "frameId": frame, "expression": expression, "context": context }),
        )
    }

    /// What the run ends with.
    fn finish(mut self) -> String {
        self.request("continue", json!({ "threadId": self.thread }));
        self.ending()
    }

    fn ending(mut self) -> String {
        self.event("terminated");
        let last = self.connection.received.iter().rfind(|it| it["event"] == "output").unwrap();
        let ending = last["body"]["output"].as_str().unwrap().trim_end().to_owned();
        self.request("disconnect", json!({}));
        assert!(self.connection.process.wait().unwrap().success());
        ending
    }
}

#[test]
fn variables_are_grouped_as_the_scope_chain_is() {
    let mut debugger = Debugger::at_line(8);
    let names: Vec<Value> = debugger.frames().iter().map(|it| it["name"].clone()).collect();
    assert_eq!(
        (&names[0], &names[2], &names[3]),
        (&json!("[] in Till>>ring:"), &json!("Till>>ring:"), &json!("DoIt"))
    );
    let groups: Vec<String> = (debugger.scopes().iter())
        .map(|scope| {
            format!("{}: {}", scope["name"].as_str().unwrap(), debugger.variables(scope.clone()))
        })
        .collect();
    assert_eq!(
        groups,
        [
            "Block: price=1",
            "Method: prices=#(1 2 3) count=1",
            "Instance: self=a Till total=0",
            "Class: Rate=2"
        ]
    );
    assert_eq!(debugger.finish(), "12");
}

#[test]
fn steps_go_by_send_through_blocks_and_into_the_kernel() {
    let mut debugger = Debugger::at_line(5);
    assert_eq!(debugger.step("next"), "Till>>ring: 6:2");
    assert_eq!(debugger.step("next"), "[] in Till>>ring: 7:3");
    assert_eq!(debugger.step("next"), "[] in Till>>ring: 8:3");
    assert_eq!(debugger.step("stepIn"), "Till>>taxed: 12:2");
    assert_eq!(debugger.step("stepOut"), "[] in Till>>ring: 8:18");
    assert_eq!(debugger.step("stepOut"), "Till>>ring: 9:2");

    let mut debugger = Debugger::at_line(6);
    assert!(debugger.step("stepIn").contains(">>do: "));
    let top = debugger.frames().remove(0);
    let text = std::fs::read_to_string(top["source"]["path"].as_str().unwrap()).unwrap();
    assert!(text.contains(">> do: "));
}

#[test]
fn breakpoints_move_to_code_and_honour_their_conditions() {
    let mut debugger = Debugger::start(
        json!({ "program": "" }),
        json!([{ "line": 13, "condition": "(Rate := 0) < price and: [ price = 3 ]" }]),
    );
    debugger.stopped();
    assert_eq!(debugger.place(), "Till>>taxed: 13:3");
    assert_eq!(debugger.evaluate(0, "price", "hover")["result"], "3");
    let placed = debugger.set_breakpoints(json!([{ "line": 3 }, { "line": 10 }, { "line": 999 }]));
    assert_eq!(
        (&placed[0]["line"], &placed[1]["verified"], &placed[2]["verified"]),
        (&json!(5), &json!(false), &json!(false))
    );
    assert_eq!(debugger.finish(), "12", "a condition changes nothing");
}

#[test]
fn evaluating_and_setting_change_the_run_and_hovering_does_not() {
    let mut debugger = Debugger::at_line(8);
    assert_eq!(debugger.evaluate(0, "total := 500", "hover")["result"], "500");
    assert_eq!(
        debugger.evaluate(2, "{ count. total. super yourself }", "repl")["result"],
        "an Array(1 0 a Till)"
    );
    debugger.evaluate(0, "price := 10", "repl");
    let instance = debugger.scopes()[2]["variablesReference"].clone();
    debugger.request(
        "setVariable",
        json!({ "variablesReference": instance, "name": "total", "value": "count * 100" }),
    );
    let refusal = debugger.response("evaluate", json!({ "expression": "nil bang" }));
    assert!(refusal["message"].as_str().unwrap().starts_with("MessageNotUnderstood"));
    assert_eq!(debugger.finish(), "130");
}

#[test]
fn objects_expand_on_demand_and_collections_in_pages() {
    let mut debugger = Debugger::at_line(5);
    let many = debugger.evaluate(0, "(1 to: 5000) asOrderedCollection", "repl");
    assert_eq!(many["indexedVariables"], 5000);
    let reference = &many["variablesReference"];
    debugger.request(
        "setVariable",
        json!({ "variablesReference": reference, "name": "4002", "value": "#new" }),
    );
    let page =
        json!({ "variablesReference": reference, "filter": "indexed", "start": 4000, "count": 2 });
    assert_eq!(debugger.variables(page), "4001=4001 4002=#new");
    let point = debugger.evaluate(0, "3 @ 4", "watch");
    assert_eq!(debugger.variables(point), "x=3 y=4");
}

#[test]
fn an_error_stops_where_it_was_raised_and_its_frame_restarts() {
    let target = json!({ "kind": "method", "class": "Till", "selector": "jam" });
    let mut debugger = Debugger::start(json!({ "target": target }), json!([]));
    assert_eq!(debugger.stopped()["reason"], "exception");
    assert_eq!(debugger.place(), "Till>>jam 16:9");
    assert_eq!(debugger.frames().len(), 1);
    assert_eq!(debugger.request("exceptionInfo", json!({}))["exceptionId"], "MessageNotUnderstood");
    debugger.evaluate(0, "Till compile: 'unjam ^ 41'", "repl");
    let frame = debugger.frames()[0]["id"].clone();
    debugger.request("restartFrame", json!({ "frameId": frame }));
    debugger.stopped();
    assert_eq!(debugger.place(), "Till>>jam 16:2");
    assert_eq!(debugger.finish(), "42");
}

#[test]
fn halt_stops_and_the_run_goes_on() {
    let mut debugger = Debugger::start(json!({ "expression": "Till new pause" }), json!([]));
    assert_eq!(debugger.stopped()["reason"], "halt");
    assert_eq!(debugger.place(), "Till>>pause 19:7");
    let outer = debugger.frames().remove(1);
    assert_eq!(debugger.request("source", outer["source"].clone())["content"], "Till new pause");
    assert_eq!(debugger.step("next"), "Till>>pause 20:2");
    assert_eq!(debugger.finish(), "5");
}

#[test]
fn a_test_stops_on_entry_and_at_its_failed_assertion() {
    let target = json!({ "kind": "test", "id": "test TillTest testTotal" });
    let mut debugger = Debugger::start(json!({ "target": target, "stopOnEntry": true }), json!([]));
    assert_eq!(debugger.stopped()["reason"], "entry");
    assert_eq!(debugger.place(), "TillTest>>testTotal 24:2");
    assert_eq!(debugger.step("continue"), "TillTest>>testTotal 24:7");
    assert!(debugger.finish().starts_with("TestFailure"));
}

#[test]
fn a_loop_can_be_paused_and_processes_are_threads() {
    let code = "[ Semaphore new wait ] fork. Processor yield. 'looping' traceCr. [ n := 1 ] repeat";
    let mut debugger = Debugger::start(json!({ "expression": code }), json!([]));
    debugger.event("output");
    debugger.request("pause", json!({ "threadId": 1 }));
    assert_eq!(debugger.stopped()["reason"], "pause");
    let threads = debugger.request("threads", json!({}))["threads"].take();
    assert_eq!((&threads[0]["id"], &threads[0]["name"]), (&json!(1), &json!("Main process")));
    debugger.thread = threads[1]["id"].clone();
    assert_eq!(debugger.place(), "[] in DoIt 1:17");
    debugger.request("terminate", json!({}));
    assert!(debugger.ending().starts_with("Stopped"));
}

#[test]
fn without_debugging_nothing_stops() {
    let debugger =
        Debugger::start(json!({ "program": "", "noDebug": true }), json!([{ "line": 5 }]));
    assert_eq!(debugger.ending(), "12");
}

#[test]
fn wrong_requests_are_refused_with_a_reason() {
    let mut debugger = Debugger::at_line(5);
    for (command, arguments) in [
        ("scopes", json!({ "frameId": 99 })),
        ("variables", json!({ "variablesReference": 0 })),
        ("next", json!({})),
        ("launch", json!({ "target": { "kind": "script", "uri": uri(debugger.folder.root()) } })),
        ("somersault", json!(null)),
    ] {
        let response = debugger.response(command, arguments);
        assert!(response["success"] == false && response["message"].is_string(), "{response}");
    }
    assert_eq!(debugger.finish(), "12");
}
