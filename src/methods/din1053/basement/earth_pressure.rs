//! The wall as an arch between floor and slab under its earth pressure, per metre.

use super::fields::{K_A, N_MIN, OPENING_WIDTH};
use super::limit_loads::Limits;
use super::{Load, Wall};
use crate::calc::prelude::*;
use crate::codes::din1053::basement::{EarthPressure, PRESSURE_CLAUSE, TOP_CLAUSE};
use crate::codes::din1053::exact::Strength;
use crate::codes::din1053::section::{ECCENTRICITY, Section};
use crate::codes::din1053::shear;
use crate::codes::sources::{DIN_1053, HANDBOOK, STATICS};
use crate::methods::din1053::HEIGHT;
use crate::proofs::guards::{GREATEST_LOAD, is_compressed};

vars! {
    N_FOOT = "N_u", "N_u", KN_M, "Normal force at the foot", "Normalkraft am Wandfuß";
    N_SPAN = "N_F", "N_F", KN_M, "Normal force at the greatest moment", "Normalkraft beim größten Moment";
    M_HEAD = "M_o", "M_o", KNM_M, "Restraint at the head", "Einspannmoment am Kopf";
    M_FOOT = "M_u", "M_u", KNM_M, "Restraint at the foot", "Einspannmoment am Fuß";
    SPAN = "h_arch", "h_B", M, "Height of the arch", "Höhe des Gewölbes";
    THRUST = "V", "V", KN_M, "Thrust of the arch", "Gewölbeschub";
    BEAM_LOAD = "p_T", "p_T", KN_M, "Upward load on the beam", "Last von unten auf den Träger";
    BEAM_SPAN = "l_T", "l_T", M, "Span of the beam", "Stützweite des Trägers";
    BEAM_SHEAR = "Q_T", "Q_T", KN, "Shear and uplift at each end of the beam", "Querkraft und abhebende Kraft je Trägerende";
    BEAM_MOMENT = "M_T", "M_T", KNM, "Moment of the beam", "Moment des Trägers";
}

const IN_SPAN: &CheckKind = &CheckKind::new("compression-mid", "Span", "Feld");
const SHEAR_HEAD: &CheckKind = &CheckKind::new("shear-head", "Shear, head", "Schub, Kopf");
const SHEAR_FOOT: &CheckKind = &CheckKind::new("shear-foot", "Shear, foot", "Schub, Fuß");
const LEAST: &Place = &Place {
    id: "min_N",
    title: text("Under the permanent load", "Unter ständiger Last"),
    short: Text::same("min N"),
};
const GREATEST: &Place = &Place {
    id: "max_N",
    title: text("Under the full load", "Unter Volllast"),
    short: Text::same("max N"),
};
const BEAM_CLAUSE: Clause = HANDBOOK.clause("6.3.4.5");
const METRE: Term = qty(1.0, M);

#[derive(Clone, Copy, Debug)]
pub struct Arch {
    wall: Wall,
    /// The thickness that bears at the head.
    a: Term,
    k_a: Term,
    strength: Strength,
    beta_rhs: Term,
}

impl Arch {
    pub(super) fn read(inputs: &Inputs, sheet: &mut Sheet, wall: Wall) -> Result<Self, Missing> {
        // The added eccentricity of 0.04·d comes from the limit loads, whose walls are no more slender than this.
        let rule = Rule::scope(
            "arch-slenderness",
            "Height over thickness",
            "Höhe durch Dicke",
            DIN_1053.clause("8.1.2.3").recalled(),
        )
        .about(&HEIGHT);
        sheet.require(
            &rule.hint(
                "Use din1053-exact and din1053-shear with the moments given.",
                "din1053-exact und din1053-shear mit gegebenen Momenten verwenden.",
            ),
            (wall.h / wall.d).at_most(11.0),
        );
        let (strength, sigma_0hs) = (
            Strength::new(sheet, wall.sigma_0, false),
            crate::methods::fields::masonry::read(inputs)?.sigma_0hs(sheet),
        );
        Ok(Self {
            wall,
            a: crate::methods::fields::storey::slab(inputs).bearing(sheet, wall.d),
            k_a: inputs.term_or_default(&K_A)?,
            strength,
            beta_rhs: shear::beta_rhs(sheet, sigma_0hs),
        })
    }

    /// A metre of a joint.
    fn joint(sheet: &mut Sheet, n: Term, e: Term, depth: Term) -> Section {
        Section {
            n: n * METRE,
            e: sheet.step(ECCENTRICITY, PRESSURE_CLAUSE, e),
            depth,
            width: METRE,
        }
    }

    fn check_shear(&self, sheet: &mut Sheet, kind: &'static CheckKind, joint: &Section, q: Term) {
        let [area, sigma] = joint.compressed(sheet);
        let tau = shear::tau(sheet, shear::PLATE_FACTOR, q * METRE, area);
        let permitted = shear::exact_across(sheet, self.beta_rhs, sigma, self.strength.gamma);
        sheet.check(kind, shear::EXACT_CLAUSE, tau, permitted);
    }

