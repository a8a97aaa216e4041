//! The horizontal resistance of a grid, by the three models.

use super::materials::Materials;
use super::struts::{self, STRUT_COUNT, STRUT_DEPTH};
use super::{COLUMN_BARS, Equation6, FormworkLoad, FormworkWall, Model, RUNG_BARS};
use crate::calc::prelude::*;
use crate::codes::dibt::{self, MODELS_CLAUSE, Rungs, Strut, Ties};
use crate::codes::sources::{DIBT, STATICS};

vars! {
    H_RD = "H_Rd", "H_Rd", KN, "Horizontal resistance", "Horizontaler Widerstand";
    H_RUNG = "H_Rd_rung", "H_Rd,v", KN, "Force at which a rung's shear stress reaches f_ctd", "Kraft, bei der die Schubspannung eines Riegels f_ctd erreicht";
}

pub const HORIZONTAL: &CheckKind = &CheckKind::new("horizontal", "Horizontal", "Horizontallast");
const RUNG_SHEAR: &CheckKind = &CheckKind::new("rung-shear", "Rung shear", "Riegelschub");

const EQUATION_6: Topic = Topic::new("options", "equation_6");

/// What does not depend on the loads.
pub struct Models {
    chosen: Model,
    frame: Term,
    /// For rungs so short that they shear before they crack in bending.
    rung_shear: Option<Term>,
    struts: Option<ContinuousStruts>,
    beam: Option<Beam>,
}

#[derive(Clone, Copy, Debug)]
struct ContinuousStruts {
    count: Term,
    strut: Strut,
}

#[derive(Clone, Copy, Debug)]
struct Beam {
    counted: Term,
    /// By the reading of equation 6 that was not chosen.
    other_reading: Term,
}

/// Under one load; none for a model that lacks its inputs, or whose struts have no room.
#[derive(Clone, Copy, Debug)]
struct Resistances {
    frame: Term,
    struts: Option<Term>,
    beam: Option<Term>,
}

impl Models {
    pub fn prepare(
        sheet: &mut Sheet,
        wall: &FormworkWall,
        rungs: Rungs,
        materials: &Materials,
    ) -> Result<Self, Missing> {
        sheet.heading("Models", "Modelle");
        let columns = wall.columns;
        let frame = dibt::frame_resistance(sheet, wall.l, rungs, columns, materials.f_ctk);
        let mut models = Self {
            chosen: wall.model,
            frame,
            rung_shear: None,
            struts: None,
            beam: None,
        };
        if columns.gap().below(rungs.height / 2.0).holds() {
            let at_shear = frame * (2.0 * columns.gap() / rungs.height);
            models.rung_shear = Some(sheet.step(H_RUNG, STATICS, at_shear));
        }
        if let Some(layout) = wall.struts
            && let Some(strut) = struts::as_entered(sheet, wall, rungs, layout, materials)
        {
            if let Some(count) = layout.count
                && let Some(strut) = struts::continuous(sheet, wall, rungs, strut, count)
            {
                models.struts = Some(ContinuousStruts { count, strut });
            }
            models.beam = beam(sheet, wall, materials, strut);
        }
        require_inputs(wall)?;
        Ok(models)
    }

    pub fn check(&self, sheet: &mut Sheet, load: FormworkLoad) {
        let struts = self
            .struts
            .map(|all| dibt::strut_resistance(sheet, all.count, all.strut, load.n));
        // Against the other models, the frame is as strong as its rungs are in bending and in shear.
        let frame = match self.rung_shear {
            Some(at_shear) if self.chosen == Model::Best => at_shear,
            _ => self.frame,
        };
        let resistances = Resistances {
            frame,
            struts,
            beam: self.beam.map(|beam| beam.counted),
        };
        sheet.grid(|| resistances.side_by_side(load.h));
        let h_rd = sheet.step(H_RD, MODELS_CLAUSE, resistances.by(self.chosen));
        let holds = sheet.check(HORIZONTAL, MODELS_CLAUSE, load.h, h_rd);

        let beam = self.beam.map(|beam| beam.other_reading);
        let by_other_reading = Resistances {
            beam,
            ..resistances
        }
        .by(self.chosen);
        match (holds, load.h.at_most(by_other_reading).holds()) {
            (true, false) => sheet.say(rests_on_printed_equation(by_other_reading)),
            (false, true) => sheet.say(fails_by_equilibrium(by_other_reading)),
            _ => {}
        }
        if let Some(limit) = self.rung_shear
            && self.chosen == Model::Frame
        {
            sheet.check(RUNG_SHEAR, STATICS, load.h, limit);
        }
    }
}

