//! Horizontal resistance by the three models, and the forces in the columns.

use super::core::Core;
use super::fields::*;
use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::concrete::F_CK;
use crate::codes::dibt::{self, CONCRETE_FACTORS, CoreConcrete, GREATEST_F_CK, Rungs, Strut};
use crate::codes::sources::{DIBT, STATICS};
use crate::proofs::guards::{is_compressed, overturns};

vars! {
    F_YD = "f_yd", "f_yd", N_MM2, "Design yield strength", "Bemessungswert der Streckgrenze";
    A_SH = "A_sh", "A_sh,r", CM2, "Steel in one rung", "Stahl in einem Riegel";
    A_SV = "A_sv", "A_sv,r", CM2, "Steel in one column", "Stahl in einer Stütze";
    B_C = "b_c", "b_c", MM, "Thickness of a strut", "Dicke einer Strebe";
    H_RD = "H_Rd", "H_Rd", KN, "Horizontal resistance", "Horizontaler Widerstand";
    H_RUNG = "H_Rd_rung", "H_Rd,v", KN, "Force at which a rung's shear stress reaches f_ctd", "Kraft, bei der die Schubspannung eines Riegels f_ctd erreicht";
    COLUMNS = "columns", "n_c", ONE, "Number of columns", "Zahl der Stützen";
    M_ED = "M_Ed", "M_Ed", KNM, "Moment at the foot", "Moment am Wandfuß";
    F_MOMENT = "F_M", "F_M", KN, "Force in an end column from the moment, at the stress of its outer face", "Kraft einer Randstütze aus dem Moment, bei der Spannung ihres Außenrands";
    F_NORMAL = "F_N", "F_N", KN, "Force in a column from the normal force", "Kraft einer Stütze aus der Normalkraft";
    F_HELD = "F_t_Rd", "F_t,Rd", KN, "Tension that top load and bars hold", "Von Auflast und Stäben gehaltene Zugkraft";
    A_NEEDED = "A_s_req", "A_s,erf", CM2, "Steel needed in an end column", "Erforderlicher Stahl in einer Randstütze";
    F_GREATEST = "F_c", "F_c", KN, "Greatest force in a column", "Größte Stützenkraft";
    F_CRUSH = "F_c_Rd", "F_c,Rd", KN, "Crushing load of a column", "Drucktragfähigkeit einer Stütze";
}

pub const HORIZONTAL: &CheckKind = &CheckKind::new("horizontal", "Horizontal", "Horizontallast");
const RUNG_SHEAR: &CheckKind = &CheckKind::new("rung-shear", "Rung shear", "Riegelschub");
const TENSION: &CheckKind = &CheckKind::new("column-tension", "Column tension", "Stützenzug");
const CRUSHING: &CheckKind =
    &CheckKind::new("column-compression", "Column crushing", "Stützendruck");
const CLAUSE: Clause = DIBT.annex("1");

/// What does not depend on the loads.
pub struct Models {
    chosen: Model,
    frame: Term,
    /// For rungs so short that they shear before they crack in bending.
    rung_shear: Option<Term>,
    struts: Option<(Term, Strut)>,
    /// As printed, and with b/H for H/b.
    beam: Option<[Term; 2]>,
    columns: Term,
    column_steel: Option<Term>,
    f_cd: Term,
    f_yd: Term,
}

