//! Shear in the plane of a wall or across it, simplified or exact.

mod across;
mod flanged;
mod resistance;
mod sections;

use super::exact::forces::Cut;
use super::exact::{self, BY_EXACT_METHOD, ExactWall};
use super::outline::{Openings, Outline};
use super::simplified::{AT_HEAD, Loaded, NormalForces, SimplifiedWall};
use crate::calc::prelude::*;
use crate::codes::din1053::section::{self, CompressedPart, Section};
use crate::codes::din1053::shear;
use crate::codes::din1053::{self as din, Procedure, simplified::CHECK_CLAUSE};
use crate::codes::en1996::SHEAR;
use crate::codes::masonry::shear_distribution;
use crate::codes::sources::{DIN_1053, STATICS};
use crate::model::forces::Forces;
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, overturns};
use flanged::Flanged;
pub use flanged::Joint;
pub use resistance::CRUSHING;
use resistance::{EdgeLimit, ShearLimit};

pub const TITLE: Text = text("Shear wall and plate shear", "Scheiben- und Plattenschub");

vars! {
    pub M_MID = "M_mid", "M_m", KNM, "Moment at mid-height", "Moment in der Mitte";
}

const NORMAL_FORCE: Topic = Topic::new("loads", "N");
const MOMENT: Topic = Topic::new("loads", "M");
const TOTAL_HEIGHT: Topic = Topic::new("wall", "total_height");