    /// The thrust line passes a third of the thickness off centre at head and foot.
    pub(super) fn check(&self, sheet: &mut Sheet, load: Load) {
        let Wall {
            d, h, h_e, weight, ..
        } = self.wall;
        if !is_compressed(sheet, load.n_min, &N_MIN) {
            return;
        }
        let pressure =
            EarthPressure::new(sheet, [self.k_a, self.wall.soil, load.surcharge], [h, h_e]);
        for (place, n_head) in [(LEAST, load.n_min), (GREATEST, load.n_max)] {
            sheet.at(place, |sheet| {
                let n_foot = sheet.step(N_FOOT, STATICS, n_head + weight * d * h);
                let restraint = [
                    sheet.step(M_HEAD, PRESSURE_CLAUSE, n_head * (d / 3.0)),
                    sheet.step(M_FOOT, PRESSURE_CLAUSE, n_foot * (d / 3.0)),
                ];
                let [q_head, q_foot] = pressure.shears(sheet, Some(restraint));
                let [moment, x] = pressure.span_moment(sheet, q_foot, restraint[1]);
                let n = sheet.step(N_SPAN, STATICS, n_foot - weight * d * x);
                let span = Self::joint(sheet, n, max(moment, 0.0) / n + 0.04 * d, d);
                span.check_cracking(sheet);
                self.strength.check(sheet, IN_SPAN, &span);
                for (n, depth, q, kinds) in [
                    (
                        n_head,
                        self.a,
                        q_head,
                        [crate::proofs::din1053::simplified::AT_HEAD, SHEAR_HEAD],
                    ),
                    (
                        n_foot,
                        d,
                        q_foot,
                        [crate::proofs::din1053::simplified::AT_FOOT, SHEAR_FOOT],
                    ),
                ] {
                    sheet.remark(kinds[0].label);
                    let joint = Self::joint(sheet, n, depth / 3.0, depth);
                    self.strength.check(sheet, kinds[0], &joint);
                    self.check_shear(sheet, kinds[1], &joint, q);
                }
            });
        }
    }

    /// A beam at the head holds the arch down where the top load does not.
    pub(super) fn check_under_beam(
        &self,
        sheet: &mut Sheet,
        load: Load,
        limits: &Limits,
        [clear_span, depth]: [Term; 2],
    ) {
        let Wall {
            d, h, h_e, weight, ..
        } = self.wall;
        if !Limits::allows_surcharge(sheet, load) {
            return;
        }
        let thrust = sheet.step(THRUST, BEAM_CLAUSE, max(limits.least, load.n_min));
        if !is_compressed(sheet, thrust, &N_MIN) {
            return;
        }
        sheet.check(
            GREATEST_LOAD,
            TOP_CLAUSE,
            THRUST.of(thrust.value().max(load.n_max.value())),
            limits.greatest,
        );
        let height = sheet.step(SPAN, STATICS, h - depth);
        let [q_head, q_foot] = EarthPressure::new(
            sheet,
            [self.k_a, self.wall.soil, load.surcharge],
            [height, h_e],
        )
        .shears(sheet, None);
        sheet.at(HEAD, |sheet| {
            let joint = Self::joint(sheet, thrust, d / 3.0, d);
            self.check_shear(sheet, SHEAR_HEAD, &joint, q_head);
        });
        sheet.at(FOOT, |sheet| {
            let n = sheet.step(N_FOOT, STATICS, thrust + weight * d * height);
            let joint = Self::joint(sheet, n, thrust * (d / 3.0) / n, d);
            self.check_shear(sheet, SHEAR_FOOT, &joint, q_foot);
        });

        sheet.heading("Forces on the beam", "Schnittgrößen des Trägers");
        let upward = sheet.step(BEAM_LOAD, BEAM_CLAUSE, thrust - load.n_min);
        let span = sheet.step(BEAM_SPAN, BEAM_CLAUSE, 1.05 * clear_span);
        let (shear, moment) = (
            sheet.step(BEAM_SHEAR, STATICS, upward * span / 2.0),
            sheet.step(BEAM_MOMENT, STATICS, upward * span.squared() / 8.0),
        );
        let text = phrase!(
            "The wall holds only under a stiff beam that carries M = {} and Q = {}.",
            "Die Wand trägt nur unter einem steifen Träger, der M = {} und Q = {} aufnimmt.",
            moment,
            shear
        );
        let hint = phrase!(
            "Design the beam, and anchor its ends against lifting.",
            "Den Träger bemessen und seine Enden gegen Abheben verankern."
        );
        sheet.say(
            Message::warning("thrust-beam", text)
                .about(&OPENING_WIDTH)
                .hint(hint)
                .cite(BEAM_CLAUSE),
        );
    }
}
