//! Values that the client is looking into. Each keeps its run's heap, and the thread that owns it.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc},
};

use serde::{Deserialize, Serialize};
use tokio::sync::oneshot;
use tower_lsp::jsonrpc::{Error, Result};

use super::runs::StopOnDrop;
use crate::{
    eval::{self, Handle, Session, Stop},
    server::errors,
};

pub const MAX_INSPECTIONS: usize = 4;
pub const MAX_CHILDREN_AT_ONCE: usize = 1000;
const USUAL_PAGE: usize = 100;
/// A reference is its inspection's number times this, plus a handle.
const HANDLES_PER_INSPECTION: u64 = 1 << 24;

#[derive(Clone, Default)]
pub struct Inspections(Arc<Mutex<Kept>>);

/// The end that stays with the session.
pub struct Inspection {
    number: u64,
    questions: mpsc::Receiver<Question>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Inspected {
    name: String,
    value: String,
    class_name: String,
    child_count: usize,
    reference: u64,
}

#[derive(Deserialize)]
pub struct Page {
    reference: u64,
    start: Option<u32>,
    count: Option<usize>,
}

#[derive(Default)]
struct Kept {
    by_number: BTreeMap<u64, mpsc::Sender<Question>>,
    opened: u64,
}

struct Question {
    page: Page,
    stop: Stop,
    reply: oneshot::Sender<Result<Vec<Inspected>>>,
}

impl Inspections {
    pub fn open(&self, session: &mut Session, value: Handle) -> Option<(Inspected, Inspection)> {
        let described = session.inspect(value).ok()?;
        let (sender, questions) = mpsc::channel();
        let mut kept = self.kept();
        kept.opened += 1;
        let inspection = Inspection { number: kept.opened, questions };
        // Without children there is no reference to release it by, and nothing more to ask.
        if described.child_count > 0 {
            kept.by_number.insert(inspection.number, sender);
        }
        if kept.by_number.len() > MAX_INSPECTIONS {
            kept.by_number.pop_first();
        }
        Some((inspection.convert(described), inspection))
    }

    pub async fn children(&self, page: Page) -> Result<Vec<Inspected>> {
        let (reply, answer) = oneshot::channel();
        let stop = StopOnDrop(Stop::default());
        let inspection =
            self.kept().by_number.get(&(page.reference / HANDLES_PER_INSPECTION)).cloned();
        inspection
            .and_then(|inspection| {
                inspection.send(Question { page, stop: stop.0.clone(), reply }).ok()
            })
            .ok_or_else(|| {
                Error::invalid_params("That value is no longer kept; inspect it again.")
            })?;
        answer.await.map_err(|_| errors::bug())?
    }

    pub fn release(&self, Page { reference, .. }: Page) {
        self.kept().by_number.remove(&(reference / HANDLES_PER_INSPECTION));
    }

    fn kept(&self) -> MutexGuard<'_, Kept> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Inspection {
    /// Answers questions until the inspection is released.
    pub fn serve(self, session: &mut Session) {
        for Question { page, stop, reply } in &self.questions {
            session.set_stop(stop);
            let parent = Handle((page.reference % HANDLES_PER_INSPECTION) as usize);
            let count = page.count.unwrap_or(USUAL_PAGE).min(MAX_CHILDREN_AT_ONCE);
            let children = session.children(parent, page.start.unwrap_or(0) as usize, count);
            let converted =
                children.map(|all| all.into_iter().map(|it| self.convert(it)).collect());
            let _ = reply.send(converted.map_err(errors::failed));
        }
    }

    fn convert(&self, described: eval::Inspected) -> Inspected {
        let eval::Inspected { name, value, class_name, child_count, handle } = described;
        let handle = handle.0 as u64;
        let can_open = child_count > 0 && handle < HANDLES_PER_INSPECTION;
        let reference = if can_open { self.number * HANDLES_PER_INSPECTION + handle } else { 0 };
        Inspected { name, value, class_name, child_count, reference }
    }
}