impl Models {
    pub fn read(
        inputs: &Inputs,
        sheet: &mut Sheet,
        core: &Core,
        rungs: Rungs,
    ) -> Result<Self, Missing> {
        let (chosen, concrete) = (
            inputs.choice::<Model>(&MODEL)?,
            inputs.choice::<CoreConcrete>(&CONCRETE)?,
        );
        sheet.heading("Materials", "Baustoffe");
        let f_ck = sheet.step(
            F_CK,
            DIBT.clause("B1.1"),
            qty(concrete.f_ck().min(GREATEST_F_CK), N_MM2),
        );
        if concrete.f_ck() > GREATEST_F_CK {
            let text = phrase!(
                "{} counts with f_ck = 30 N/mm².",
                "{} wird mit f_ck = 30 N/mm² angesetzt.",
                concrete.label()
            );
            sheet.say(
                Message::note("concrete-capped", text)
                    .about(&CONCRETE)
                    .cite(DIBT.clause("B1.1")),
            );
        }
        let eta_1 = inputs
            .maybe_term(&DENSITY)
            .map(|density| dibt::eta_1(sheet, density));
        let f_ctk = dibt::f_ctk(sheet, f_ck, eta_1);
        let alpha_cc = inputs.maybe_term(&ALPHA_CC).unwrap_or_else(|| {
            sheet.unconfirmed(
                "alpha_cc",
                CONCRETE_FACTORS,
                Text::same("α_cc"),
                Some(ALPHA_CC.topic()),
            );
            num(if eta_1.is_some() { 0.75 } else { 0.85 })
        });
        let f_cd = dibt::f_cd(sheet, alpha_cc, f_ck);
        let f_yd = sheet.step(
            F_YD,
            CONCRETE_FACTORS,
            inputs.term_or_default(&F_YK)? / 1.15,
        );
        let mut area = |field, var| {
            inputs
                .bars(field)
                .map(|bars| sheet.found(var, STATICS, bars.area()))
        };
        let (rung_steel, column_steel) = (area(&RUNG_BARS, A_SH), area(&COLUMN_BARS, A_SV));

        sheet.heading("Models", "Modelle");
        let frame = dibt::frame_resistance(
            sheet,
            core.l,
            rungs,
            [core.column_spacing, core.column_length],
            f_ctk,
        );
        let clear_length = core.column_spacing - core.column_length;
        let rung_shear = clear_length
            .below(rungs.height / 2.0)
            .holds()
            .then(|| sheet.step(H_RUNG, STATICS, frame * (2.0 * clear_length / rungs.height)));
        if let Some(steel) = column_steel {
            let rule = Rule::requirement(
                "column-steel-ratio",
                "Steel in a column",
                "Stahl in einer Stütze",
                CONCRETE_FACTORS,
            )
            .about(&COLUMN_BARS);
            sheet.require(
                &rule.hint(
                    "Use fewer or thinner bars.",
                    "Weniger oder dünnere Stäbe wählen.",
                ),
                steel.at_most(qty(4.0, PERCENT) * core.column_length * core.column_thickness),
            );
        }
        let strut = inputs
            .is_given(&STRUT_DEPTH)
            .then(|| strut(inputs, sheet, core, rungs, [f_ck, f_cd], eta_1))
            .transpose()?;
        let beam = strut
            .zip(rung_steel.zip(column_steel))
            .map(|(strut, steel)| {
                let resistance = |sheet: &mut Sheet, lever| {
                    dibt::beam_resistance(sheet, steel.into(), f_yd, lever, strut)
                };
                [
                    resistance(sheet, core.h / core.column_length),
                    Sheet::silently(|sheet| resistance(sheet, core.column_length / core.h)),
                ]
            });
        let needs: &[&'static Field] = match chosen {
            Model::Struts => &[&STRUT_DEPTH, &STRUT_COUNT],
            Model::Beam => &[&STRUT_DEPTH, &RUNG_BARS, &COLUMN_BARS],
            Model::Frame | Model::Best => &[],
        };
        if let Some(missing) = needs.iter().find(|field| !inputs.is_given(field)) {
            return Err(Missing(missing.topic()));
        }
        let columns = sheet.step(
            COLUMNS,
            STATICS,
            (core.l / core.column_spacing).call(Function::Floor),
        );
        let rule =
            Rule::scope("columns", "Number of columns", "Zahl der Stützen", CLAUSE).about(&LENGTH);
        sheet.require(
            &rule.hint(
                "Design a single column to EN 1992-1-1.",
                "Eine Einzelstütze nach EN 1992-1-1 bemessen.",
            ),
            columns.at_least(2.0),
        );
        let text = phrase!(
            "Buckling of the core is not checked here.",
            "Knicken des Kerns ist hier nicht nachgewiesen."
        );
        sheet.say(Message::note("buckling-separate", text).hint(phrase!(
            "Check it to EN 1992-1-1.",
            "Nach EN 1992-1-1 nachweisen."
        )));
        Ok(Self {
            chosen,
            frame,
            rung_shear,
            struts: inputs.maybe_term(&STRUT_COUNT).zip(strut),
            beam,
            columns,
            column_steel,
            f_cd,
            f_yd,
        })
    }