choices! {
    pub enum Direction {
        InPlane = "in-plane", "in the plane", "Scheibenschub";
        Across = "plate", "across the wall", "Plattenschub" ["across"];
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Setup {
    pub procedure: Procedure,
    pub direction: Direction,
    /// Of a bracing wall through all its storeys.
    pub total_height: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Stresses {
    pub sigma: Term,
    pub tau: Term,
}

const COMPRESSION: &CheckKind = &CheckKind::new("compression", "Edge stress", "Randspannung");

pub struct ShearWall {
    outline: Outline,
    sigma_0: Term,
    /// None in the exact procedure.
    simplified: Option<SimplifiedWall>,
    /// None in the simplified procedure.
    exact: Option<ExactWall>,
    direction: Direction,
    c: Term,
    /// Only in the plane, where the edge strain is limited.
    modulus: Option<Term>,
    edge: EdgeLimit,
    shear: ShearLimit,
    /// In the simplified procedure, k_2 covers it unless the load is off the wall's axis.
    checks_buckling: bool,
    flanged: Option<Box<Flanged>>,
}

impl ShearWall {
    /// None outside the limits of the procedure.
    pub fn prepare(sheet: &mut Sheet, wall: &Wall, setup: Setup) -> Result<Option<Self>, Missing> {
        super::note_withdrawal(sheet);
        let direction = setup.direction;
        let (mut simplified, mut exact) = (None, None);
        let (outline, sigma_0, edge) = match setup.procedure {
            Procedure::Simplified => {
                simplified = SimplifiedWall::prepare(
                    sheet,
                    wall,
                    Openings::default(),
                    Loaded::AlongItsLength,
                )?;
                let Some(below) = simplified else {
                    return Ok(None);
                };
                sheet.heading("Strengths", "Festigkeiten");
                let permitted = below.permitted_at_foot(sheet);
                (
                    below.outline,
                    below.sigma_0,
                    EdgeLimit::Simplified { permitted },
                )
            }
            Procedure::Exact => {
                exact = ExactWall::prepare(sheet, wall, exact::Setup::default())?;
                let Some(below) = exact else {
                    return Ok(None);
                };
                if direction == Direction::InPlane {
                    sheet.say(exact::central_load());
                }
                (
                    below.outline,
                    below.sigma_0,
                    EdgeLimit::Exact(below.strength),
                )
            }
        };
        let shear = ShearLimit::new(sheet, &wall.masonry, edge, direction)?;
        let (c, modulus) = match direction {
            Direction::Across => (shear::PLATE_FACTOR, None),
            Direction::InPlane => (
                shape_factor(sheet, outline.b, outline.h, setup.total_height),
                Some(din::modulus(sheet, sigma_0)),
            ),
        };
        let checks_buckling = direction == Direction::Across
            || simplified.is_none_or(|wall| wall.needs_exact_buckling());
        let proof = Self {
            outline,
            sigma_0,
            simplified,
            exact,
            direction,
            c,
            modulus,
            edge,
            shear,
            checks_buckling,
            flanged: None,
        };
        Ok((!sheet.is_refused()).then_some(proof))
    }

    /// Checks a load case, and gives its normal and shear stress if the wall stands. Mid-height has at least the
    /// same moment, and across the wall that of an even load which gives the shear force.
    pub fn check(&self, sheet: &mut Sheet, forces: Forces) -> Option<Stresses> {
        let m_mid = match self.direction {
            Direction::InPlane => forces.m,
            Direction::Across => {
                let m = forces.m.abs();
                sheet.step(
                    M_MID,
                    STATICS,
                    max(m, forces.v.abs() * self.outline.h / 4.0),
                )
            }
        };
        self.check_with_mid(sheet, forces, m_mid)
    }

    /// What the load cases of a position leave open in the plane: the wall's other end, and wind across it.
    pub fn ask_for_the_rest(&self, sheet: &mut Sheet, cases: &[Joint]) {
        if self.direction == Direction::InPlane
            && let Some(wall) = &self.exact
        {
            wall.leave_wind_open(sheet);
        }
        let forces: Vec<Forces> = cases.iter().map(|case| case.forces).collect();
        self.ask_for_other_end(sheet, &forces);
        self.ask_for_sections(sheet, cases);
    }

    /// Q·h is shared between head and foot, so each case needs one for the other end. It may be that case itself.
    pub fn ask_for_other_end(&self, sheet: &mut Sheet, cases: &[Forces]) {
        let is_covered = |end: &Forces| cases.iter().any(|other| self.are_both_ends(end, other));
        if self.direction == Direction::InPlane && !cases.iter().all(is_covered) {
            sheet.say(other_end());
        }
    }

    fn are_both_ends(&self, end: &Forces, other: &Forces) -> bool {
        let (h, weight) = (self.outline.h, self.outline.greatest_weight());
        // One per cent allows for rounded inputs.
        let moments = 1.01 * (end.m.abs() + other.m.abs());
        moments.at_least(end.v.abs() * h).holds() && (end.n - other.n).abs().at_most(weight).holds()
    }

    /// The same, with a moment of its own at mid-height.
    pub fn check_with_mid(
        &self,
        sheet: &mut Sheet,
        forces: Forces,
        m_mid: Term,
    ) -> Option<Stresses> {
        let stresses = self.check_section(sheet, forces)?;
        self.check_wall(sheet, forces, m_mid);
        Some(stresses)
    }

    /// The section alone, as the envelope shows it.
    pub fn check_section(&self, sheet: &mut Sheet, forces: Forces) -> Option<Stresses> {
        let Forces { n, v: q, m } = forces;
        if !is_compressed(sheet, n, NORMAL_FORCE) {
            return None;
        }
        let (depth, width) = match self.direction {
            Direction::InPlane => (self.outline.b, self.outline.a),
            Direction::Across => (self.outline.a, self.outline.b),
        };
        let e = section::eccentricity(sheet, m, n);
        let section = Section { n, e, depth, width };
        section.check_cracking(sheet);
        if !section.stands() {
            overturns(sheet, MOMENT);
            return None;
        }
        let edge_stress = self.check_compression(sheet, &section);

        let compressed = section.compressed_part(sheet);
        let stresses = self.check_shear(sheet, q, compressed);

        match self.modulus {
            Some(modulus) if section.is_cracked() => {
                section.check_edge_strain(sheet, edge_stress, modulus)
            }
            Some(_) => sheet.remark(JOINT_STAYS_CLOSED),
            None => {}
        }
        Some(stresses)
    }

    fn check_shear(&self, sheet: &mut Sheet, q: Term, compressed: CompressedPart) -> Stresses {
        let sigma = compressed.stress;
        let tau = shear::tau(sheet, self.c, q, compressed.area);
        let permitted = self.shear.permitted(sheet, sigma);
        sheet.check(SHEAR, self.shear.clause(), tau, permitted);
        Stresses { sigma, tau }
    }

    /// What the section's own checks do not cover: the head under a roof, the stray load, and buckling.
    fn check_wall(&self, sheet: &mut Sheet, forces: Forces, m_mid: Term) {
        let n = forces.n;
        if let (Some(wall), EdgeLimit::Simplified { permitted }) = (self.simplified, self.edge) {
            if wall.carries_end_of_roof() {
                sheet.at(HEAD, |sheet| {
                    let permitted = wall.permitted_at_head(sheet);
                    wall.check_stress(sheet, AT_HEAD, n, permitted);
                });
            }
            wall.check_stray_load(sheet, NormalForces { head: n, foot: n }, permitted);
        }
        let mut mid = Cut::central(n);
        match self.direction {
            Direction::Across => mid.m = m_mid,
            Direction::InPlane => mid.in_plane = Some(m_mid).filter(|m| m.value() != 0.0),
        }
        ExactWall::check_pier(sheet, self.outline, self.sigma_0, mid);
        let mid_governs = m_mid.abs().above(forces.m.abs()).holds();
        if !self.checks_buckling && !mid_governs {
            return;
        }
        sheet.at(BY_EXACT_METHOD, |sheet| {
            let wall = match self.edge {
                EdgeLimit::Exact(strength) => {
                    ExactWall::with_strength(self.outline, self.sigma_0, strength)
                }
                EdgeLimit::Simplified { .. } => ExactWall::new(sheet, self.outline, self.sigma_0),
            };
            if mid_governs {
                wall.check_in_plane(sheet, mid);
            }
            wall.check_buckling(sheet, mid);
        });
    }

    /// Gives the edge stress.
    fn check_compression(&self, sheet: &mut Sheet, section: &Section) -> Term {
        match self.edge {
            EdgeLimit::Simplified { permitted } => {
                let stress = section.edge_stress(sheet);
                sheet.check(COMPRESSION, CHECK_CLAUSE, stress, permitted);
                stress
            }
            EdgeLimit::Exact(strength) => {
                strength.check(sheet, COMPRESSION, section);
                Sheet::silently(|sheet| section.edge_stress(sheet))
            }
        }
    }

    /// That the compression check allows.
    pub fn greatest_mean_stress(&self) -> f64 {
        match self.edge {
            EdgeLimit::Simplified { permitted } => permitted.value(),
            EdgeLimit::Exact(strength) => (strength.beta_r / strength.gamma).value(),
        }
    }

    /// The permissible shear stress under a normal stress, and what fails beyond it.
    pub fn limit_at(&self, sigma: f64) -> (f64, Text) {
        Sheet::silently(|sheet| {
            let permitted = self.shear.permitted(sheet, num(sigma));
            (permitted.value(), self.shear.mode(sheet, num(sigma)))
        })
    }
}

fn shape_factor(sheet: &mut Sheet, b: Term, h: Term, total_height: Option<Term>) -> Term {
    let clause = DIN_1053.whole();
    let Some(total) = total_height else {
        if h.below(2.0 * b).holds() {
            sheet.say(no_total_height());
        }
        // A wall twice as high as long has the greatest factor.
        return shear_distribution(sheet, num(2.0), clause);
    };
    shear_distribution(sheet, max(total, h) / b, clause)
}

const JOINT_STAYS_CLOSED: Text = text(
    "The joint stays closed, so the edge strain needs no check.",
    "Die Fuge bleibt geschlossen; die Randdehnung braucht keinen Nachweis.",
);

fn no_total_height() -> Message {
    let text = phrase!(
        "The total height is not given, so c has its greatest value, 1.5.",
        "Die Gesamthöhe fehlt; c erhält daher den größten Wert, 1,5."
    );
    let hint = phrase!(
        "Enter the height of the wall through all its storeys.",
        "Die Höhe der Wand über alle Geschosse eingeben."
    );
    Message::note("total-height", text)
        .about(TOTAL_HEIGHT)
        .hint(hint)
}

fn other_end() -> Message {
    let text = phrase!(
        "A moment is under Q·h/2, so the other end of the wall has a greater one, which no load case holds.",
        "Ein Moment liegt unter Q·h/2; das andere Wandende hat also ein größeres, das kein Lastfall enthält."
    );
    Message::open(OpenProof::Bending, "other-end", text)
        .about(MOMENT)
        .hint(sections::ADD_A_CASE)
}
