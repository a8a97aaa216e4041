//! Shear in the plane of a wall or across it, simplified or exact.

use super::simplified::SimplifiedWall;
use crate::calc::prelude::*;
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::section::{self, EDGE_STRAIN, MAX_EDGE_STRAIN, STRAIN_CLAUSE, Section};
use crate::codes::din1053::shear::{self, BETA_NST, EXACT_CLAUSE, SIMPLIFIED_CLAUSE};
use crate::codes::din1053::{self as din, Procedure, simplified::CHECK_CLAUSE};
use crate::codes::en1996::SHEAR;
use crate::codes::masonry::{UnitKind, shear_distribution};
use crate::codes::sources::HANDBOOK;
use crate::codes::topics;
use crate::model::forces::Forces;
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

#[derive(Clone, Copy)]
enum Resistance {
    /// The permissible edge stress, σ_0HS, and in the plane τ_max.
    Simplified {
        edge: Term,
        bond: Term,
        most: Option<Term>,
    },
    /// β_RHS, and in the plane β_RZ.
    Exact {
        strength: Strength,
        bond: Term,
        tension: Option<Term>,
    },
}

pub struct ShearWall {
    /// The side along which the shear acts.
    depth: Term,
    width: Term,
    c: Term,
    /// Only in the plane, where the edge strain is limited.
    modulus: Option<Term>,
    resistance: Resistance,
}

/// The kind of unit with its nominal strength; none across the wall, where units do not tear.
fn units(
    sheet: &mut Sheet,
    wall: &Wall,
    direction: Direction,
) -> Result<Option<(UnitKind, Term)>, Missing> {
    let class = wall.masonry.class()?;
    if direction == Direction::Across {
        return Ok(None);
    }
    Ok(Some((
        wall.masonry.kind()?,
        sheet.step(BETA_NST, HANDBOOK.equation("16"), class.nominal()),
    )))
}

impl ShearWall {
    /// None outside the limits of the procedure.
    pub fn prepare(sheet: &mut Sheet, wall: &Wall, setup: Setup) -> Result<Option<Self>, Missing> {
        let (b, d, h, masonry) = (wall.l()?, wall.t, wall.h, &wall.masonry);
        super::note_withdrawal(sheet);
        let (sigma_0, resistance) = match setup.procedure {
            Procedure::Simplified => {
                let Some(simplified) = SimplifiedWall::prepare(sheet, wall, true)? else {
                    return Ok(None);
                };
                simplified.warn_of_stray_load(sheet);
                sheet.heading("Strengths", "Festigkeiten");
                let (edge, bond) = (simplified.permitted(sheet, false), masonry.sigma_0hs(sheet));
                let units = units(sheet, wall, setup.direction)?;
                let most = units.map(|(kind, nominal)| shear::tau_max(sheet, kind, nominal));
                (
                    simplified.sigma_0,
                    Resistance::Simplified { edge, bond, most },
                )
            }
            Procedure::Exact => {
                sheet.heading("Strengths", "Festigkeiten");
                let sigma_0 = masonry.sigma_0(sheet, None)?;
                let is_weak_pier =
                    din::is_weak_pier(sheet, [b, d], masonry.has_uncut_units, topics::LENGTH);
                let strength = Strength::new(sheet, sigma_0, is_weak_pier);
                let sigma_0hs = masonry.sigma_0hs(sheet);
                let bond = shear::beta_rhs(sheet, sigma_0hs);
                let units = units(sheet, wall, setup.direction)?;
                let tension = units.map(|(kind, nominal)| shear::beta_rz(sheet, kind, nominal));
                sheet.say(buckling_separate());
                (
                    sigma_0,
                    Resistance::Exact {
                        strength,
                        bond,
                        tension,
                    },
                )
            }
        };
        let a = wall.slab.bearing(sheet, d);
        let proof = match setup.direction {
            Direction::Across => Self {
                depth: a,
                width: b,
                c: shear::PLATE_FACTOR,
                modulus: None,
                resistance,
            },
            Direction::InPlane => {
                if setup.total_height.is_none() && h.below(2.0 * b).holds() {
                    sheet.say(no_total_height());
                }
                let height = setup.total_height.map_or(h, |total| max(total, h));
                let c = shear_distribution(sheet, height / b, HANDBOOK.clause("4.4.5.2"));
                Self {
                    depth: b,
                    width: a,
                    c,
                    modulus: Some(din::modulus(sheet, sigma_0)),
                    resistance,
                }
            }
        };
        Ok((!sheet.is_refused()).then_some(proof))
    }