fn require_inputs(wall: &FormworkWall) -> Result<(), Missing> {
    match wall.model {
        Model::Frame | Model::Best => {}
        Model::Struts => {
            let layout = wall.struts.ok_or(Missing(STRUT_DEPTH))?;
            layout.count.ok_or(Missing(STRUT_COUNT))?;
        }
        Model::Beam => {
            wall.struts.ok_or(Missing(STRUT_DEPTH))?;
            wall.bars.in_rung.ok_or(Missing(RUNG_BARS))?;
            wall.bars.in_column.ok_or(Missing(COLUMN_BARS))?;
        }
    }
    Ok(())
}

/// None without bars in rungs and columns.
fn beam(
    sheet: &mut Sheet,
    wall: &FormworkWall,
    materials: &Materials,
    strut: Strut,
) -> Option<Beam> {
    let ties = Ties {
        a_sh: materials.rung_steel?,
        a_sv: materials.column_steel?,
        f_yd: materials.f_yd,
    };
    let (h, b) = (wall.h, wall.columns.length);
    let strut = struts::within_column(sheet, wall, strut);
    let (counted, other) = match wall.equation_6 {
        Equation6::Lesser => (min(h / b, b / h), h / b),
        Equation6::Printed => (h / b, min(h / b, b / h)),
    };
    Some(Beam {
        counted: dibt::beam_resistance(sheet, ties, counted, strut),
        other_reading: Sheet::silently(|sheet| dibt::beam_resistance(sheet, ties, other, strut)),
    })
}

impl Resistances {
    fn by(self, model: Model) -> Term {
        match model {
            Model::Frame => self.frame,
            Model::Struts => self.struts.unwrap_or(num(0.0)),
            Model::Beam => self.beam.unwrap_or(num(0.0)),
            Model::Best => {
                let mut best = self.frame;
                for other in [self.struts, self.beam].into_iter().flatten() {
                    best = max(best, other);
                }
                best
            }
        }
    }

    fn side_by_side(self, h_ed: Term) -> Grid {
        Grid {
            title: phrase!("The models side by side", "Die Modelle im Vergleich"),
            columns: vec![
                text("Model", "Modell").into(),
                Text::same("H_Rd").into(),
                Text::same("η").into(),
            ],
            rows: vec![
                row(Model::Frame, Some(self.frame), h_ed),
                row(Model::Struts, self.struts, h_ed),
                row(Model::Beam, self.beam, h_ed),
            ],
        }
    }
}

fn row(model: Model, resistance: Option<Term>, h_ed: Term) -> Vec<Arg> {
    let name = model.label().into();
    match resistance {
        Some(h_rd) => vec![
            name,
            h_rd.into(),
            Arg::Utilisation(Some(h_ed.value() / h_rd.value())),
        ],
        None => vec![
            name,
            text("not counted", "nicht angesetzt").into(),
            "".into(),
        ],
    }
}

fn rests_on_printed_equation(by_equilibrium: Term) -> Message {
    let text = phrase!(
        "Equation 6 is used as printed, with H/b. With b/H, as equilibrium suggests, the resistance would be {} and the wall would fail.",
        "Gleichung 6 ist wie gedruckt mit H/b angesetzt. Mit b/H, wie es das Gleichgewicht nahelegt, wäre der Widerstand {} und der Nachweis nicht erfüllt.",
        by_equilibrium.shown_in(KN)
    );
    Message::assumption("equation-6", text)
        .about(EQUATION_6)
        .cite(DIBT.equation("6"))
}

fn fails_by_equilibrium(as_printed: Term) -> Message {
    let text = phrase!(
        "Equation 6 is used with b/H, as equilibrium demands. As printed, with H/b, it would give {}.",
        "Gleichung 6 ist mit b/H angesetzt, wie es das Gleichgewicht verlangt. Wie gedruckt, mit H/b, ergäbe sie {}.",
        as_printed.shown_in(KN)
    );
    Message::note("equation-6", text)
        .about(EQUATION_6)
        .cite(DIBT.equation("6"))
}
