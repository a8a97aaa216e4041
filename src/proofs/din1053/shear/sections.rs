//! A load case is one section. These are the sections of a wall in its plane that no load case holds.

use super::{Direction, Joint, NORMAL_FORCE, ShearWall};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::model::actions::Level;
use crate::model::forces::Forces;

/// Stands in for no top load at all, under which a closed joint still has its bond.
const BARELY_LOADED: Term = qty(0.001, KN);
/// The forces at both ends of a storey agree with Q·h within this share, as the slab and the wind on the storey add to it.
const TOLERANCE: f64 = 0.15;

impl ShearWall {
    pub(super) fn ask_for_sections(&self, sheet: &mut Sheet, cases: &[Joint]) {
        sheet.say(sections_entered());
        if self.direction != Direction::InPlane {
            return;
        }
        if cases.iter().any(|case| self.lacks_foot(case, cases)) {
            sheet.say(foot_needed());
        }
        if cases.iter().any(|case| self.lacks_head(case, cases)) {
            sheet.say(head_needed());
        }
    }

    fn lacks_foot(&self, case: &Joint, cases: &[Joint]) -> bool {
        let is_its_foot = |other: &Joint| {
            other.level == Level::Foot && self.are_of_one_storey(&case.forces, &other.forces)
        };
        case.level == Level::Head && !cases.iter().any(is_its_foot)
    }

    /// Whether no case is the other end of this one, and the head of a heavy wall would fail above it.
    fn lacks_head(&self, case: &Joint, cases: &[Joint]) -> bool {
        let Forces { n, v, m } = case.forces;
        let of_storey = v.abs() * self.outline.h;
        // Under Q·h/2 it is the other end's greater moment that is asked for.
        let may_be_foot = case.level == Level::Foot && (2.02 * m.abs()).at_least(of_storey).holds();
        let is_other_end = |other: &Joint| self.are_in_balance(&case.forces, &other.forces);
        if !may_be_foot || n.value() <= 0.0 || cases.iter().any(is_other_end) {
            return false;
        }
        let head = Joint {
            level: Level::Head,
            forces: Forces {
                n: max(n - self.outline.greatest_weight(), BARELY_LOADED),
                v,
                m: (m.abs() - of_storey).abs(),
            },
            on_flanges: self.less_greatest_weight(case.on_flanges),
        };
        let (trial, _) = Sheet::trial(|sheet| self.check_joint(sheet, &head));
        trial.verdict() != Verdict::Pass
    }

    fn are_of_one_storey(&self, end: &Forces, other: &Forces) -> bool {
        let (q, other_q) = (end.v.value().abs(), other.v.value().abs());
        let between = (end.n - other.n).abs();
        between.at_most(self.outline.greatest_weight()).holds()
            && (q - other_q).abs() <= TOLERANCE * q.max(other_q)
    }

    /// Whether they are head and foot under one load: some weight lies between them, and the moment changes by Q·h.
    pub(super) fn are_in_balance(&self, end: &Forces, other: &Forces) -> bool {
        let (m, other_m) = (end.m.value().abs(), other.m.value().abs());
        let of_storey = (end.v.abs() * self.outline.h).value();
        let fits = |change: f64| (change - of_storey).abs() <= TOLERANCE * of_storey;
        self.are_of_one_storey(end, other)
            && end.n.value() != other.n.value()
            && (fits(m + other_m) || fits((m - other_m).abs()))
    }
}

fn sections_entered() -> Message {
    let text = phrase!(
        "Assumed: the load cases hold the foot of the wall and any section that is worse, each under its least and greatest normal force.",
        "Angenommen: Die Lastfälle enthalten den Wandfuß und jeden ungünstigeren Schnitt, jeweils unter kleinster und größter Normalkraft."
    );
    Message::assumption("sections-entered", text)
}

fn foot_needed() -> Message {
    let text = phrase!(
        "A load case is at the head, and none holds the foot under the same load.",
        "Ein Lastfall gilt am Wandkopf, und keiner enthält den Wandfuß unter derselben Last."
    );
    Message::open(OpenProof::Bending, "foot-needed", text)
        .about(NORMAL_FORCE)
        .hint(ADD_A_CASE)
}

fn head_needed() -> Message {
    let text = phrase!(
        "No load case holds the head, where less load presses on the joint. A heavy wall would fail there.",
        "Kein Lastfall enthält den Wandkopf, wo weniger Auflast wirkt. Eine schwere Wand versagte dort."
    );
    Message::open(OpenProof::Shear, "head-needed", text)
        .about(NORMAL_FORCE)
        .hint(ADD_A_CASE)
}

pub(super) const ADD_A_CASE: Text = text(
    "Add a load case with the forces there.",
    "Einen Lastfall mit den Schnittgrößen dort ergänzen.",
);
