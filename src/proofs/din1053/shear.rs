//! Shear in the plane of a wall or across it, simplified or exact.

use super::simplified::{Loaded, SimplifiedWall};
use crate::calc::prelude::*;
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::section::{self, Section};
use crate::codes::din1053::shear::{self, BETA_NST, EXACT_CLAUSE, JointAndUnit, SIMPLIFIED_CLAUSE};
use crate::codes::din1053::{self as din, Procedure, simplified::CHECK_CLAUSE};
use crate::codes::en1996::SHEAR;
use crate::codes::masonry::shear_distribution;
use crate::codes::sources::HANDBOOK;
use crate::model::forces::Forces;
use crate::model::masonry::Masonry;
use crate::model::wall::Wall;
use crate::proofs::guards::{is_compressed, overturns};

pub const TITLE: Text = text("Shear wall and plate shear", "Scheiben- und Plattenschub");
pub const CRUSHING: Text = text("Compression", "Druckversagen");
const JOINTS: Text = text("Joints", "Fugenversagen");
const UNITS: Text = text("Units", "Steinzug");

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

/// What limits the compression.
#[derive(Clone, Copy)]
enum EdgeLimit {
    Simplified { permitted: Term },
    Exact(Strength),
}

/// What limits the shear. Across the wall, units do not tear.
#[derive(Clone, Copy)]
enum ShearLimit {
    SimplifiedInPlane {
        sigma_0hs: Term,
        tau_max: Term,
    },
    SimplifiedAcross {
        sigma_0hs: Term,
    },
    ExactInPlane {
        strengths: JointAndUnit,
        compression: Strength,
    },
    ExactAcross {
        beta_rhs: Term,
        gamma: Term,
    },
}

impl ShearLimit {
    fn new(
        sheet: &mut Sheet,
        masonry: &Masonry,
        edge: EdgeLimit,
        direction: Direction,
    ) -> Result<Self, Missing> {
        let sigma_0hs = masonry.sigma_0hs(sheet);
        Ok(match (edge, direction) {
            (EdgeLimit::Simplified { .. }, Direction::InPlane) => {
                let beta_nst = nominal_strength(sheet, masonry)?;
                let tau_max = shear::tau_max(sheet, masonry.kind()?, beta_nst);
                Self::SimplifiedInPlane { sigma_0hs, tau_max }
            }
            (EdgeLimit::Simplified { .. }, Direction::Across) => {
                Self::SimplifiedAcross { sigma_0hs }
            }
            (EdgeLimit::Exact(compression), Direction::InPlane) => {
                let beta_rhs = shear::beta_rhs(sheet, sigma_0hs);
                let beta_nst = nominal_strength(sheet, masonry)?;
                let beta_rz = shear::beta_rz(sheet, masonry.kind()?, beta_nst);
                Self::ExactInPlane {
                    strengths: JointAndUnit { beta_rhs, beta_rz },
                    compression,
                }
            }
            (EdgeLimit::Exact(compression), Direction::Across) => Self::ExactAcross {
                beta_rhs: shear::beta_rhs(sheet, sigma_0hs),
                gamma: compression.gamma,
            },
        })
    }

    fn permitted(self, sheet: &mut Sheet, sigma: Term) -> Term {
        match self {
            Self::SimplifiedInPlane { sigma_0hs, tau_max } => {
                shear::permitted_in_plane(sheet, sigma_0hs, sigma, tau_max)
            }
            Self::SimplifiedAcross { sigma_0hs } => {
                shear::permitted_across(sheet, sigma_0hs, sigma)
            }
            Self::ExactInPlane {
                strengths,
                compression,
            } => {
                let modes = shear::failure_modes(sheet, strengths, compression, sigma);
                shear::exact_in_plane(sheet, modes, compression.gamma)
            }
            Self::ExactAcross { beta_rhs, gamma } => {
                shear::exact_across(sheet, beta_rhs, sigma, gamma)
            }
        }
    }

    fn clause(self) -> Clause {
        match self {
            Self::SimplifiedInPlane { .. } | Self::SimplifiedAcross { .. } => SIMPLIFIED_CLAUSE,
            Self::ExactInPlane { .. } | Self::ExactAcross { .. } => EXACT_CLAUSE,
        }
    }

    /// What fails beyond the permissible stress.
    fn mode(self, sheet: &mut Sheet, sigma: Term) -> Text {
        match self {
            Self::SimplifiedInPlane { tau_max, .. }
                if tau_max.value() <= self.permitted(sheet, sigma).value() =>
            {
                UNITS
            }
            Self::ExactInPlane {
                strengths,
                compression,
            } => {
                let modes = shear::failure_modes(sheet, strengths, compression, sigma);
                if modes.joints.value() <= min(modes.units, modes.crushing).value() {
                    JOINTS
                } else if modes.units.value() <= modes.crushing.value() {
                    UNITS
                } else {
                    CRUSHING
                }
            }
            _ => JOINTS,
        }
    }
}

