//! The horizontal resistance of a grid, by the three models.

use super::materials::Materials;
use super::struts::{self, STRUT_COUNT, STRUT_DEPTH};
use super::{COLUMN_BARS, FormworkLoad, FormworkWall, Model, RUNG_BARS};
use crate::calc::prelude::*;
use crate::codes::dibt::{self, MODELS_CLAUSE, Rungs, Strut, Ties};
use crate::codes::sources::{DIBT, STATICS};

vars! {
    H_RD = "H_Rd", "H_Rd", KN, "Horizontal resistance", "Horizontaler Widerstand";
    H_RUNG = "H_Rd_rung", "H_Rd,v", KN, "Force at which a rung's shear stress reaches f_ctd", "Kraft, bei der die Schubspannung eines Riegels f_ctd erreicht";
}

pub const HORIZONTAL: &CheckKind = &CheckKind::new("horizontal", "Horizontal", "Horizontallast");
const RUNG_SHEAR: &CheckKind = &CheckKind::new("rung-shear", "Rung shear", "Riegelschub");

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

/// The resistance by the two readings of equation 6.
#[derive(Clone, Copy, Debug)]
struct Beam {
    as_printed: Term,
    by_equilibrium: Term,
}

/// Under one load; none for a model that lacks its inputs.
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
        let frame = dibt::frame_resistance(
            sheet,
            wall.l,
            rungs,
            [columns.spacing, columns.length],
            materials.f_ctk,
        );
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
        if let Some(layout) = wall.struts {
            let strut = struts::strut(sheet, wall, rungs, layout, materials);
            models.struts = layout.count.map(|count| ContinuousStruts { count, strut });
            models.beam = beam(sheet, wall, materials, strut);
        }
        require_inputs(wall)?;
        Ok(models)
    }

    pub fn check(&self, sheet: &mut Sheet, load: FormworkLoad) {
        let struts = self
            .struts
            .map(|all| dibt::strut_resistance(sheet, all.count, all.strut, load.n));
        let resistances = Resistances {
            frame: self.frame,
            struts,
            beam: self.beam.map(|beam| beam.as_printed),
        };
        sheet.grid(|| resistances.side_by_side(load.h));
        let h_rd = sheet.step(H_RD, MODELS_CLAUSE, resistances.by(self.chosen));
        let holds = sheet.check(HORIZONTAL, MODELS_CLAUSE, load.h, h_rd);

        let beam = self.beam.map(|beam| beam.by_equilibrium);
        let by_equilibrium = Resistances {
            beam,
            ..resistances
        }
        .by(self.chosen);
        if holds && load.h.above(by_equilibrium).holds() {
            sheet.say(rests_on_printed_equation(by_equilibrium));
        }
        if let Some(limit) = self.rung_shear
            && h_rd.value() == self.frame.value()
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
    Some(Beam {
        as_printed: dibt::beam_resistance(sheet, ties, h / b, strut),
        by_equilibrium: Sheet::silently(|sheet| dibt::beam_resistance(sheet, ties, b / h, strut)),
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
        None => vec![name, text("no inputs", "keine Eingaben").into(), "".into()],
    }
}

fn rests_on_printed_equation(by_equilibrium: Term) -> Message {
    let text = phrase!(
        "Equation 6 is used as printed, with H/b. With b/H, as equilibrium suggests, the resistance would be {} and the wall would fail.",
        "Gleichung 6 ist wie gedruckt mit H/b angesetzt. Mit b/H, wie es das Gleichgewicht nahelegt, wäre der Widerstand {} und der Nachweis nicht erfüllt.",
        by_equilibrium.shown_in(KN)
    );
    let hint = phrase!("Prefer another model.", "Besser ein anderes Modell wählen.");
    Message::warning("equation-6", text)
        .about(Topic::new("options", "model"))
        .hint(hint)
        .cite(DIBT.equation("6"))
}
