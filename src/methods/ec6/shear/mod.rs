//! `ec6-shear`: an unreinforced wall under shear in its plane, by the German annex.

pub mod fields;
mod figure;
mod modes;

use super::{ACTION, Action, BOND};
use crate::calc::prelude::*;
use crate::codes::en1990::{self, Combination, LEAST, PSI_0_WIND};
use crate::codes::en1996::vertical::area_factor;
use crate::codes::en1996_de::shear::{self, F_ST};
use crate::codes::en1996_de::{self, GAMMA_M};
use crate::codes::masonry::{HeadJoints, StrengthClass, UnitKind, UnitType, shear_distribution};
use crate::codes::sources::{EN_1990, EN_1996_DE, SHEAR_CHAPTER, STATICS};
use crate::codes::tables;
use crate::methods::common::{HEIGHT, THICKNESS, each_load, is_compressed, require_order};
use crate::methods::masonry::{HEAD_JOINTS, OTHER_CHOICE, STRENGTH_CLASS, UNIT_KIND, look_up};
use crate::methods::{Draw, FigureKind, Method, Task, sketches};
use crate::plot::Figure;
use fields::*;
use modes::{Forces, Mode};

pub const METHOD: &Method = &Method {
    id: "ec6-shear",
    title: text("Unreinforced shear wall", "Unbewehrte Schubwand"),
    summary: text(
        "Shear and bending in the plane of an unreinforced wall by DIN EN 1996-1-1/NA.",
        "Scheibenschub und Biegung einer unbewehrten Wand nach DIN EN 1996-1-1/NA.",
    ),
    standard: super::GERMANY,
    task: Task::Shear,
    fields: fields::ALL,
    calculate,
    figures: &[
        FigureKind {
            id: "n-v",
            title: text("N–V interaction", "N–V-Interaktion"),
            draw: Draw::Inputs(figure::n_v),
        },
        FigureKind {
            draw: Draw::Inputs(|inputs, _| sketches::shear_wall(inputs, "V").map(Figure::Sketch)),
            ..sketches::ELEVATION
        },
    ],
};

vars! {
    M_K_DERIVED = "M_k", "M_k", KNM, "Moment at the foot", "Moment am Wandfuß";
    N_ED = "N_Ed", "N_Ed", KN, "Normal force", "Normalkraft";
    V_ED = "V_Ed", "V_Ed", KN, "Shear force", "Querkraft";
    M_ED = "M_Ed", "M_Ed", KNM, "Moment", "Moment";
}

const SERVICE: &Place = &Place {
    id: "service",
    title: text("In service: G + W", "Gebrauchszustand: G + W"),
    short: Text::same("G + W"),
};

#[derive(Clone, Copy, Debug)]
struct Wall {
    l: Term,
    t: Term,
    h: Term,
    /// λ_v of a wall that the slabs restrain.
    shear_slenderness: Option<Term>,
    is_wind: bool,
    joints: HeadJoints,
    f_k: Term,
    f_d: Term,
    f_vk0: Term,
    f_bt: Term,
    c: Term,
    /// Overlap and unit height, if the overlap is reduced.
    reduced_overlap: Option<[Term; 2]>,
    /// Unit length and height, if units can tilt.
    tall_units: Option<[Term; 2]>,
    needs_edge_strain: bool,
    psi_0: [Term; 2],
}

pub fn note_exemption(sheet: &mut Sheet) {
    let text = phrase!(
        "No shear check is needed in a building of up to 20 m within the simplified method, if its floors are stiff and it plainly has enough long walls that run down to the foundations without offsets.",
        "Ein Querkraftnachweis entfällt bei Gebäuden bis 20 m im Bereich des vereinfachten Verfahrens, wenn die Decken steif sind und offensichtlich genug lange Wände ohne Versprung bis auf die Fundamente führen."
    );
    sheet.say(Message::note("no-check-needed", text).cite(SHEAR_CHAPTER.clause("8.3.1")));
}

