//! The bars of a wall, and the class that they give it.

use crate::calc::bars::Bars;
use crate::calc::number::is_multiple;
use crate::calc::prelude::*;
use crate::codes::infill::InfillUnit;
use crate::codes::infill::layout::Layout;
use crate::codes::sources::{EN_1998, PUSCH, STATICS};
use crate::codes::topics;
use crate::model::infill::{BarSet, InfillDesign};

vars! {
    F_YD = "f_yd", "f_yd", N_MM2, "Design yield strength", "Bemessungswert der Streckgrenze";
    F_YWD = "f_ywd", "f_ywd", N_MM2, "Design yield strength of the horizontal bars", "Bemessungsstreckgrenze der horizontalen Stäbe";
    pub A_EDGE = "A_s_edge", "A_s,R", CM2, "Steel in an end channel", "Stahl in einem Endkanal";
    pub A_INNER = "A_s_inner", "A_s,i", CM2, "Steel in a reinforced inner channel", "Stahl in einem bewehrten inneren Kanal";
    A_S = "A_s", "A_s", CM2, "All vertical steel", "Gesamte vertikale Bewehrung";
    A_S_MIN = "A_s_min", "A_s,min", CM2, "Least vertical steel of a reinforced wall", "Vertikale Mindestbewehrung einer bewehrten Wand";
    pub A_LAYER = "A_sw_layer", "A_sw,1", CM2, "Steel in one horizontal layer", "Stahl in einer horizontalen Lage";
    A_SW = "A_sw", "A_sw", CM2, "All horizontal steel", "Gesamte horizontale Bewehrung";
    A_SW_MIN = "A_sw_min", "A_sw,min", CM2, "Least horizontal steel that counts", "Horizontale Mindestbewehrung";
    S_V = "s_v", "s_v", MM, "Spacing of the vertical bars", "Abstand der vertikalen Stäbe";
    S_H = "s_h", "s_h", MM, "Spacing of the horizontal bars", "Abstand der horizontalen Stäbe";
}

pub const LIMITS_CLAUSE: Clause = PUSCH.clause("3.1.2.4");
pub const MAX_SPACING: Term = qty(600.0, MM);

choices! {
    pub enum Class {
        Unreinforced = "unreinforced", "unreinforced", "unbewehrt";
        Confined = "confined", "confined", "eingefasst";
        Vertical = "vertical", "vertically reinforced", "vertikal bewehrt";
        BothWays = "both-ways", "reinforced both ways", "vertikal und horizontal bewehrt";
    }
}

impl Class {
    pub fn is_reinforced(self) -> bool {
        self >= Self::Vertical
    }
}

#[derive(Clone, Debug)]
pub struct Steel {
    pub class: Class,
    pub edge: Option<Bars>,
    pub vertical: Option<Bars>,
    pub horizontal: Option<Bars>,
    pub layout: Layout,
    pub f_yk: Term,
    /// Of the horizontal bars.
    pub f_ywk: Term,
    pub f_yd: Term,
    pub a_s: Term,
    pub counted_horizontal: Option<HorizontalSteel>,
}

/// Horizontal bars that count.
#[derive(Clone, Copy, Debug)]
pub struct HorizontalSteel {
    pub a_sw: Term,
    pub f_ywd: Term,
}

