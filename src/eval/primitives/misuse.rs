//! Any code can name any primitive, so each must bear any receiver and arguments.

use std::time::Duration;

use super::{ANY_COUNT, TABLES};
use crate::{
    eval::{Budgets, Session, Status, Stop, Target},
    model::Model,
};

const VALUES: &str = "{ nil. true. 0. 1. -1. 2. SmallInteger maxVal. SmallInteger minVal. 1 << 70. 0.5. Float nan.
    $a. 'ab' copy. ''. 'λ' copy. #size. #(1 2) copy. #(). #[1 2] copy. ByteSymbol bare. BoxedFloat64 bare.
    LargePositiveInteger bare. [ ]. [ :it | it ]. BlockClosure bare. thisContext copy. Context bare.
    Probe new. Probe. Probe class. Class bare. Probe >> #yourself. CompiledMethod bare }";

/// These end the run when they succeed, and may do so here.
const ENDINGS: [&str; 3] = ["runFinish", "runFail", "sleepUntil"];

#[test]
fn every_primitive_bears_any_operands() {
    let model = Model::with_kernel();
    for &(name, count, _) in
        TABLES.iter().copied().flatten().filter(|row| !ENDINGS.contains(&row.0))
    {
        let count = if count == ANY_COUNT { 1 } else { count };
        let pattern: String = (0..count).map(|index| format!("with: a{index} ")).collect();
        let selector = pattern.split(' ').step_by(2).collect::<String>();
        // Each pair of values meets as the receiver and the first argument, unless that is slow.
        let others = if matches!(name, "become" | "becomeForward") { 3 } else { 33 };
        let code = format!(
            "Object << #Probe slots: {{ #part }}
Probe >> yourself [ ^ self ]
Behavior >> bare [ <primitive: 'basicNew'> ]
Object >> try{pattern} [ <primitive: '{name}'> ^ #rejected ]
values := {VALUES}.
values doWithIndex: [ :receiver :i |
  1 to: ({count} = 0 ifTrue: [ 1 ] ifFalse: [ {others} ]) do: [ :j | | arguments |
    arguments := (1 to: {count}) collect: [ :k | values atWrap: j * k + (i * (k - 1)) ].
    [ receiver perform: #try{selector} withArguments: arguments ] on: Error do: [ ] ] ].
#survived"
        );
        let budgets = Budgets { time: Some(Duration::from_secs(300)), ..Budgets::default() };
        let mut session =
            Session::new(&model, budgets, Stop::default(), Vec::new(), Box::new(|_| ()));
        let outcome = session.run(&Target::Expression(code));
        let is_refused =
            outcome.status == Status::Error && outcome.value.starts_with("OutOfMemory");
        assert!(outcome.value == "#survived" || is_refused, "{name}: {}", outcome.value);
    }
}