fn calculate(inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
    let wall = Wall::read(inputs, sheet)?;
    note_exemption(sheet);
    let text = phrase!(
        "Buckling out of the plane is not checked here.",
        "Knicken aus der Ebene ist hier nicht nachgewiesen."
    );
    sheet.say(Message::note("buckling-separate", text).hint(phrase!(
        "Check it with ec6-vertical.",
        "Mit ec6-vertical nachweisen."
    )));
    if sheet.is_refused() {
        return Ok(());
    }
    each_load(inputs, sheet, |load, sheet| wall.check(load, sheet))
}

impl Wall {
    fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Self, Missing> {
        let (l, t, h) = (
            inputs.term(&LENGTH)?,
            inputs.term(&THICKNESS)?,
            inputs.term(&HEIGHT)?,
        );
        let (is_wind, joints) = (
            inputs.choice::<Action>(&ACTION)? == Action::Wind,
            inputs.choice(&HEAD_JOINTS)?,
        );
        sheet.heading("Materials", "Baustoffe");
        let f_k = super::f_k(inputs, sheet)?;
        let area_factor = area_factor(sheet, l * t);
        let f_d = en1996_de::f_d(sheet, f_k, GAMMA_M, area_factor);
        let f_vk0 = super::f_vk0(inputs, sheet)?;
        let class = [inputs.choice::<StrengthClass>(&STRENGTH_CLASS)?.key()];
        let f_st = look_up(
            sheet,
            tables::F_ST,
            F_ST,
            [&class, &[]],
            &STRENGTH_CLASS,
            OTHER_CHOICE,
        );
        let kind = inputs.choice(&UNIT_KIND)?;
        require_unit_size(inputs, sheet, kind);
        refuse_other_kind(inputs, sheet, kind);
        let f_bt = shear::f_bt_cal(sheet, kind, f_st);
        let shear_slenderness = inputs.maybe_term(&SHEAR_SLENDERNESS);
        let c = shear_distribution(
            sheet,
            shear_slenderness.unwrap_or(h / l),
            shear::RESISTANCE_CLAUSE,
        );

        sheet.heading(
            "Which failure modes apply",
            "Welche Versagensarten in Frage kommen",
        );
        let needs_edge_strain = is_wind && inputs.flag(&BOND);
        if !needs_edge_strain {
            let reason = if is_wind {
                text(
                    "the bond is not counted",
                    "die Haftscherfestigkeit wird nicht angesetzt",
                )
            } else {
                text("the action is not wind", "die Einwirkung ist kein Wind")
            };
            skip(sheet, Mode::EdgeStrain, reason);
        }
        let psi_0_w =
            inputs
                .maybe_term(&PSI_0_W)
                .unwrap_or(num(if is_wind { PSI_0_WIND } else { 1.0 }));
        Ok(Self {
            l,
            t,
            h,
            shear_slenderness,
            is_wind,
            joints,
            f_k,
            f_d,
            f_vk0,
            f_bt,
            c,
            reduced_overlap: reduced_overlap(inputs, sheet)?,
            tall_units: tall_units(inputs, sheet, joints),
            needs_edge_strain,
            psi_0: [inputs.term(&PSI_0_Q)?, psi_0_w],
        })
    }

    /// The characteristic shear force and moment.
    fn horizontal(&self, load: &Inputs, sheet: &mut Sheet) -> Result<[Term; 2], Missing> {
        let v_k = load.term(&V_K)?;
        let lever = self
            .shear_slenderness
            .map_or(self.h, |slenderness| slenderness * self.l);
        Ok([
            v_k.abs(),
            sheet
                .step_unless(load.maybe_term(&M_K), M_K_DERIVED, STATICS, v_k * lever)
                .abs(),
        ])
    }

    fn combinations(&self, load: &Inputs) -> Result<[Combination; 3], Missing> {
        Ok(en1990::persistent(
            [load.term(&N_G)?, load.term(&N_Q)?],
            self.psi_0,
        ))
    }

