//! The concrete core: its type, and the guideline's limits on it.

use super::fields::*;
use crate::calc::prelude::*;
use crate::codes::dibt::Rungs;
use crate::codes::en1990::Situation;
use crate::codes::sources::{DIBT, STATICS};
use crate::methods::fields::wall::HEIGHT;

vars! {
    SLENDERNESS = "slenderness", "λ", RATIO, "Slenderness of the columns", "Schlankheit der Stützen";
}

const GENERAL_CLAUSE: Clause = DIBT.clause("B1.1");

#[derive(Clone, Copy, Debug)]
pub struct Core {
    pub l: Term,
    pub h: Term,
    pub column_length: Term,
    pub column_thickness: Term,
    pub column_spacing: Term,
    /// The rungs, if they make it a grid.
    pub grid: Option<Rungs>,
    /// The narrowest space that the concrete must fill.
    pub least_width: Term,
}

impl Core {
    pub fn read(inputs: &Inputs, sheet: &mut Sheet) -> Result<Self, Missing> {
        let (column_length, column_thickness, column_spacing) = (
            inputs.term(&COLUMN_LENGTH)?,
            inputs.term(&COLUMN_THICKNESS)?,
            inputs.term(&COLUMN_SPACING)?,
        );
        let (l, h) = (inputs.term(&LENGTH)?, inputs.term(&HEIGHT)?);
        let rungs = inputs
            .maybe_term(&RUNG_SPACING)
            .map(|spacing| {
                Ok(Rungs {
                    width: inputs.term(&RUNG_WIDTH)?,
                    height: inputs.term(&RUNG_HEIGHT)?,
                    spacing,
                })
            })
            .transpose()?;
        let mut core = Self {
            l,
            h,
            column_length,
            column_thickness,
            column_spacing,
            grid: None,
            least_width: min(column_length, column_thickness),
        };
        core.require_fit(sheet, rungs);

        sheet.heading("Type of the core", "Typ des Kernbetons");
        let is_continuous = sheet.given(column_length.at_least(column_spacing));
        let few_spacers = inputs
            .maybe_term(&SPACERS)
            .is_none_or(|share| sheet.given(share.at_most(qty(1.0, PERCENT))));
        let is_regular = inputs.flag(&UNBROKEN) && (!is_continuous || few_spacers);
        let shortfall = rungs
            .filter(|_| is_regular && !is_continuous)
            .map(|rungs| rungs_fall_short(inputs, sheet, rungs))
            .transpose()?;
        let (name, reason) = match shortfall {
            _ if !is_regular => (
                text("other", "sonstiger Typ"),
                text(
                    "its columns are broken, or spacers take over 1 %",
                    "die Stützen sind unterbrochen, oder Abstandhalter nehmen über 1 % ein",
                ),
            ),
            _ if is_continuous => (
                text("continuous", "scheibenartiger Typ"),
                text(
                    "spacers take 1 % of it at most",
                    "Abstandhalter nehmen höchstens 1 % ein",
                ),
            ),
            None => (
                text("column", "Säulentyp"),
                text("it has no rungs", "es gibt keine Riegel"),
            ),
            Some(Some(reason)) => (text("column", "Säulentyp"), reason),
            Some(None) => {
                core.grid = rungs;
                (
                    text("grid", "Gittertyp"),
                    text(
                        "its rungs are large and close enough",
                        "die Riegel sind groß und dicht genug",
                    ),
                )
            }
        };
        let finding = phrase!(
            "The type of the core is “{}”: {}.",
            "Der Kernbeton gilt als {}: {}.",
            name,
            reason
        );
        sheet.remark(finding.clone());
        sheet.say(match core.grid {
            Some(_) => Message::note("core-type", finding).cite(GRID_CLAUSE),
            None => Message::out_of_scope("core-type", finding).about(&RUNG_SPACING).cite(GRID_CLAUSE).hint(text(
                "The models for horizontal load hold for a grid only. Design this core to EN 1992-1-1.",
                "Die Modelle für Horizontallast gelten nur für den Gittertyp. Diesen Kern nach EN 1992-1-1 bemessen.",
            )),
        });
        if let Some(rungs) = core.grid {
            core.least_width = min(core.least_width, min(rungs.width, rungs.height));
        }
        if !(is_continuous && is_regular) {
            core.limits(inputs, sheet)?;
        }
        Ok(core)
    }