fn nominal_strength(sheet: &mut Sheet, masonry: &Masonry) -> Result<Term, Missing> {
    Ok(sheet.step(
        BETA_NST,
        HANDBOOK.equation("16"),
        masonry.class()?.nominal(),
    ))
}

pub struct ShearWall {
    /// The side along which the shear acts.
    depth: Term,
    width: Term,
    c: Term,
    /// Only in the plane, where the edge strain is limited.
    modulus: Option<Term>,
    edge: EdgeLimit,
    shear: ShearLimit,
}

impl ShearWall {
    /// None outside the limits of the procedure.
    pub fn prepare(sheet: &mut Sheet, wall: &Wall, setup: Setup) -> Result<Option<Self>, Missing> {
        let (b, d, masonry) = (wall.l()?, wall.t, &wall.masonry);
        super::note_withdrawal(sheet);
        let (sigma_0, edge) = match setup.procedure {
            Procedure::Simplified => {
                let Some(simplified) =
                    SimplifiedWall::prepare(sheet, wall, Loaded::AlongItsLength)?
                else {
                    return Ok(None);
                };
                simplified.warn_of_stray_load(sheet);
                sheet.heading("Strengths", "Festigkeiten");
                let permitted = simplified.permitted_at_foot(sheet);
                (simplified.sigma_0, EdgeLimit::Simplified { permitted })
            }
            Procedure::Exact => {
                sheet.heading("Strengths", "Festigkeiten");
                let sigma_0 = masonry.sigma_0(sheet, None)?;
                let is_weak_pier = din::is_weak_pier(sheet, b, d, masonry.has_uncut_units);
                sheet.say(buckling_separate());
                (
                    sigma_0,
                    EdgeLimit::Exact(Strength::new(sheet, sigma_0, is_weak_pier)),
                )
            }
        };
        let shear = ShearLimit::new(sheet, masonry, edge, setup.direction)?;
        let a = wall.slab.bearing(sheet, d);
        let proof = match setup.direction {
            Direction::Across => Self {
                depth: a,
                width: b,
                c: shear::PLATE_FACTOR,
                modulus: None,
                edge,
                shear,
            },
            Direction::InPlane => Self {
                depth: b,
                width: a,
                c: shape_factor(sheet, b, wall.h, setup.total_height),
                modulus: Some(din::modulus(sheet, sigma_0)),
                edge,
                shear,
            },
        };
        Ok((!sheet.is_refused()).then_some(proof))
    }

    /// Checks a load case, and gives its normal and shear stress if the wall stands.
    pub fn check(&self, sheet: &mut Sheet, forces: Forces) -> Option<Stresses> {
        let Forces { n, v: q, m } = forces;
        if !is_compressed(sheet, n, NORMAL_FORCE) {
            return None;
        }
        let section = Section {
            n,
            e: section::eccentricity(sheet, m, n),
            depth: self.depth,
            width: self.width,
        };
        section.check_cracking(sheet);
        if !section.stands() {
            overturns(sheet, MOMENT);
            return None;
        }
        let edge_stress = self.check_compression(sheet, &section);

        let compressed = section.compressed_part(sheet);
        let tau = shear::tau(sheet, self.c, q, compressed.area);
        let permitted = self.shear.permitted(sheet, compressed.stress);
        sheet.check(SHEAR, self.shear.clause(), tau, permitted);

        match self.modulus {
            Some(modulus) if section.is_cracked() => {
                section.check_edge_strain(sheet, edge_stress, modulus)
            }
            Some(_) => sheet.remark(JOINT_STAYS_CLOSED),
            None => {}
        }
        Some(Stresses {
            sigma: compressed.stress,
            tau,
        })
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
    if total_height.is_none() && h.below(2.0 * b).holds() {
        sheet.say(no_total_height());
    }
    let height = total_height.map_or(h, |total| max(total, h));
    shear_distribution(sheet, height / b, HANDBOOK.clause("4.4.5.2"))
}

const JOINT_STAYS_CLOSED: Text = text(
    "The joint stays closed, so the edge strain needs no check.",
    "Die Fuge bleibt geschlossen; die Randdehnung braucht keinen Nachweis.",
);

fn buckling_separate() -> Message {
    let text = phrase!(
        "Buckling is not checked here.",
        "Knicken ist hier nicht nachgewiesen."
    );
    let hint = phrase!(
        "Check it with din1053-exact.",
        "Mit din1053-exact nachweisen."
    );
    Message::assumption("buckling-separate", text).hint(hint)
}

fn no_total_height() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the wall is one storey high. A higher one has a greater c.",
        "Angenommen, da nicht angegeben: Die Wand ist ein Geschoss hoch. Eine höhere hat ein größeres c."
    );
    let hint = phrase!("Enter its total height.", "Die Gesamthöhe eingeben.");
    Message::warning("total-height", text)
        .about(TOTAL_HEIGHT)
        .hint(hint)
}
