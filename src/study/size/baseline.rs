//! What a position was warned of as it stood. A proposal may bring nothing new.

use crate::calc::check::Verdict;
use crate::calc::message::Nature;
use crate::calc::prelude::*;
use crate::project::bind::DIFFERS_FROM_MASONRY;
use crate::proofs::{din1053, wall};

#[derive(Clone, Debug, Default)]
pub struct Baseline {
    /// The ids of warnings, and of errors, which a stronger wall may turn into warnings.
    warnings: Vec<&'static str>,
    open: Vec<OpenProof>,
    /// None if assumptions do not matter.
    assumptions: Option<Vec<&'static str>>,
}

impl Baseline {
    pub fn of(original: &Sheet) -> Self {
        let mut baseline = Self::default();
        baseline.admit_warnings(original);
        baseline
    }

    /// What even the strongest choice assumes is no price of a lean one. Nor is what it is warned of, if the original
    /// lay too far outside the method to be checked at all.
    pub fn between(original: &Sheet, strongest: &Sheet) -> Self {
        let mut baseline = Self::of(original);
        if original.governing().is_none() {
            baseline.admit_warnings(strongest);
        }
        let messages = original.messages.iter().chain(&strongest.messages);
        baseline.assumptions = Some(messages.map(|message| message.id).collect());
        baseline
    }

    fn admit_warnings(&mut self, sheet: &Sheet) {
        for message in &sheet.messages {
            if message.effect >= Effect::Warning {
                self.warnings.push(message.id);
            }
        }
        self.open.extend(sheet.open_proofs());
    }

    pub fn accepts(&self, sheet: &Sheet) -> bool {
        sheet.verdict() == Verdict::Pass && self.first_new(sheet).is_none()
    }

    /// A warning, an open proof, or an assumption about an input that was left out.
    pub fn first_new<'a>(&self, sheet: &'a Sheet) -> Option<&'a Message> {
        sheet.messages.iter().find(|message| self.is_new(message))
    }

    fn is_new(&self, message: &Message) -> bool {
        match (message.effect, message.nature, &self.assumptions) {
            // A leaner wall would only fail it by more.
            (_, Nature::Open(_), _) if is_shown_to_fail(message.id) => true,
            (_, Nature::Open(proof), _) if !self.open.contains(&proof) => true,
            // A proposal departs from a named masonry on purpose, and says so itself.
            (Effect::Warning, _, _) if message.id == DIFFERS_FROM_MASONRY => false,
            (Effect::Warning, _, _) => !self.warnings.contains(&message.id),
            (Effect::Note, Nature::Assumption | Nature::Fact, Some(known)) => {
                message.spot.is_some() && !known.contains(&message.id)
            }
            _ => false,
        }
    }
}

fn is_shown_to_fail(id: &str) -> bool {
    din1053::SHOWN_TO_FAIL.contains(&id) || wall::SHOWN_TO_FAIL.contains(&id)
}