    pub fn check(&self, load: &Inputs, sheet: &mut Sheet, core: &Core) -> Result<(), Missing> {
        let (h_ed, n_ed) = (load.term(&H)?, load.term(&N)?);
        let h_ed = h_ed.with_value(h_ed.value().abs());
        if !is_compressed(sheet, n_ed, &N) {
            return Ok(());
        }
        let struts = self
            .struts
            .map(|(count, strut)| dibt::strut_resistance(sheet, count, strut, n_ed));
        let resistances = |beam: usize| {
            [
                (Model::Frame, Some(self.frame)),
                (Model::Struts, struts),
                (Model::Beam, self.beam.map(|both| both[beam])),
            ]
        };
        let deciding = |beam: usize| {
            let counted = resistances(beam)
                .into_iter()
                .filter(|(model, _)| [*model, Model::Best].contains(&self.chosen));
            counted
                .filter_map(|(_, resistance)| resistance)
                .reduce(max)
                .unwrap_or(num(0.0))
        };
        let row = |(model, resistance): (Model, Option<Term>)| match resistance {
            Some(resistance) => {
                vec![
                    model.label().into(),
                    resistance.into(),
                    Arg::Utilisation(Some(h_ed.value() / resistance.value())),
                ]
            }
            None => vec![
                model.label().into(),
                text("no inputs", "keine Eingaben").into(),
                "".into(),
            ],
        };
        sheet.grid(|| Grid {
            title: phrase!("The models side by side", "Die Modelle im Vergleich"),
            columns: [text("Model", "Modell"), Text::same("H_Rd"), Text::same("η")]
                .map(Phrase::from)
                .to_vec(),
            rows: resistances(0).map(row).to_vec(),
        });
        let h_rd = sheet.step(H_RD, CLAUSE, deciding(0));
        if sheet.check(HORIZONTAL, CLAUSE, h_ed, h_rd) && h_ed.above(deciding(1)).holds() {
            let text = phrase!(
                "Equation 6 is used as printed, with H/b. With b/H, as equilibrium suggests, the resistance would be {} and the wall would fail.",
                "Gleichung 6 ist wie gedruckt mit H/b angesetzt. Mit b/H, wie es das Gleichgewicht nahelegt, wäre der Widerstand {} und der Nachweis nicht erfüllt.",
                deciding(1).shown_in(KN)
            );
            sheet.say(
                Message::warning("equation-6", text)
                    .about(&MODEL)
                    .hint(phrase!(
                        "Prefer another model.",
                        "Besser ein anderes Modell wählen."
                    ))
                    .cite(DIBT.equation("6")),
            );
        }
        if let Some(limit) = self
            .rung_shear
            .filter(|_| h_rd.value() == self.frame.value())
        {
            sheet.check(RUNG_SHEAR, STATICS, h_ed, limit);
        }
        self.check_columns(
            sheet,
            core,
            n_ed,
            h_ed * core.h + load.term(&HEAD_MOMENT)?.abs(),
        );
        Ok(())
    }

