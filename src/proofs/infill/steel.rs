//! The bars of a wall, and the class that they give it.

use crate::calc::bars::Bars;
use crate::calc::number::is_multiple;
use crate::calc::prelude::*;
use crate::codes::en1996::section::Section;
use crate::codes::en1998::masonry::Construction;
use crate::codes::infill::InfillUnit;
use crate::codes::infill::detailing::{
    self, CONFINING_DISTANCE, LEAST_MEMBER, LIMITS_CLAUSE, MAX_SPACING,
};
use crate::codes::infill::layout::Layout;
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::fe::Span;
use crate::model::infill::{BarSet, InfillDesign};

vars! {
    pub A_EDGE = "A_s_edge", "A_s,R", CM2, "Steel in an end channel", "Stahl in einem Endkanal";
    pub A_INNER = "A_s_inner", "A_s,i", CM2, "Steel in a reinforced inner channel", "Stahl in einem bewehrten inneren Kanal";
    pub A_S = "A_s", "A_s", CM2, "All vertical steel", "Gesamte vertikale Bewehrung";
    pub A_LAYER = "A_sw_layer", "A_sw,1", CM2, "Steel in one horizontal layer", "Stahl in einer horizontalen Lage";
    A_SW = "A_sw", "A_sw", CM2, "All horizontal steel", "Gesamte horizontale Bewehrung";
    S_V = "s_v", "s_v", MM, "Spacing of the vertical bars", "Abstand der vertikalen Stäbe";
    S_H = "s_h", "s_h", MM, "Spacing of the horizontal bars", "Abstand der horizontalen Stäbe";
    S_MEMBERS = "s_members", "s_E", M, "Distance between confining members", "Abstand der Einfassungen";
    PI = "pi", "π", ONE, "", "";
}

