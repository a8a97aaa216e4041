//! Puts parts on a sheet, and marks those that a report derives.

use std::collections::BTreeMap;

use super::{Part, Standing};
use crate::calc::check::Verdict;
use crate::calc::message::{Effect, Message, Nature, Spot};
use crate::calc::sheet::{Case, Sheet};
use crate::calc::text::{Phrase, phrase};

/// It says each warning of the parts once, however many parts it concerns.
#[derive(Default)]
pub struct Nest {
    tallies: Vec<Tally>,
    /// Of the first cases, as far as they are surveyed.
    surveyed: Vec<Surveyed>,
}

/// What decides whether a case is derived.
struct Surveyed {
    standing: Standing,
    /// Of its part.
    group_and_proof: Option<(usize, &'static str)>,
}

struct Tally {
    message: Message,
    first_case: Phrase,
    count: usize,
}

impl Nest {
    /// Makes the present case stand for a part. The part's messages point at `spot`.
    pub fn add(&mut self, sheet: &mut Sheet, part: Part, spot: &Spot) {
        let (inner, ()) = Sheet::trial(|inner| part.write(inner));
        self.add_tried(sheet, part, &inner, |_| spot.clone());
    }

    /// The same for a part that has been tried already. `locate` gives the input that one of its messages points at.
    pub fn add_tried(
        &mut self,
        sheet: &mut Sheet,
        part: Part,
        inner: &Sheet,
        locate: impl Fn(&Message) -> Spot,
    ) {
        sheet.grounds.absorb(&inner.grounds);
        let Some(case) = sheet.present_case() else {
            return;
        };
        let worst = inner.governing_by_kind();
        case.checks = worst.into_iter().map(|(_, check)| check.clone()).collect();
        case.part = Some(part);
        let outer = |message: &Message| Message {
            spot: Some(locate(message)),
            case: None,
            ..message.clone()
        };
        let index = sheet.cases.len() - 1;
        for message in &inner.messages {
            sheet
                .overview
                .open
                .extend(message.open_proof().map(|proof| (index, proof)));
            if message.effect >= Effect::Fails {
                sheet.say(Message {
                    text: inner.wording(message),
                    ..outer(message)
                });
            } else if message.effect == Effect::Note && message.nature == Nature::Remark {
                // It describes this part alone, and stands in its derivation.
            } else if let Some(tally) = self
                .tallies
                .iter_mut()
                .find(|tally| tally.message.id == message.id)
            {
                tally.count += 1;
            } else {
                self.tallies.push(Tally {
                    message: outer(message),
                    first_case: sheet.cases[index].name.clone(),
                    count: 1,
                });
            }
        }
    }

    /// For a sheet whose cases are complete. The thread that wrote them has them at hand, so it should call this.
    pub fn survey(&mut self, sheet: &Sheet) {
        if self.surveyed.len() == sheet.cases.len() {
            return;
        }
        let survey = |(case, standing): (&Case, Standing)| Surveyed {
            standing,
            group_and_proof: case.part.as_ref().map(|it| (it.group, it.proof.title().en)),
        };
        self.surveyed = sheet
            .cases
            .iter()
            .zip(sheet.standings())
            .map(survey)
            .collect();
    }

    /// Takes over the cases that another nest has put on a sequel of the sheet.
    pub fn append(&mut self, sheet: &mut Sheet, mut other: Self, sequel: Sheet) {
        self.survey(sheet);
        other.survey(&sequel);
        self.surveyed.append(&mut other.surveyed);
        let first = sheet.cases.len();
        sheet.cases.extend(sequel.cases);
        sheet.cells.extend(sequel.cells);
        sheet.grounds.absorb(&sequel.grounds);
        for (case, proof) in sequel.overview.open {
            sheet.overview.open.push((first + case, proof));
        }
        for mut message in sequel.messages {
            match &mut message.case {
                Some(case) => {
                    *case += first;
                    sheet.messages.push(message);
                }
                None => sheet.say_once(message),
            }
        }
        for tally in other.tallies {
            let mut known = self.tallies.iter_mut();
            match known.find(|known| known.message.id == tally.message.id) {
                Some(known) => known.count += tally.count,
                None => self.tallies.push(tally),
            }
        }
    }

    /// Says what was gathered, and marks the parts that govern.
    pub fn finish(mut self, sheet: &mut Sheet) {
        self.survey(sheet);
        for Tally {
            message,
            first_case,
            count,
        } in self.tallies
        {
            let words = message.text.clone();
            let text = match (message.effect, count) {
                (Effect::Note, _) => words,
                (_, 1) => phrase!("{}: {}", "{}: {}", first_case, words),
                _ => phrase!(
                    "{} and {} more: {}",
                    "{} und {} weitere: {}",
                    first_case,
                    count - 1,
                    words
                ),
            };
            sheet.say(Message { text, ..message });
        }
        for case in governing_parts(&self.surveyed) {
            if let Some(part) = &mut sheet.cases[case].part {
                part.governs = true;
            }
        }
    }
}

/// Up to this utilisation, the worst of a group in a proof is derived only if it governs the group or the proof.
const AMPLE: f64 = 0.7;

/// The most utilised case, the worst of each group and of each kind of proof, and that of each group in each proof
/// unless it is ample.
fn governing_parts(cases: &[Surveyed]) -> Vec<usize> {
    let mut worst: BTreeMap<(Option<usize>, Option<&str>), usize> = BTreeMap::new();
    let mut offer = |key, case: usize| {
        let known = worst.entry(key).or_insert(case);
        if cases[case].standing > cases[*known].standing {
            *known = case;
        }
    };
    for (index, case) in cases.iter().enumerate() {
        let Some((group, proof)) = case.group_and_proof else {
            continue;
        };
        offer((Some(group), None), index);
        offer((None, Some(proof)), index);
        if case.standing.verdict != Verdict::Pass || case.standing.rank > AMPLE {
            offer((Some(group), Some(proof)), index);
        }
    }
    let rank = |case: &usize| cases[*case].standing.rank;
    let most_utilised = (0..cases.len())
        .rev()
        .max_by(|a, b| rank(a).total_cmp(&rank(b)));
    worst.into_values().chain(most_utilised).collect()
}
