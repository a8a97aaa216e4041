//! A wall from roof to foundation: its loads carried down, and every proof that each storey needs.
//!
//! Nothing here is a proof of its own. Each file gives one of the single proofs the forces of a [`Member`].

mod above;
mod basement;
mod bearing;
mod both_simplified;
mod bracing;
pub mod choice;
mod compare;
mod exact;
mod extension;
mod general;
pub mod joined;
pub mod lintels;
mod part_bearing;
mod pier_ends;
pub mod proof;
pub mod remarks;
mod simplified;
mod tables;
mod toe;
mod together;
mod trials;

use std::sync::Arc;

pub use choice::{Tried, choose};

pub use extension::BEFORE;
pub use tables::{by_storey, foundations};
pub use trials::SHOWN_TO_FAIL;

use self::choice::{Reason, choose_with, lacking};
use self::lintels::Lintels;
use self::proof::Subject;
use crate::calc::message::Spot;
use crate::calc::part::{Matrix, Nest, Part};
use crate::calc::prelude::*;
use crate::codes::sources::STATICS;
use crate::model::stack::takedown::{Carried, Line, Setting};
use crate::model::stack::{Loads, Member, STOREYS, Stack};

/// The cases run from the roof down, and within a storey by subject. So do the rows and columns of the matrix.
pub fn check(sheet: &mut Sheet, stack: &Stack) {
    if !stack.fits(sheet) {
        return;
    }
    let Some(Descended {
        lines,
        eccentricity,
    }) = check_storeys(sheet, stack, 0)
    else {
        return;
    };
    sheet.heading("Loads carried down", "Lastabtragung");
    sheet.grid(|| tables::loads(stack, &lines));
    if let Some(lowest) = lines.last() {
        stack.foundation(sheet, lowest.foot, eccentricity);
    }
    above::check(sheet, stack);
    extension::compare(sheet, stack);
    remarks::on_the_whole(sheet, stack);
}

/// What the way down a wall has found.
struct Descended {
    /// Of the table of loads, from the roof down.
    lines: Vec<Line>,
    /// Of the vertical loads at the foot, along the wall.
    eccentricity: f64,
}

/// Down to the storey with the index `lowest`. None if an input is missing.
fn check_storeys(sheet: &mut Sheet, stack: &Stack, lowest: usize) -> Option<Descended> {
    sheet.heading("Site", "Standort");
    let mut descent = Descent {
        stack,
        setting: stack.setting(sheet),
        nest: Nest::default(),
        lines: Vec::new(),
        lintels: Lintels::default(),
        reasons: Vec::new(),
        eccentricity: 0.0,
        bare: during_works(stack),
    };
    for index in (lowest..stack.storeys.len()).rev() {
        if let Err(missing) = descent.check_storey(sheet, index) {
            let message = lacking(&missing);
            sheet.say(Message {
                text: phrase!(
                    "{}: {}",
                    "{}: {}",
                    descent.name(index),
                    message.text.clone()
                ),
                spot: Some(locate(&message, index)),
                ..message
            });
            sheet.cases.clear();
            sheet.messages.retain(|said| said.case.is_none());
            return None;
        }
    }
    sheet.matrix = matrix(sheet, stack);
    descent.nest.finish(sheet);
    remarks::point_hints_at_storeys(sheet);
    remarks::on_the_choice(sheet, stack, &descent.reasons);
    Some(Descended {
        lines: descent.lines,
        eccentricity: descent.eccentricity,
    })
}

/// What they lack is told by the storeys as they will be.
fn during_works(stack: &Stack) -> Vec<Arc<Member>> {
    let members = stack.during_works().and_then(|bare| bare.members().ok());
    let members = members.into_iter().flatten();
    members.map(|(member, _)| Arc::new(member)).collect()
}

/// The way down a wall.
struct Descent<'a> {
    stack: &'a Stack,
    setting: Setting,
    nest: Nest,
    lines: Vec<Line>,
    lintels: Lintels,
    /// With the index of their storey.
    reasons: Vec<(usize, Reason)>,
    /// Along the wall, in the last storey so far.
    eccentricity: f64,
    /// The old storeys while an extension is built, from the bottom up.
    bare: Vec<Arc<Member>>,
}

