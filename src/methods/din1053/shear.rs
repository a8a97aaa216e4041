//! `din1053-shear`: shear in the plane of a wall or across it, simplified or exact.

use super::simplified::{self, CENTRING_STRIP, GARAGE, IMPOSED_LOAD, STOREYS};
use super::{HEIGHT, LENGTH, PROCEDURE, Procedure, SIGMA_0, THICKNESS, UNCUT_UNITS};
use crate::calc::prelude::*;
use crate::calc::solve::spaced;
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::section::{self, EDGE_STRAIN, MAX_EDGE_STRAIN, STRAIN_CLAUSE, Section};
use crate::codes::din1053::shear::{self, BETA_NST, EXACT_CLAUSE, SIMPLIFIED_CLAUSE};
use crate::codes::din1053::{self as din, simplified::CHECK_CLAUSE};
use crate::codes::en1996::SHEAR;
use crate::codes::masonry::{StrengthClass, UnitKind, shear_distribution};
use crate::codes::sources::HANDBOOK;
use crate::methods::common::{FORCE, LOAD_NAME, MOMENT, each_load, is_compressed, overturns};
use crate::methods::masonry::{self, HEAD_JOINTS, MORTAR, STRENGTH_CLASS};
use crate::methods::storey::{
    self, BEARING_DEPTH, BUILDING_HEIGHT, ROLE, SLAB, SLAB_RESTRAINT, SLAB_SPAN, SUPPORT,
};
use crate::methods::{Draw, FigureKind, Method, Task, sketches};
use crate::plot::Figure;
use crate::plot::chart::{Axis, Chart, Curve, Marker, MarkerKind};

pub const METHOD: &Method = &Method {
    id: "din1053-shear",
    title: text("Shear wall and plate shear", "Scheiben- und Plattenschub"),
    summary: text(
        "Shear, edge stress and edge strain by DIN 1053-1.",
        "Schub, Randspannung und Randdehnung nach DIN 1053-1.",
    ),
    standard: super::STANDARD,
    task: Task::Shear,
    fields: &[
        &[
            &LENGTH.example("2.50 m"),
            &THICKNESS,
            &HEIGHT,
            &DIRECTION,
            &TOTAL_HEIGHT,
            &BEARING_DEPTH,
            &PROCEDURE,
        ],
        &[
            &ROLE.when(IS_SIMPLIFIED),
            &SLAB.when(IS_SIMPLIFIED),
            &SLAB_SPAN.default("6 m").when(IS_SIMPLIFIED),
            &SUPPORT.when(IS_SIMPLIFIED),
        ],
        &[
            &SLAB_RESTRAINT.when(IS_SIMPLIFIED),
            &CENTRING_STRIP.when(IS_SIMPLIFIED),
            &BUILDING_HEIGHT.when(IS_SIMPLIFIED),
            &STOREYS,
            &GARAGE,
        ],
        &[
            &STRENGTH_CLASS,
            &UNIT_KIND,
            &MORTAR,
            &HEAD_JOINTS,
            &SIGMA_0,
            &UNCUT_UNITS,
        ],
        &[
            &N,
            &Q,
            &MOMENT_AT_FOOT,
            &LOAD_NAME,
            &IMPOSED_LOAD.when(IS_SIMPLIFIED),
        ],
    ],
    calculate,
    figures: &[
        FigureKind {
            id: "envelope",
            title: text("Shear over normal stress", "Schub über der Normalspannung"),
            draw: Draw::Inputs(envelope),
        },
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketches::shear_wall(inputs, "Q").map(Figure::Sketch)),
            ..sketches::ELEVATION
        },
    ],
};

choices! {
    enum Direction {
        InPlane = "in-plane", "in the plane", "Scheibenschub";
        Across = "plate", "across the wall", "Plattenschub" ["across"];
    }
}

const IS_SIMPLIFIED: When = When::Is(&PROCEDURE, &["simplified"]);
const IS_IN_PLANE: When = When::Is(&DIRECTION, &["in-plane"]);

const DIRECTION: Field = OPTIONS
    .field("direction", "Direction", "Richtung")
    .choice::<Direction>()
    .default("in-plane")
    .on_tab_of(WALL)
    .help(
        "In which direction the shear force and the moment act.",
        "In welcher Richtung Querkraft und Moment wirken.",
    );