impl Steel {
    pub fn new(
        sheet: &mut Sheet,
        design: &InfillDesign,
        unit: &InfillUnit,
        l: Term,
        h: Term,
        gamma_s: Term,
    ) -> Self {
        let BarSet {
            edge,
            vertical,
            horizontal,
        } = design.bars;
        let f_yk = design.f_yk;
        let layout = Layout::new(l.value(), unit.channel_spacing.value(), edge, vertical);
        let (f_yd, a_s) = (F_YD.of(f_yk.value() / gamma_s.value()), A_S.of(0.0));
        let mut steel = Self {
            class: Class::Unreinforced,
            edge,
            vertical,
            horizontal,
            layout,
            f_yk,
            f_ywk: design.f_ywk.unwrap_or(f_yk),
            f_yd,
            a_s,
            counted_horizontal: None,
        };
        let mut reason = text("it has no vertical bars", "sie hat keine vertikalen Stäbe");
        if edge.or(vertical).is_some() {
            sheet.step(F_YD, PUSCH.clause("3.1.4"), f_yk / gamma_s);
            steel.a_s = steel.vertical_area(sheet);
            (steel.class, reason) = steel.classify(sheet, unit, l);
        }
        if let Some(bars) = horizontal {
            let a_sw = steel.horizontal_area(sheet, bars, unit, h);
            if let Some(a_sw) = a_sw {
                let f_ywd = design.f_ywk.map_or(f_yd, |f_ywk| {
                    sheet.step(F_YWD, PUSCH.clause("3.1.4"), f_ywk / gamma_s)
                });
                (steel.class, steel.counted_horizontal) =
                    (Class::BothWays, Some(HorizontalSteel { a_sw, f_ywd }));
                reason = text(
                    "both sets of bars have their least area, at a regular spacing of up to 600 mm",
                    "beide Stabscharen haben ihre Mindestfläche, im Regelabstand bis 600 mm",
                );
            }
        }
        let finding = phrase!(
            "The wall is classed as {}: {}.",
            "Die Wand gilt als {}: {}.",
            steel.class.label(),
            reason
        );
        sheet.remark(finding.clone());
        sheet.say(Message::note("wall-class", finding).cite(LIMITS_CLAUSE));
        steel
    }

    fn vertical_area(&self, sheet: &mut Sheet) -> Term {
        let edge = self.edge.map(|bars| group_area(sheet, A_EDGE, bars));
        let inner = self.vertical.map(|bars| group_area(sheet, A_INNER, bars));
        let sums = [(edge, true), (inner, false)]
            .map(|(area, at_ends)| Some(self.layout.filled(at_ends) as f64 * area?));
        let a_s = sheet.step(
            A_S,
            STATICS,
            sums.into_iter()
                .flatten()
                .reduce(|a, b| a + b)
                .unwrap_or(num(0.0)),
        );
        edge.inspect(|&area| sheet.aside(topics::EDGE_BARS, area));
        inner.inspect(|_| sheet.aside(topics::VERTICAL_BARS, a_s));
        a_s
    }

    fn classify(&self, sheet: &mut Sheet, unit: &InfillUnit, l: Term) -> (Class, Text) {
        let lesser = if self.edge.is_some() {
            Class::Confined
        } else {
            Class::Unreinforced
        };
        let Some(spacing) = self
            .vertical
            .and_then(|bars| bars.spacing)
            .map(|spacing| S_V.of(spacing))
        else {
            return (
                lesser,
                text(
                    "it has bars in the end channels only",
                    "sie hat nur in den Endkanälen Stäbe",
                ),
            );
        };
        require_grid(sheet, topics::VERTICAL_BARS, spacing, unit.channel_spacing);
        let a_s_min = sheet.step(
            A_S_MIN,
            EN_1998.clause("9.5.4"),
            qty(0.08, PERCENT) * unit.t * l,
        );
        let is_spread = self.layout.filled(false) > 0
            || self.edge.is_some() && self.layout.widest_gap(0.0) <= MAX_SPACING.value();
        let (id, reason, hint) = if !sheet.given(self.a_s.at_least(a_s_min)) {
            let reason = text(
                "its vertical steel is under 0.08 % of t·l",
                "die vertikale Bewehrung liegt unter 0,08 % von t·l",
            );
            (
                "min-vertical-steel",
                reason,
                phrase!("Provide A_s ≥ {}.", "A_s ≥ {} vorsehen.", a_s_min),
            )
        } else if !sheet.given(spacing.at_most(MAX_SPACING)) || !is_spread {
            let reason = text(
                "its vertical bars are over 600 mm apart",
                "die vertikalen Stäbe liegen über 600 mm auseinander",
            );
            (
                "vertical-spacing",
                reason,
                phrase!("Place the bars closer together.", "Die Stäbe enger legen."),
            )
        } else {
            let reason = text(
                "its vertical bars have their least area, at a regular spacing of up to 600 mm",
                "die vertikalen Stäbe haben ihre Mindestfläche, im Regelabstand bis 600 mm",
            );
            return (Class::Vertical, reason);
        };
        let text = phrase!(
            "The wall does not count as reinforced: {}.",
            "Die Wand gilt nicht als bewehrt: {}.",
            reason
        );
        sheet.say(
            Message::warning(id, text)
                .about(topics::VERTICAL_BARS)
                .hint(hint)
                .cite(LIMITS_CLAUSE),
        );
        (lesser, reason)
    }

