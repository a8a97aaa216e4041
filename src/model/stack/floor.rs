//! A slab on a wall, and what it puts on it.

use super::STOREYS;
use crate::calc::prelude::*;
use crate::codes::imposed::{self, Category, Partitions};
use crate::codes::sources::STATICS;
use crate::model::actions::Gravity;

vars! {
    WIDTH = "b_slab", "b_D", M, "Width of slab that the wall carries", "Lasteinzugsbreite der Decke";
    PERMANENT = "g_slab", "g_D", KN_M, "Permanent load from the slab", "Ständige Last aus der Decke";
    IMPOSED = "q_slab", "q_D", KN_M, "Imposed load from the slab", "Nutzlast aus der Decke";
    EVEN_PERMANENT = "g_even", "g", KN_M2, "Permanent area load that gives the reaction", "Ständige Flächenlast, die die Auflagerkraft ergibt";
    EVEN_IMPOSED = "q_even", "q", KN_M2, "Variable area load that gives the reaction", "Veränderliche Flächenlast, die die Auflagerkraft ergibt";
}

const IMPOSED_LOAD: Topic = Topic::new(STOREYS, "q");
/// What a wall along a one-way slab takes of it.
const STRIP: Term = qty(1.0, M);

choices! {
    pub enum FloorKind {
        Solid = "solid", "solid", "massiv" ["concrete", "Beton"];
        Timber = "timber", "timber", "Holz";
    }
}

choices! {
    pub enum Spanning {
        Across = "across", "onto the wall", "auf die Wand";
        Along = "along", "along the wall", "längs der Wand";
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Imposed {
    Stated(Term),
    ByUse(Category, Partitions),
}

#[derive(Clone, Copy, Debug)]
pub struct Floor {
    pub kind: FloorKind,
    pub thickness: Term,
    pub modulus: Term,
    pub span: Term,
    /// None where the slab ends on the wall.
    pub other_span: Option<Term>,
    pub spanning: Spanning,
    /// The width of slab that a metre of facade carries; none to find it from the spans.
    pub tributary: Option<Term>,
    /// None for the whole thickness.
    pub bearing_depth: Option<Term>,
    pub has_centring_strip: bool,
    /// Per area.
    pub permanent: Option<Term>,
    pub imposed: Option<Imposed>,
    pub snow: Option<Term>,
    /// Per metre of facade, besides the area loads.
    pub line: Gravity<Option<Term>>,
}

/// What a slab puts on a metre of facade.
#[derive(Clone, Copy, Debug)]
pub struct Reaction {
    /// None without area loads.
    pub width: Option<Term>,
    pub load: Gravity<Term>,
    /// The part of the permanent load that is sure to arrive.
    pub least: f64,
    /// The part of the imposed load that comes from the area load.
    pub of_area: f64,
    pub snow: Option<Term>,
}

impl Floor {
    pub fn is_solid(&self) -> bool {
        self.kind == FloorKind::Solid
    }

    /// Whether it holds the wall against turning.
    pub fn restrains(&self) -> bool {
        self.is_solid() && !self.has_centring_strip
    }

    pub fn longer_span(&self) -> Term {
        match self.other_span {
            Some(other) if other.value() > self.span.value() => other,
            _ => self.span,
        }
    }

    /// Per area.
    pub fn imposed_load(&self, sheet: &mut Sheet) -> Option<Term> {
        Some(match self.imposed? {
            Imposed::Stated(load) => load,
            Imposed::ByUse(category, partitions) => {
                imposed::q_k(sheet, category, partitions, IMPOSED_LOAD)
            }
        })
    }

    /// Half the span at an end, and the middle reaction of a beam over two spans.
    fn beam_width(&self) -> Term {
        let span = self.span;
        match self.other_span {
            None => span / 2.0,
            Some(other) => {
                (span + other) / 2.0 + (span.pow(3.0) + other.pow(3.0)) / (8.0 * span * other)
            }
        }
    }

    fn width(&self) -> Term {
        match (self.tributary, self.spanning) {
            (Some(stated), _) => stated,
            (None, Spanning::Along) => STRIP,
            (None, Spanning::Across) => self.beam_width(),
        }
    }

    /// The share of the area load that is sure to reach the wall.
    fn sure_share(&self) -> f64 {
        match (self.tributary, self.spanning, self.other_span) {
            (None, Spanning::Along, _) => 0.0,
            // Joists may end on the wall, and then give it half of each span.
            (None, Spanning::Across, Some(other)) if !self.is_solid() => {
                (self.span + other).value() / 2.0 / self.beam_width().value()
            }
            (None, Spanning::Across, Some(other)) => {
                let (one, other) = (self.span.value(), other.value());
                let (long, short) = (one.max(other), one.min(other));
                // Nothing need hold down the far end of a short span, which then is a cantilever.
                let lifted = (long + short).powi(2) / (2.0 * long);
                (lifted / self.beam_width().value()).min(1.0)
            }
            _ => 1.0,
        }
    }

    /// A solid slab presses on the wall with what lies over its bearing, whichever way it spans.
    pub fn over_bearing(&self, t: Term) -> f64 {
        match self.permanent {
            Some(load) if self.is_solid() => (load * self.bearing_depth.unwrap_or(t)).value(),
            _ => 0.0,
        }
    }

    /// None where the imposed load is not chosen by its use.
    pub fn category(&self) -> Option<Category> {
        match self.imposed? {
            Imposed::ByUse(category, _) => Some(category),
            Imposed::Stated(_) => None,
        }
    }

    pub fn reaction(&self, sheet: &mut Sheet) -> Reaction {
        let imposed = self.imposed_load(sheet);
        let has_area_load = self.permanent.or(imposed).or(self.snow).is_some();
        let width = has_area_load.then(|| sheet.step(WIDTH, STATICS, self.width()));
        let on_width = |load: Option<Term>| Some(load? * width?);
        let of_area = Gravity {
            permanent: on_width(self.permanent),
            imposed: on_width(imposed),
        };
        let size = |load: Option<Term>| load.map_or(0.0, Term::value);
        let permanent = total([of_area.permanent, self.line.permanent]);
        let imposed = total([of_area.imposed, self.line.imposed]);
        Reaction {
            width,
            load: Gravity {
                permanent: sheet.step(PERMANENT, STATICS, permanent),
                imposed: sheet.step(IMPOSED, STATICS, imposed),
            },
            least: self.sure_share() * size(of_area.permanent) + size(self.line.permanent),
            of_area: size(of_area.imposed),
            snow: on_width(self.snow),
        }
    }

    /// The area loads under which a beam over its spans has its reaction. They give the moments at the nodes.
    pub fn even_load(&self) -> Gravity<Term> {
        Sheet::silently(|sheet| {
            let (reaction, width) = (self.reaction(sheet), self.beam_width().value());
            let variable = reaction.load.imposed.value() + reaction.snow.map_or(0.0, Term::value);
            Gravity {
                permanent: EVEN_PERMANENT.of(reaction.load.permanent.value() / width),
                imposed: EVEN_IMPOSED.of(variable / width),
            }
        })
    }
}

/// The sum of the line loads that there are.
pub(super) fn total(loads: impl IntoIterator<Item = Option<Term>>) -> Term {
    let acting = loads.into_iter().flatten();
    acting
        .filter(|load| load.value() != 0.0)
        .reduce(|sum, load| sum + load)
        .unwrap_or(qty(0.0, KN_M))
}