pub const TOTAL_HEIGHT: Field = WALL
    .field("total_height", "Total height", "Gesamthöhe")
    .quantity("H_W", M, [0.5, 200.0, 0.25])
    .optional()
    .when(IS_IN_PLANE)
    .help(
        "Of the bracing wall through all its storeys, for the factor c. Left empty, the clear height.",
        "Der Wandscheibe über alle Geschosse, für den Beiwert c. Leer: die lichte Höhe.",
    )
    .cite(HANDBOOK.clause("4.4.5.2"));

const UNIT_KIND: Field = masonry::UNIT_KIND
    .choice_among::<UnitKind>(&["hollow", "perforated", "solid"])
    .when(IS_IN_PLANE);

pub const N: Field = LOADS
    .field("N", "Normal force", "Normalkraft")
    .quantity("N", KN, FORCE)
    .help(
        "Service load at the section. Check the least and the greatest.",
        "Gebrauchslast im Schnitt. Kleinsten und größten Wert prüfen.",
    )
    .example("200 kN");
pub const Q: Field = LOADS
    .field("Q", "Shear force", "Querkraft")
    .quantity("Q", KN, FORCE)
    .help("Service load at the section.", "Gebrauchslast im Schnitt.")
    .example("35 kN")
    .lateral();
pub const MOMENT_AT_FOOT: Field = LOADS
    .field("M", "Moment", "Moment")
    .quantity("M", KNM, MOMENT)
    .help(
        "At the section, in the direction of the shear force.",
        "Im Schnitt, in Richtung der Querkraft.",
    )
    .example("100 kNm")
    .lateral();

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

struct Wall {
    /// The side along which the shear acts, and the other.
    sides: [Term; 2],
    c: Term,
    /// Only in the plane, where the edge strain is limited.
    modulus: Option<Term>,
    resistance: Resistance,
}