    /// The columns share the moment in proportion to their distance from the centre.
    fn check_columns(&self, sheet: &mut Sheet, core: &Core, n_ed: Term, moment: Term) {
        sheet.heading("Forces in the columns", "Kräfte in den Stützen");
        let m_ed = sheet.step(M_ED, STATICS, moment);
        if (m_ed / n_ed).at_least(core.l / 2.0).holds() {
            match self.column_steel {
                None => overturns(sheet, &H),
                Some(_) => {
                    let text = phrase!(
                        "The resultant lies outside the wall, which then stands on its bars alone.",
                        "Die Resultierende liegt außerhalb der Wand; sie hält dann nur durch ihre Stäbe."
                    );
                    let hint = phrase!(
                        "Design it as a reinforced wall to EN 1992-1-1.",
                        "Als bewehrte Wand nach EN 1992-1-1 bemessen."
                    );
                    sheet.say(
                        Message::out_of_scope("overturns", text)
                            .about(&H)
                            .hint(hint),
                    );
                }
            }
        }
        let (n, s, b) = (self.columns, core.column_spacing, core.column_length);
        let from_moment = sheet.step(
            F_MOMENT,
            STATICS,
            6.0 * m_ed * ((n - 1.0) * s + b)
                / (n * ((n.squared() - 1.0) * s.squared() + b.squared())),
        );
        let from_normal = sheet.step(F_NORMAL, STATICS, n_ed / self.columns);
        if sheet.given(from_moment.above(from_normal)) {
            let needed = sheet.step(A_NEEDED, CLAUSE, (from_moment - from_normal) / self.f_yd);
            let text = phrase!(
                "The end columns are in tension and need {} of vertical steel.",
                "Die Randstützen erhalten Zug und brauchen {} vertikale Bewehrung.",
                needed
            );
            sheet.say(
                Message::warning("column-steel", text)
                    .about(&COLUMN_BARS)
                    .cite(CLAUSE),
            );
        }
        let held = self.column_steel.map_or(from_normal, |steel| {
            sheet.step(F_HELD, CLAUSE, from_normal + steel * self.f_yd)
        });
        sheet.check(TENSION, CLAUSE, from_moment, held);
        let greatest = sheet.step(F_GREATEST, STATICS, from_normal + from_moment);
        let crushing = sheet.step(
            F_CRUSH,
            STATICS,
            core.column_length * core.column_thickness * self.f_cd,
        );
        sheet.check(CRUSHING, STATICS, greatest, crushing);
    }
}

fn strut(
    inputs: &Inputs,
    sheet: &mut Sheet,
    core: &Core,
    rungs: Rungs,
    [f_ck, f_cd]: [Term; 2],
    eta_1: Option<Term>,
) -> Result<Strut, Missing> {
    let (depth, angle) = (inputs.term(&STRUT_DEPTH)?, inputs.term(&STRUT_ANGLE)?);
    let rule = |id, en, de, field| {
        Rule::scope(id, en, de, DIBT.equation("5"))
            .about(field)
            .hint(
                "Leave the strut's depth empty, and use the frame model.",
                "Die Strebenhöhe leer lassen und das Rahmenmodell verwenden.",
            )
    };
    sheet.require(
        &rule(
            "strut-depth",
            "Depth of a strut",
            "Strebenhöhe",
            &STRUT_DEPTH,
        ),
        depth.at_least(qty(70.0, MM)),
    );
    let angle_rule = rule(
        "strut-angle",
        "Angle of the struts",
        "Strebenwinkel",
        &STRUT_ANGLE,
    );
    sheet.require(&angle_rule, angle.at_least(qty(30.0, DEGREE)));
    sheet.require(&angle_rule, angle.at_most(qty(60.0, DEGREE)));
    let thickness = sheet.step_unless(
        inputs.maybe_term(&STRUT_THICKNESS),
        B_C,
        STATICS,
        min(rungs.width, core.column_thickness),
    );
    let fits = Rule::requirement("strut-size", "Size of a strut", "Strebenmaß", STATICS)
        .on_breach(Effect::Invalid)
        .hint(
            "A strut must lie within the grid.",
            "Eine Strebe muss im Gitter liegen.",
        );
    sheet.require(
        &fits.about(&STRUT_THICKNESS),
        thickness.at_most(core.column_thickness),
    );
    sheet.require(
        &fits.about(&STRUT_DEPTH),
        depth.at_most(core.column_spacing),
    );
    if let Some(count) = inputs.maybe_term(&STRUT_COUNT) {
        // Each strut runs from slab to slab, and starts in a column of its own.
        let reach = core.h / angle.call(Function::Tan) + (count - 1.0) * core.column_spacing;
        let rule = Rule::scope(
            "strut-reach",
            "Length that the struts need",
            "Länge, die die Streben brauchen",
            DIBT.equation("5"),
        )
        .about(&STRUT_COUNT);
        sheet.require(
            &rule.hint(
                "Take fewer or steeper struts.",
                "Weniger oder steilere Streben ansetzen.",
            ),
            reach.at_most(core.l),
        );
    }
    Ok(Strut {
        nu: dibt::nu(sheet, f_ck, eta_1),
        f_cd,
        thickness,
        depth,
        angle,
    })
}