    /// That the compression check allows.
    pub fn greatest_mean_stress(&self) -> f64 {
        match self.resistance {
            Resistance::Simplified { edge, .. } => edge.value(),
            Resistance::Exact { strength, .. } => (strength.beta_r / strength.gamma).value(),
        }
    }

    /// The permissible shear stress under a normal stress, and what fails beyond it.
    pub fn limit_at(&self, sigma: f64) -> (f64, Text) {
        Sheet::silently(|sheet| {
            let permitted = self.permitted_shear(sheet, num(sigma)).0.value();
            let mode = match self.resistance {
                Resistance::Simplified {
                    most: Some(most), ..
                } if most.value() <= permitted => UNITS,
                Resistance::Exact {
                    strength,
                    bond,
                    tension: Some(tension),
                } => {
                    let limits = shear::failure_modes(sheet, [bond, tension], strength, num(sigma));
                    let named = limits
                        .map(Term::value)
                        .into_iter()
                        .zip([JOINTS, UNITS, CRUSHING]);
                    named
                        .min_by(|a, b| a.0.total_cmp(&b.0))
                        .map_or(JOINTS, |least| least.1)
                }
                _ => JOINTS,
            };
            (permitted, mode)
        })
    }

    fn permitted_shear(&self, sheet: &mut Sheet, sigma: Term) -> (Term, Clause) {
        match self.resistance {
            Resistance::Simplified {
                bond,
                most: Some(most),
                ..
            } => (
                shear::permitted_in_plane(sheet, bond, sigma, most),
                SIMPLIFIED_CLAUSE,
            ),
            Resistance::Simplified {
                bond, most: None, ..
            } => (
                shear::permitted_across(sheet, bond, sigma),
                SIMPLIFIED_CLAUSE,
            ),
            Resistance::Exact {
                strength,
                bond,
                tension: Some(tension),
            } => {
                let modes = shear::failure_modes(sheet, [bond, tension], strength, sigma);
                (
                    shear::exact_in_plane(sheet, modes, strength.gamma),
                    EXACT_CLAUSE,
                )
            }
            Resistance::Exact {
                strength,
                bond,
                tension: None,
            } => (
                shear::exact_across(sheet, bond, sigma, strength.gamma),
                EXACT_CLAUSE,
            ),
        }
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
        let edge_stress = match self.resistance {
            Resistance::Simplified { edge, .. } => {
                let stress = section.edge_stress(sheet);
                sheet.check(COMPRESSION, CHECK_CLAUSE, stress, edge);
                stress
            }
            Resistance::Exact { strength, .. } => {
                strength.check(sheet, COMPRESSION, &section);
                Sheet::silently(|sheet| section.edge_stress(sheet))
            }
        };
        let [area, sigma] = section.compressed(sheet);
        let (tau, (permitted, clause)) = (
            shear::tau(sheet, self.c, q, area),
            self.permitted_shear(sheet, sigma),
        );
        sheet.check(SHEAR, clause, tau, permitted);
        match self.modulus {
            Some(modulus) if section.is_cracked() => {
                let strain = section.edge_strain(sheet, edge_stress, modulus);
                sheet.check(EDGE_STRAIN, STRAIN_CLAUSE, strain, MAX_EDGE_STRAIN);
            }
            Some(_) => sheet.remark(text(
                "The joint stays closed, so the edge strain needs no check.",
                "Die Fuge bleibt geschlossen; die Randdehnung braucht keinen Nachweis.",
            )),
            None => {}
        }
        Some(Stresses { sigma, tau })
    }
}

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