impl Wall {
    fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<Self>, Missing> {
        let (b, d, h) = (
            inputs.term(&LENGTH)?,
            inputs.term(&THICKNESS)?,
            inputs.term(&HEIGHT)?,
        );
        let (class, kind) = (
            inputs.choice::<StrengthClass>(&STRENGTH_CLASS)?,
            inputs.maybe_choice::<UnitKind>(&UNIT_KIND),
        );
        let of_units = |sheet: &mut Sheet, value: fn(&mut Sheet, UnitKind, Term) -> Term| {
            let nominal =
                kind.map(|_| sheet.step(BETA_NST, HANDBOOK.equation("16"), class.nominal()));
            kind.zip(nominal)
                .map(|(kind, nominal)| value(sheet, kind, nominal))
        };
        let (sigma_0, resistance) = if inputs.choice::<Procedure>(&PROCEDURE)?
            == Procedure::Simplified
        {
            let Some(wall) = simplified::Wall::read(inputs, sheet, true)? else {
                return Ok(None);
            };
            wall.warn_of_stray_load(sheet);
            sheet.heading("Strengths", "Festigkeiten");
            let (edge, bond) = (
                wall.permitted(sheet, false),
                super::sigma_0hs(inputs, sheet),
            );
            (
                wall.sigma_0,
                Resistance::Simplified {
                    edge,
                    bond,
                    most: of_units(sheet, shear::tau_max),
                },
            )
        } else {
            sheet.heading("Strengths", "Festigkeiten");
            let sigma_0 = super::sigma_0(inputs, sheet, None)?;
            let is_weak_pier = din::is_weak_pier(sheet, [b, d], inputs.flag(&UNCUT_UNITS), &LENGTH);
            let (strength, sigma_0hs) = (
                Strength::new(sheet, sigma_0, is_weak_pier),
                super::sigma_0hs(inputs, sheet),
            );
            let text = phrase!(
                "Buckling is not checked here.",
                "Knicken ist hier nicht nachgewiesen."
            );
            sheet.say(Message::note("buckling-separate", text).hint(phrase!(
                "Check it with din1053-exact.",
                "Mit din1053-exact nachweisen."
            )));
            (
                sigma_0,
                Resistance::Exact {
                    strength,
                    bond: shear::beta_rhs(sheet, sigma_0hs),
                    tension: of_units(sheet, shear::beta_rz),
                },
            )
        };
        let a = storey::bearing_depth(inputs, sheet, d);
        let wall = match inputs.choice(&DIRECTION)? {
            Direction::Across => Self {
                sides: [a, b],
                c: shear::PLATE_FACTOR,
                modulus: None,
                resistance,
            },
            Direction::InPlane => {
                if !inputs.is_given(&TOTAL_HEIGHT) && h.below(2.0 * b).holds() {
                    let text = phrase!(
                        "Assumed, as it is not given: the wall is one storey high. A higher one has a greater c.",
                        "Angenommen, da nicht angegeben: Die Wand ist ein Geschoss hoch. Eine höhere hat ein größeres c."
                    );
                    let hint = phrase!("Enter its total height.", "Die Gesamthöhe eingeben.");
                    sheet.say(
                        Message::warning("total-height", text)
                            .about(&TOTAL_HEIGHT)
                            .hint(hint),
                    );
                }
                let c = shear_distribution(
                    sheet,
                    inputs
                        .maybe_term(&TOTAL_HEIGHT)
                        .map_or(h, |total| max(total, h))
                        / b,
                    HANDBOOK.clause("4.4.5.2"),
                );
                Self {
                    sides: [b, a],
                    c,
                    modulus: Some(din::modulus(sheet, sigma_0)),
                    resistance,
                }
            }
        };
        Ok(Some(wall).filter(|_| !sheet.is_refused()))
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
    fn check(&self, load: &Inputs, sheet: &mut Sheet) -> Result<Option<[Term; 2]>, Missing> {
        let (n, q, m) = (load.term(&N)?, load.term(&Q)?, load.term(&MOMENT_AT_FOOT)?);
        if !is_compressed(sheet, n, &N) {
            return Ok(None);
        }
        let section = Section {
            n,
            e: section::eccentricity(sheet, m, n),
            depth: self.sides[0],
            width: self.sides[1],
        };
        section.check_cracking(sheet);
        if !section.stands() {
            overturns(sheet, &MOMENT_AT_FOOT);
            return Ok(None);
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
        Ok(Some([sigma, tau]))
    }
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    super::note_withdrawal(sheet);
    let Some(wall) = Wall::read(inputs, sheet)? else {
        return Ok(());
    };
    each_load(inputs, sheet, |load, sheet| {
        wall.check(load, sheet).map(drop)
    })
}

/// The permissible shear stress by failure mode, up to the greatest mean stress that the compression check allows.
fn envelope(inputs: &Inputs, selected: usize) -> Option<Figure> {
    let wall = Sheet::silently(|sheet| Wall::read(inputs, sheet)).ok()??;
    let [joints, units, crushing] = [
        text("Joints", "Fugenversagen"),
        text("Units", "Steinzug"),
        text("Compression", "Druckversagen"),
    ];
    let greatest = match wall.resistance {
        Resistance::Simplified { edge, .. } => edge.value(),
        Resistance::Exact { strength, .. } => (strength.beta_r / strength.gamma).value(),
    };
    let point = |sigma: f64| {
        Sheet::silently(|sheet| {
            let permitted = wall.permitted_shear(sheet, num(sigma)).0.value();
            let mode = match wall.resistance {
                Resistance::Simplified {
                    most: Some(most), ..
                } if most.value() <= permitted => units,
                Resistance::Exact {
                    strength,
                    bond,
                    tension: Some(tension),
                } => {
                    let modes = shear::failure_modes(sheet, [bond, tension], strength, num(sigma))
                        .map(Term::value);
                    modes
                        .into_iter()
                        .zip([joints, units, crushing])
                        .min_by(|a, b| a.0.total_cmp(&b.0))
                        .map_or(joints, |least| least.1)
                }
                _ => joints,
            };
            ([sigma, permitted], Some(mode))
        })
    };
    let marker = |(row, load): (usize, &Inputs)| {
        let (sheet, stresses) = Sheet::write(false, |sheet| wall.check(load, sheet));
        let kind = if row == selected {
            MarkerKind::Selected
        } else {
            MarkerKind::Other
        };
        Some(Marker {
            label: inputs.row_name(LOADS, row),
            at: stresses.ok()??.map(Term::value),
            kind,
            passes: sheet.checks().all(|check| check.passes()),
        })
    };
    Some(Figure::Chart(Chart {
        x: Axis::new("σ", MN_M2),
        y: Axis::new("τ", MN_M2),
        curves: Curve::by_label(
            spaced(0.0, greatest, 80)
                .map(point)
                .chain([([greatest, 0.0], Some(crushing))]),
        ),
        markers: inputs
            .rows(LOADS)
            .iter()
            .enumerate()
            .filter_map(marker)
            .collect(),
    }))
}