    fn check(&self, load: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
        let n_g = load.term(&N_G)?;
        if !is_compressed(sheet, n_g, &N_G) {
            return Ok(());
        }
        let [v_k, m_k] = self.horizontal(load, sheet)?;
        if self.shear_slenderness.is_none() && m_k.below(v_k * self.h).holds() {
            let text = phrase!(
                "M_k is less than V_k·h, which a cantilever has at least.",
                "M_k ist kleiner als V_k·h, das ein Kragarm mindestens hat."
            );
            let hint = phrase!(
                "Choose the restrained model, or leave M_k empty.",
                "Das eingespannte Modell wählen oder M_k leer lassen."
            );
            sheet.say(
                Message::warning("small-moment", text)
                    .about(&M_K)
                    .hint(hint),
            );
        }
        let n_mid = load.maybe_term(&N_G_MID);
        n_mid
            .into_iter()
            .for_each(|n_mid| require_order(sheet, n_mid, n_g, &N_G_MID));
        if self.tall_units.is_some() && n_mid.is_none() {
            let text = phrase!(
                "Tilting is checked with N_G at the foot, which is more than acts at mid-height.",
                "Kippen ist mit N_G am Wandfuß nachgewiesen; in Wandmitte wirkt weniger."
            );
            sheet.say(
                Message::warning("mid-height-load", text)
                    .about(&N_G_MID)
                    .hint(phrase!(
                        "Enter the load at mid-height.",
                        "Die Last in Wandmitte eingeben."
                    )),
            );
        }
        let (n_w, e) = (load.maybe_term(&N_W), load.maybe_term(&E));
        let off_centre = |moment: Term, n: Term| e.map_or(moment, |e| moment + n * e);
        for combination in self.combinations(load)? {
            let Combination {
                place,
                vertical,
                factor,
            } = combination;
            sheet.at(place, |sheet| {
                let [n, v, m] = [
                    (N_ED, combination.normal_force(n_w)),
                    (V_ED, factor * v_k),
                    (M_ED, off_centre(factor * m_k, vertical)),
                ]
                .map(|(var, term)| sheet.step(var, EN_1990.whole(), term));
                let modes: &[Mode] = if place == LEAST {
                    &[
                        Mode::Friction,
                        Mode::UnitTension,
                        Mode::Tilting,
                        Mode::Bending,
                    ]
                } else {
                    &[Mode::Compression, Mode::Bending]
                };
                let n_mid = n_mid.map_or(n, |vertical| {
                    Combination {
                        vertical,
                        ..combination
                    }
                    .normal_force(n_w)
                });
                if is_compressed(sheet, n, &N_W) {
                    self.check_modes(sheet, modes, Forces { n, n_mid, v, m });
                }
            });
        }
        let n = n_w.map_or(n_g, |n_w| n_g - n_w);
        if self.needs_edge_strain && n.value() > 0.0 {
            let forces = Forces {
                n,
                n_mid: n,
                v: v_k,
                m: off_centre(m_k, n_g),
            };
            sheet.at(SERVICE, |sheet| {
                self.check_modes(sheet, &[Mode::EdgeStrain], forces)
            });
        }
        Ok(())
    }
}

/// Says why a failure mode is not checked.
fn skip(sheet: &mut Sheet, mode: Mode, reason: Text) {
    let text = phrase!(
        "{} does not apply: {}.",
        "{} entfällt: {}.",
        mode.kind().label,
        reason
    );
    sheet.remark(text.clone());
    sheet.say(Message::note("mode-skipped", text));
}

/// A kind that the chosen unit cannot be would give it too much tensile strength.
fn refuse_other_kind(inputs: &Inputs, sheet: &mut Sheet, kind: UnitKind) {
    let is_perforated =
        |unit: &UnitType| matches!(unit, UnitType::Hlz | UnitType::KsL | UnitType::KsLp);
    let contradicts = |unit: &UnitType| {
        kind == UnitKind::Aerated || kind == UnitKind::Solid && is_perforated(unit)
    };
    if let Some(unit) = inputs.maybe_choice(&super::UNIT_TYPE).filter(contradicts) {
        let text = phrase!(
            "{} is not of the kind “{}”.",
            "{} ist nicht von der Art „{}“.",
            unit.label(),
            kind.label()
        );
        sheet.say(
            Message::invalid("unit-kind", text)
                .about(&UNIT_KIND)
                .hint(phrase!(
                    "Choose perforated, or enter f_k.",
                    "Hochlochstein wählen oder f_k eingeben."
                )),
        );
    }
}