    fn require_fit(&self, sheet: &mut Sheet, rungs: Option<Rungs>) {
        let mut fits = |field: &Field, size: Term, room: Term| {
            if size.above(room).holds() {
                let text = phrase!(
                    "{} of {} does not fit into {}.",
                    "{} von {} passt nicht in {}.",
                    field.label(),
                    size,
                    room
                );
                sheet.say(
                    Message::invalid("core-geometry", text)
                        .about(field)
                        .hint(phrase!(
                            "Check the unit's dimensions.",
                            "Die Maße des Steins prüfen."
                        )),
                );
            }
        };
        fits(&COLUMN_LENGTH, self.column_length, self.column_spacing);
        fits(&COLUMN_SPACING, self.column_spacing, self.l);
        if let Some(rungs) = rungs {
            fits(&RUNG_HEIGHT, rungs.height, rungs.spacing);
            fits(&RUNG_WIDTH, rungs.width, self.column_thickness);
        }
    }

    fn limits(&self, inputs: &Inputs, sheet: &mut Sheet) -> Result<(), Missing> {
        sheet.heading("Limits", "Grenzwerte");
        let least_side = Rule::requirement(
            "column-size",
            "Side of a column",
            "Stützenabmessung",
            GRID_CLAUSE,
        )
        .hint(
            "This unit cannot be used for a loadbearing wall.",
            "Dieser Stein ist für tragende Wände ausgeschlossen.",
        );
        sheet.require(
            &least_side.about(&COLUMN_LENGTH),
            self.column_length.at_least(qty(120.0, MM)),
        );
        sheet.require(
            &least_side.about(&COLUMN_THICKNESS),
            self.column_thickness.at_least(qty(120.0, MM)),
        );
        let slenderness = sheet.step(
            SLENDERNESS,
            STATICS,
            inputs.term(&BUCKLING_FACTOR)? * self.h * num(12.0).sqrt() / self.column_thickness,
        );
        let rule = Rule::requirement("slenderness", "Slenderness", "Schlankheit", GENERAL_CLAUSE)
            .about(&HEIGHT);
        sheet.require(
            &rule.hint("Choose a thicker core.", "Einen dickeren Kern wählen."),
            slenderness.at_most(85.0),
        );
        if let Some(bars) = inputs.bars(&RUNG_BARS) {
            let rule = Rule::requirement(
                "rung-bars",
                "Number of bars in a rung",
                "Zahl der Stäbe im Riegel",
                GRID_CLAUSE,
            )
            .about(&RUNG_BARS);
            sheet.require(
                &rule.hint("Use two thicker bars.", "Zwei dickere Stäbe wählen."),
                num(bars.count.into()).at_most(2.0),
            );
        }
        if inputs.choice::<Situation>(&SITUATION)? == Situation::Seismic {
            let text = phrase!(
                "The guideline does not cover earthquakes.",
                "Die Richtlinie regelt keine Erdbeben."
            );
            let hint = phrase!(
                "For clay infill units, use infill-shear-wall.",
                "Für Verfüllziegel infill-shear-wall verwenden."
            );
            sheet.say(
                Message::out_of_scope("earthquake", text)
                    .about(&SITUATION)
                    .hint(hint)
                    .cite(GENERAL_CLAUSE),
            );
        }
        let assumed = phrase!(
            "Assumed: mainly static loads, and floors that hold head and foot as diaphragms. The units do not count as cover.",
            "Angenommen: vorwiegend ruhende Lasten und Decken, die Kopf und Fuß als Scheiben halten. Die Steine zählen nicht zur Betondeckung."
        );
        sheet.say(Message::note("formwork-assumptions", assumed).cite(DIBT.clause("B1")));
        Ok(())
    }
}

/// Why the rungs do not make a grid, if they do not.
fn rungs_fall_short(
    inputs: &Inputs,
    sheet: &mut Sheet,
    rungs: Rungs,
) -> Result<Option<Text>, Missing> {
    let conditions = [
        (
            (rungs.width * rungs.height).at_least(qty(100.0, CM2)),
            text(
                "its rungs have under 100 cm²",
                "die Riegel haben unter 100 cm²",
            ),
        ),
        (
            min(rungs.width, rungs.height)
                .at_least(3.0 * inputs.term(&AGGREGATE)?)
                .in_unit(MM),
            text(
                "its rungs are thinner than three grains",
                "die Riegel sind dünner als das dreifache Größtkorn",
            ),
        ),
        (
            rungs.spacing.at_most(qty(250.0, MM)),
            text(
                "it has under four rungs per metre",
                "es gibt weniger als vier Riegel je Meter",
            ),
        ),
    ];
    Ok(conditions
        .into_iter()
        .find(|(condition, _)| !sheet.given(*condition))
        .map(|(_, reason)| reason))
}