impl Descent<'_> {
    fn name(&self, index: usize) -> &str {
        &self.stack.storeys[index].name
    }

    /// The case of the vertical load holds the steps that carry the loads down.
    fn check_storey(&mut self, sheet: &mut Sheet, index: usize) -> Result<(), Missing> {
        let name = self.name_of_case(index, Subject::Vertical, None);
        let said = sheet.messages.len();
        let mut others = sheet.case(name, None, |sheet| {
            let (member, evened) = self.carry(sheet, index)?;
            let member = Arc::new(member);
            point_at_storey(sheet, said, index);
            let as_a_whole = match evened {
                Some(loads) => Arc::new(Member {
                    loads,
                    ..Member::clone(&member)
                }),
                None => Arc::clone(&member),
            };
            let mut chosen = choose_with(&member, &as_a_whole);
            self.eccentricity = member.eccentricity.map_or(0.0, Term::value);
            if let Some(lintel) = self.lintels.next_storey(self.stack, index, &member) {
                chosen.add_lintel(&member, lintel);
                chosen.try_shared_seats(&member, lintel.beam);
                chosen.try_lopsided(&as_a_whole, self.lintels.moment);
                self.eccentricity += pier_ends::eccentricity(&as_a_whole, self.lintels.moment);
            }
            if let Some(bare) = self.bare.get(index) {
                chosen.add_during_works(bare);
            }
            for reason in chosen.reasons {
                sheet.remark(remarks::why(&reason));
                self.reasons.push((index, reason));
            }
            let mut proofs = chosen.proofs.into_iter();
            if let Some(first) = proofs.next() {
                self.add(sheet, index, &first);
            }
            Ok(proofs)
        })?;
        let mut counts = vec![0; Subject::ALL.len()];
        counts[Subject::Vertical as usize] = 1;
        for tried in &mut others {
            let subject = tried.proof.subject();
            counts[subject as usize] += 1;
            let number = Some(counts[subject as usize]).filter(|count| *count > 1);
            sheet.case(self.name_of_case(index, subject, number), None, |sheet| {
                state_loads(sheet, &tried.proof.member);
                self.add(sheet, index, &tried);
            });
        }
        Ok(())
    }

    fn name_of_case(&self, index: usize, subject: Subject, number: Option<usize>) -> Phrase {
        let (storey, subject) = (self.name(index), subject.label());
        match number {
            Some(number) => phrase!("{}, {} {}", "{}, {} {}", storey, subject, number),
            None => phrase!("{}, {}", "{}, {}", storey, subject),
        }
    }

    /// With its loads for the proofs in its plane, if they differ.
    fn carry(
        &mut self,
        sheet: &mut Sheet,
        index: usize,
    ) -> Result<(Member, Option<Loads>), Missing> {
        let (stack, setting) = (self.stack, &self.setting);
        sheet.heading("Loads carried down", "Lastabtragung");
        let above = self.lines.last().map_or(Carried::default(), |it| it.foot);
        let wall = stack.wall(sheet, index, setting);
        let loaded = stack.carry(sheet, index, &wall, above)?;
        self.lines.push(loaded.line);
        let member = stack.member(sheet, index, setting, wall, &loaded);
        Ok((member, loaded.evened))
    }

    fn add(&mut self, sheet: &mut Sheet, index: usize, tried: &Tried) {
        let (storeys, subject) = (self.stack.storeys.len(), tried.proof.subject() as usize);
        let part = Part {
            proof: tried.proof.clone(),
            row: storeys - 1 - index,
            column: subject,
            group: tables::kind_of(self.stack, index),
            governs: false,
        };
        self.nest
            .add_tried(sheet, part, &tried.sheet, |said| locate(said, index));
    }
}

/// For what has been said since the first `earlier` messages.
fn point_at_storey(sheet: &mut Sheet, earlier: usize, storey: usize) {
    for message in &mut sheet.messages[earlier..] {
        message.spot = Some(locate(message, storey));
    }
}

/// The input that a proof means, where a wall with storeys has it.
fn locate(message: &Message, storey: usize) -> Spot {
    const OF_A_STOREY: [&str; 5] = [
        "thickness",
        "height",
        "slab_span",
        "bearing_depth",
        "fill_height",
    ];
    const OF_THE_WALL: [&str; 9] = [
        "length",
        "held_sides",
        "side_distance",
        "building_height",
        "wind_zone",
        "wind_pressure",
        "terrain",
        "load_width",
        "k_a",
    ];
    let in_storey = |key| Spot {
        section: STOREYS.into(),
        row: Some(storey),
        key,
    };
    let Some(spot) = message.spot.clone() else {
        return in_storey("name".into());
    };
    let (section, key) = (spot.section.as_ref(), spot.key.as_ref());
    if OF_THE_WALL.contains(&key) || ["surcharge", "soil_weight", "lintel_bearing"].contains(&key) {
        Spot {
            section: WALL.key.into(),
            ..spot
        }
    } else if section == OPTIONS.key {
        spot
    } else if OF_A_STOREY.contains(&key)
        || [MATERIALS.key, REINFORCEMENT.key, STOREYS].contains(&section)
    {
        in_storey(spot.key)
    } else {
        in_storey("name".into())
    }
}

/// What a further proof of a storey takes from its first.
fn state_loads(sheet: &mut Sheet, member: &Member) {
    sheet.heading("Loads carried down", "Lastabtragung");
    let loads = member.loads;
    let pushes = member.pushes.iter();
    let forces = pushes.flat_map(|push| [Some(push.shear), push.moment]);
    let is_less = loads.least.value() < loads.head.permanent.value();
    let gravity = [
        Some(loads.head.permanent),
        is_less.then_some(loads.least),
        Some(loads.head.imposed),
        Some(loads.weight),
        member.earth.map(|earth| earth.height),
    ];
    for term in gravity.into_iter().chain(forces).flatten() {
        if let Some(var) = term.var() {
            sheet.found(var, STATICS, term.value());
        }
    }
}

/// Has a column for each subject that some storey has, and moves the parts into them.
fn matrix(sheet: &mut Sheet, stack: &Stack) -> Matrix {
    let mut parts: Vec<&mut Part> = sheet
        .cases
        .iter_mut()
        .filter_map(|case| case.part.as_mut())
        .collect();
    let mut used: Vec<usize> = parts.iter().map(|part| part.column).collect();
    used.sort_unstable();
    used.dedup();
    for part in &mut parts {
        part.column = used.partition_point(|column| *column < part.column);
    }
    let storeys = stack.storeys.iter().rev();
    let subjects = used.iter().map(|column| Subject::ALL[*column]);
    Matrix {
        rows: storeys.map(|storey| storey.name.clone()).collect(),
        columns: subjects.map(|subject| subject.key().to_owned()).collect(),
    }
}