pub const INTERMEDIATE_BARS: Topic = Topic::new("reinforcement", "intermediate");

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

    pub fn construction(self) -> Construction {
        match self {
            Self::Unreinforced => Construction::Unreinforced,
            Self::Confined => Construction::Confined,
            Self::Vertical | Self::BothWays => Construction::Reinforced,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Steel {
    pub class: Class,
    pub bars: BarSet,
    /// The vertical bars that count.
    pub layout: Layout,
    /// With the intermediate bars.
    pub as_built: Layout,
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

/// Why bars do not count as they were meant to.
struct Shortfall {
    id: &'static str,
    reason: Text,
    remedy: Phrase,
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
        Self::around(sheet, design, unit, l, h, gamma_s, &[])
    }

    /// In a wall with openings over these stretches.
    pub fn around(
        sheet: &mut Sheet,
        design: &InfillDesign,
        unit: &InfillUnit,
        l: Term,
        h: Term,
        gamma_s: Term,
        openings: &[Span],
    ) -> Self {
        let (bars, f_yk) = (design.bars, design.f_yk);
        let spacing = unit.channel_spacing.value();
        let counted = |length: f64| Layout::new(length, spacing, bars.edge, bars.vertical);
        let built = |length: f64| bars.layout(length, spacing);
        let mut steel = Self {
            class: Class::Unreinforced,
            bars,
            as_built: Layout::in_bays(l.value(), unit, openings, built),
            layout: Layout::in_bays(l.value(), unit, openings, counted),
            f_yk,
            f_ywk: design.f_ywk.unwrap_or(f_yk),
            f_yd: Sheet::silently(|sheet| detailing::f_yd(sheet, f_yk, gamma_s)),
            a_s: A_S.of(0.0),
            counted_horizontal: None,
        };
        let mut reason = NO_BARS;
        if steel.has_vertical_bars() {
            detailing::f_yd(sheet, f_yk, gamma_s);
            steel.a_s = steel.vertical_area(sheet);
            reason = steel.classify(sheet, unit, l);
        }
        match steel.horizontal_area(sheet, unit, h) {
            Ok(Some(a_sw)) => {
                let f_ywd = match design.f_ywk {
                    Some(f_ywk) => detailing::f_ywd(sheet, f_ywk, gamma_s),
                    None => steel.f_yd,
                };
                steel.counted_horizontal = Some(HorizontalSteel { a_sw, f_ywd });
                (steel.class, reason) = (Class::BothWays, BARS_BOTH_WAYS);
            }
            Ok(None) => {}
            Err(shortfall) => sheet.say(horizontal_bars_ignored(shortfall)),
        }
        let finding = wall_class(steel.class, reason);
        sheet.remark(finding.text.clone());
        sheet.say(finding);
        steel
    }

    /// With the bars that count in the wall's class.
    pub fn section(&self, l: Term, t: Term, f_d: Term) -> Section {
        Section {
            l,
            t,
            f_d,
            f_yd: self.f_yd.value(),
            layers: match self.class {
                Class::Unreinforced => Vec::new(),
                _ => self.layout.layers(),
            },
            f_yd_compression: match self.class.is_reinforced() {
                true => self.f_yd.value(),
                false => 0.0,
            },
        }
    }

    pub fn has_vertical_bars(&self) -> bool {
        self.bars.edge.or(self.bars.vertical).is_some()
    }

    /// The intermediate bars, if the wall is long enough to hold any.
    pub fn built_intermediate(&self) -> Option<Bars> {
        let mut channels = self.as_built.channels.iter();
        channels.find(|channel| channel.is_intermediate)?.bars
    }

    fn vertical_area(&self, sheet: &mut Sheet) -> Term {
        let mut in_ends = None;
        if let Some(bars) = self.bars.edge {
            let area = group_area(sheet, A_EDGE, bars);
            sheet.aside(topics::EDGE_BARS, area);
            in_ends = Some(self.layout.filled(true) as f64 * area);
        }
        let Some(bars) = self.bars.vertical else {
            return sheet.step(A_S, STATICS, in_ends.unwrap_or(num(0.0)));
        };
        let inner = self.layout.filled(false) as f64 * group_area(sheet, A_INNER, bars);
        let a_s = sheet.step(A_S, STATICS, in_ends.map_or(inner, |ends| ends + inner));
        sheet.aside(topics::VERTICAL_BARS, a_s);
        a_s
    }

    /// Sets the class that the vertical bars give, and tells why.
    fn classify(&mut self, sheet: &mut Sheet, unit: &InfillUnit, l: Term) -> Text {
        let mut reason = EDGE_BARS_ONLY;
        if let Some(spacing) = self.bars.vertical.and_then(|bars| bars.spacing) {
            let Err(shortfall) = self.require_spread(sheet, S_V.of(spacing), unit, l) else {
                self.class = Class::Vertical;
                return VERTICAL_BARS_SPREAD;
            };
            reason = shortfall.reason;
            sheet.say(not_reinforced(shortfall));
        }
        if self.bars.edge.is_none() {
            return reason;
        }
        let distance = S_MEMBERS.of(self.as_built.widest_gap(LEAST_MEMBER.value()));
        if !sheet.given(distance.at_most(CONFINING_DISTANCE)) {
            sheet.say(not_confined(distance));
            return MEMBERS_FAR_APART;
        }
        self.class = Class::Confined;
        reason
    }

    fn require_spread(
        &self,
        sheet: &mut Sheet,
        spacing: Term,
        unit: &InfillUnit,
        l: Term,
    ) -> Result<(), Shortfall> {
        require_grid(sheet, topics::VERTICAL_BARS, spacing, unit.channel_spacing);
        let a_s_min = detailing::a_s_min(sheet, unit.t, l);
        if !sheet.given(self.a_s.at_least(a_s_min)) {
            return Err(little_vertical_steel(a_s_min));
        }
        let ends_are_close =
            self.bars.edge.is_some() && self.layout.widest_gap(0.0) <= MAX_SPACING.value();
        let is_spread = self.layout.filled(false) > 0 || ends_are_close;
        if !sheet.given(spacing.at_most(MAX_SPACING)) || !is_spread {
            return Err(vertical_bars_far_apart());
        }
        Ok(())
    }

    /// A_sw; none if there are no such bars.
    fn horizontal_area(
        &self,
        sheet: &mut Sheet,
        unit: &InfillUnit,
        h: Term,
    ) -> Result<Option<Term>, Shortfall> {
        let Some(bars) = self.bars.horizontal else {
            return Ok(None);
        };
        let spacing = S_H.of(bars.spacing.unwrap_or(h.value()));
        if self.class.is_reinforced() {
            sheet.remark(text(
                "The vertical bars count.",
                "Die vertikalen Stäbe zählen als Bewehrung.",
            ));
        }
        let layer = group_area(sheet, A_LAYER, bars);
        let a_sw = sheet.step(A_SW, STATICS, layer * (h / spacing));
        sheet.aside(topics::HORIZONTAL_BARS, a_sw);
        if !unit.has_horizontal_channels {
            return Err(no_horizontal_channels());
        }
        if !self.class.is_reinforced() {
            return Err(no_vertical_reinforcement());
        }
        let a_sw_min = detailing::a_sw_min(sheet, unit.t, h);
        if !sheet.given(a_sw.at_least(a_sw_min)) {
            return Err(little_horizontal_steel(a_sw_min));
        }
        if !sheet.given(spacing.at_most(MAX_SPACING)) {
            return Err(layers_far_apart());
        }
        require_grid(sheet, topics::HORIZONTAL_BARS, spacing, unit.course_height);
        Ok(Some(a_sw))
    }
}

fn group_area(sheet: &mut Sheet, var: &'static Var, bars: Bars) -> Term {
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
        sheet.say(off_grid(spacing, grid).about(bars));
    }
}

const NO_BARS: Text = text("it has no vertical bars", "sie hat keine vertikalen Stäbe");
const EDGE_BARS_ONLY: Text = text(
    "it has bars in its confining members only",
    "sie hat nur in den Einfassungen Stäbe",
);
const MEMBERS_FAR_APART: Text = text(
    "its confining members are over 4 m apart",
    "die Einfassungen liegen über 4 m auseinander",
);
const VERTICAL_BARS_SPREAD: Text = text(
    "its vertical bars have their least area, at a regular spacing of up to 600 mm",
    "die vertikalen Stäbe haben ihre Mindestfläche, im Regelabstand bis 600 mm",
);
const BARS_BOTH_WAYS: Text = text(
    "both sets of bars have their least area, at a regular spacing of up to 600 mm",
    "beide Stabscharen haben ihre Mindestfläche, im Regelabstand bis 600 mm",
);

fn wall_class(class: Class, reason: Text) -> Message {
    let text = phrase!(
        "The wall is classed as {}: {}.",
        "Die Wand gilt als {}: {}.",
        class.label(),
        reason
    );
    Message::note("wall-class", text).cite(LIMITS_CLAUSE)
}

fn not_confined(distance: Term) -> Message {
    let text = phrase!(
        "The bars do not count: confining members are {} apart, and the limit is {}.",
        "Die Stäbe zählen nicht: Die Einfassungen liegen {} auseinander; zulässig sind {}.",
        distance,
        CONFINING_DISTANCE
    );
    let hint = phrase!(
        "Enter intermediate bars, such as 4Ø10.",
        "Zwischenstäbe eingeben, etwa 4Ø10."
    );
    Message::warning("intermediate-bars", text)
        .about(INTERMEDIATE_BARS)
        .hint(hint)
        .cite(LIMITS_CLAUSE)
}

fn not_reinforced(shortfall: Shortfall) -> Message {
    let text = phrase!(
        "The wall does not count as reinforced: {}.",
        "Die Wand gilt nicht als bewehrt: {}.",
        shortfall.reason
    );
    shortfall.warning(text).about(topics::VERTICAL_BARS)
}

fn horizontal_bars_ignored(shortfall: Shortfall) -> Message {
    let text = phrase!(
        "The horizontal bars do not count: {}.",
        "Die horizontalen Stäbe zählen nicht: {}.",
        shortfall.reason
    );
    shortfall.warning(text).about(topics::HORIZONTAL_BARS)
}

impl Shortfall {
    fn warning(self, text: Phrase) -> Message {
        Message::warning(self.id, text)
            .hint(self.remedy)
            .cite(LIMITS_CLAUSE)
    }
}

fn little_vertical_steel(a_s_min: Term) -> Shortfall {
    Shortfall {
        id: "min-vertical-steel",
        reason: text(
            "its vertical steel is under 0.08 % of t·l",
            "die vertikale Bewehrung liegt unter 0,08 % von t·l",
        ),
        remedy: phrase!("Provide A_s ≥ {}.", "A_s ≥ {} vorsehen.", a_s_min),
    }
}

fn vertical_bars_far_apart() -> Shortfall {
    Shortfall {
        id: "vertical-spacing",
        reason: text(
            "its vertical bars are over 600 mm apart",
            "die vertikalen Stäbe liegen über 600 mm auseinander",
        ),
        remedy: phrase!("Place the bars closer together.", "Die Stäbe enger legen."),
    }
}

fn no_horizontal_channels() -> Shortfall {
    Shortfall {
        id: "no-horizontal-channels",
        reason: text(
            "the unit has no horizontal channels",
            "der Ziegel hat keine horizontalen Kanäle",
        ),
        remedy: phrase!(
            "Choose the SBZ.i unit, or remove the bars.",
            "Den Ziegel SBZ.i wählen oder die Stäbe entfernen."
        ),
    }
}

fn no_vertical_reinforcement() -> Shortfall {
    Shortfall {
        id: "horizontal-unused",
        reason: text(
            "the wall is not vertically reinforced",
            "die Wand ist nicht vertikal bewehrt",
        ),
        remedy: phrase!(
            "Spread vertical bars along the wall.",
            "Vertikale Stäbe über die Wand verteilen."
        ),
    }
}

fn little_horizontal_steel(a_sw_min: Term) -> Shortfall {
    Shortfall {
        id: "min-horizontal-steel",
        reason: text(
            "they are under 0.05 % of t·h",
            "sie liegen unter 0,05 % von t·h",
        ),
        remedy: phrase!("Provide A_sw ≥ {}.", "A_sw ≥ {} vorsehen.", a_sw_min),
    }
}

fn layers_far_apart() -> Shortfall {
    Shortfall {
        id: "horizontal-spacing",
        reason: text(
            "they are over 600 mm apart",
            "sie liegen über 600 mm auseinander",
        ),
        remedy: phrase!(
            "Place the layers closer together.",
            "Die Lagen enger legen."
        ),
    }
}

fn off_grid(spacing: Term, grid: Term) -> Message {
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
    Message::fails("bar-grid", text).hint(hint)
}