    /// A_sw, if the bars count.
    fn horizontal_area(
        &self,
        sheet: &mut Sheet,
        bars: Bars,
        unit: &InfillUnit,
        h: Term,
    ) -> Option<Term> {
        let spacing = S_H.of(bars.spacing?);
        let layer = group_area(sheet, A_LAYER, bars);
        let a_sw = sheet.step(A_SW, STATICS, layer * (h / spacing));
        sheet.aside(topics::HORIZONTAL_BARS, a_sw);
        let (id, reason, hint) = if !unit.has_horizontal_channels {
            let hint = phrase!(
                "Choose the SBZ.i unit, or remove the bars.",
                "Den Ziegel SBZ.i wählen oder die Stäbe entfernen."
            );
            (
                "no-horizontal-channels",
                text(
                    "the unit has no horizontal channels",
                    "der Ziegel hat keine horizontalen Kanäle",
                ),
                hint,
            )
        } else if !self.class.is_reinforced() {
            let hint = phrase!(
                "Spread vertical bars along the wall.",
                "Vertikale Stäbe über die Wand verteilen."
            );
            (
                "horizontal-unused",
                text(
                    "the wall is not vertically reinforced",
                    "die Wand ist nicht vertikal bewehrt",
                ),
                hint,
            )
        } else {
            let a_sw_min = sheet.step(
                A_SW_MIN,
                EN_1998.clause("9.5.4 (4)"),
                qty(0.05, PERCENT) * unit.t * h,
            );
            if !sheet.given(a_sw.at_least(a_sw_min)) {
                let hint = phrase!("Provide A_sw ≥ {}.", "A_sw ≥ {} vorsehen.", a_sw_min);
                (
                    "min-horizontal-steel",
                    text(
                        "they are under 0.05 % of t·h",
                        "sie liegen unter 0,05 % von t·h",
                    ),
                    hint,
                )
            } else if !sheet.given(spacing.at_most(MAX_SPACING)) {
                let hint = phrase!(
                    "Place the layers closer together.",
                    "Die Lagen enger legen."
                );
                (
                    "horizontal-spacing",
                    text(
                        "they are over 600 mm apart",
                        "sie liegen über 600 mm auseinander",
                    ),
                    hint,
                )
            } else {
                require_grid(sheet, topics::HORIZONTAL_BARS, spacing, unit.course_height);
                return Some(a_sw);
            }
        };
        let text = phrase!(
            "The horizontal bars do not count: {}.",
            "Die horizontalen Stäbe zählen nicht: {}.",
            reason
        );
        sheet.say(
            Message::warning(id, text)
                .about(topics::HORIZONTAL_BARS)
                .hint(hint)
                .cite(LIMITS_CLAUSE),
        );
        None
    }
}

fn group_area(sheet: &mut Sheet, var: &'static Var, bars: Bars) -> Term {
    const PI: &Var = &Var {
        id: "pi",
        symbol: "π",
        unit: ONE,
        label: Text::EMPTY,
        is_input: false,
    };
    let diameter = qty(f64::from(bars.diameter), MM);
    sheet.step(
        var,
        STATICS,
        f64::from(bars.count) * PI.of(std::f64::consts::PI) * diameter.squared() / 4.0,
    )
}

/// Bars can only lie where there is a channel.
fn require_grid(sheet: &mut Sheet, bars: Topic, spacing: Term, grid: Term) {
    if !is_multiple(spacing.value(), grid.value()) {
        let text = phrase!(
            "A spacing of {} does not fit channels that are {} apart.",
            "Ein Abstand von {} passt nicht zu Kanälen im Abstand von {}.",
            spacing,
            grid
        );
        let hint = phrase!(
            "Use a multiple of {}.",
            "Ein Vielfaches von {} wählen.",
            grid
        );
        sheet.say(Message::fails("bar-grid", text).about(bars).hint(hint));
    }
}
