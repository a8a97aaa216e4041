//! Why a formula or a name has no value.

use std::sync::Arc;

use crate::calc::message::Message;
use crate::calc::text::{Phrase, phrase};
use crate::calc::value::Refusal;

pub const CIRCLE: &str = "circle";
pub const DEPENDS_ON_INVALID: &str = "depends-on-invalid";

#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// Of the message that tells it.
    pub id: &'static str,
    pub cause: Phrase,
    remedy: Box<Phrase>,
    /// The first error of a chain, with its place. The links between are left out, however many they are.
    root: Option<Arc<Phrase>>,
}

impl Fault {
    pub fn new(id: &'static str, cause: Phrase, remedy: Phrase) -> Self {
        Self {
            id,
            cause,
            remedy: remedy.into(),
            root: None,
        }
    }

    /// What those are told who use `name`, when this fault stands at `place`.
    pub fn passed_on(&self, name: &str, place: &str) -> Self {
        let root = match &self.root {
            Some(root) => Arc::clone(root),
            None => Arc::new(phrase!("{}: {}", "{}: {}", place, self.cause.clone())),
        };
        Self {
            id: DEPENDS_ON_INVALID,
            cause: phrase!(
                "It depends on “{}”, which is invalid. {}",
                "Es hängt von „{}“ ab, und das ist ungültig. {}",
                name,
                Phrase::clone(&root)
            ),
            remedy: phrase!("Mend that first.", "Zuerst dort berichtigen.").into(),
            root: Some(root),
        }
    }

    pub fn message(&self, place: &str) -> Message {
        let text = phrase!("{}: {}", "{}: {}", place, self.cause.clone());
        Message::invalid(self.id, text).hint(Phrase::clone(&self.remedy))
    }
}

impl From<Refusal> for Fault {
    fn from(refusal: Refusal) -> Self {
        Self::new("bad-value", refusal.cause, refusal.remedy)
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self {
            cause: fault.cause,
            remedy: *fault.remedy,
        }
    }
}