/// The greater tensile strengths hold only for units of a certain size.
fn require_unit_size(inputs: &Inputs, sheet: &mut Sheet, kind: UnitKind) {
    let rule = |id, en, de, field| {
        Rule::scope(id, en, de, SHEAR_CHAPTER.equation("8.6"))
            .about(field)
            .hint(
                "Choose perforated, or for aerated units hollow.",
                "Hochlochstein wählen, bei Porenbeton Hohlblock.",
            )
    };
    if matches!(kind, UnitKind::Solid | UnitKind::Aerated) {
        sheet.require_or_assume(
            &rule(
                "unit-height",
                "Height of the units",
                "Steinhöhe",
                &UNIT_HEIGHT,
            ),
            inputs.maybe_term(&UNIT_HEIGHT),
            |height| height.at_least(qty(248.0, MM)),
        );
    }
    if kind == UnitKind::Aerated {
        sheet.require_or_assume(
            &rule(
                "unit-length",
                "Length of the units",
                "Steinlänge",
                &UNIT_LENGTH,
            ),
            inputs.maybe_term(&UNIT_LENGTH),
            |length| length.at_least(qty(498.0, MM)),
        );
    }
}

fn reduced_overlap(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<[Term; 2]>, Missing> {
    let Some(overlap) = inputs.maybe_term(&OVERLAP) else {
        skip(
            sheet,
            Mode::Compression,
            text(
                "an overlap of at least 0.4·h_u is assumed",
                "ein Überbindemaß von mindestens 0,4·h_u ist angenommen",
            ),
        );
        return Ok(None);
    };
    let h_u = inputs.term(&UNIT_HEIGHT)?;
    if sheet.given(overlap.at_least(0.4 * h_u)) {
        skip(
            sheet,
            Mode::Compression,
            text(
                "the overlap is not reduced",
                "das Überbindemaß ist nicht vermindert",
            ),
        );
        return Ok(None);
    }
    let rule = Rule::requirement(
        "least-overlap",
        "Overlap",
        "Überbindemaß",
        EN_1996_DE.whole().recalled(),
    )
    .about(&OVERLAP);
    sheet.require(
        &rule.hint(
            "Lay the units with more overlap.",
            "Die Steine mit mehr Überbindung versetzen.",
        ),
        overlap.at_least(0.2 * h_u),
    );
    Ok(Some([overlap, h_u]))
}

fn tall_units(inputs: &Inputs, sheet: &mut Sheet, joints: HeadJoints) -> Option<[Term; 2]> {
    let is_large = inputs
        .maybe_term(&UNIT_HEIGHT)
        .is_some_and(|h_u| h_u.above(qty(250.0, MM)).holds());
    if is_large && joints == HeadJoints::Unfilled && !inputs.is_given(&UNIT_LENGTH) {
        let text = phrase!(
            "Units this high may tilt, but their length is not given.",
            "So hohe Steine können kippen, aber ihre Länge fehlt."
        );
        sheet.say(
            Message::warning("unit-length", text)
                .about(&UNIT_LENGTH)
                .hint(phrase!("Enter it.", "Die Länge eingeben.")),
        );
    }
    let reason = match inputs
        .maybe_term(&UNIT_LENGTH)
        .zip(inputs.maybe_term(&UNIT_HEIGHT))
    {
        _ if joints == HeadJoints::Filled => text(
            "the head joints are filled",
            "die Stoßfugen sind vermörtelt",
        ),
        None => text(
            "the units are assumed to be no higher than long",
            "die Steine sind als nicht höher als lang angenommen",
        ),
        Some((l_u, h_u)) if sheet.given(h_u.above(l_u)) => return Some([l_u, h_u]),
        Some(_) => text(
            "the units are no higher than long",
            "die Steine sind nicht höher als lang",
        ),
    };
    skip(sheet, Mode::Tilting, reason);
    None
}
