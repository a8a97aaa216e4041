//! The statics of an offset, of brackets and of a horizontal line load: their moments, their shear, and the sections
//! at which these are greatest.

use super::added::{Added, Push};
use crate::calc::prelude::*;
use crate::codes::sources::STATICS;
use crate::proofs::din1053::outline::Outline;
use crate::proofs::din1053::simplified::{AT_FOOT, AT_HEAD, AT_MID};

vars! {
    FROM_OFFSET = "M_offset", "M_V", KNM, "Moment from the offset", "Moment aus dem Versatz";
    BRACKET_FORCE = "F_bracket", "F_K", KN, "Load on the brackets", "Last auf den Konsolen";
    FROM_BRACKET = "M_bracket", "M_K", KNM, "Its moment about the wall's axis", "Ihr Moment um die Wandachse";
    PUSH = "H_line", "H", KN, "Horizontal load", "Horizontallast";
}

const AT_LOAD: &CheckKind = &CheckKind::new("compression-load", "At the load", "An der Last");

const ABOVE_BRACKET: &Place = &Place {
    id: "above",
    title: text("Above the brackets", "Über den Konsolen"),
    short: text("above", "darüber"),
};
const BELOW_BRACKET: &Place = &Place {
    id: "below",
    title: text("Below the brackets", "Unter den Konsolen"),
    short: text("below", "darunter"),
};
pub const AT_PUSH: &Place = &Place {
    id: "push",
    title: text("At the horizontal load", "An der Horizontallast"),
    short: text("horizontal", "horizontal"),
};

/// What is added to a load case, on the whole length.
#[derive(Clone, Copy)]
pub struct Imposed {
    pub h: Term,
    pub is_cantilever: bool,
    at_head: Option<Term>,
    pub bracket: Option<Couple>,
    push: Option<Push>,
}

#[derive(Clone, Copy)]
pub struct Couple {
    pub force: Term,
    moment: Term,
    level: Term,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spot {
    Head,
    Span,
    Foot,
}

/// A section at which the wall is checked.
#[derive(Clone, Copy)]
pub struct Station {
    pub place: &'static Place,
    pub kind: &'static CheckKind,
    pub spot: Spot,
    /// Above the foot.
    pub y: Term,
    /// Whether the brackets' load stands on it.
    pub is_below_bracket: bool,
}

impl Imposed {
    pub fn new(sheet: &mut Sheet, wall: &Outline, added: Added, n_head: Term) -> Self {
        let (b, d) = (wall.b, wall.d);
        let mut imposed = Self {
            h: wall.h,
            is_cantilever: wall.sides.is_none(),
            at_head: None,
            bracket: None,
            push: None,
        };
        if let Some(offset) = added.offset {
            let above = offset.load.map_or(n_head, |load| min(load * b, n_head));
            imposed.at_head = Some(sheet.step(FROM_OFFSET, STATICS, above * offset.distance));
        }
        if let Some(bracket) = added.bracket {
            let force = sheet.step(BRACKET_FORCE, STATICS, bracket.load * b);
            imposed.bracket = Some(Couple {
                force,
                moment: sheet.step(FROM_BRACKET, STATICS, force * (bracket.lever + d / 2.0)),
                level: bracket.level,
            });
        }
        if let Some(push) = added.push {
            let load = sheet.step(PUSH, STATICS, push.load * b);
            imposed.push = Some(Push { load, ..push });
        }
        imposed
    }

    fn station(&self, place: &'static Place, kind: &'static CheckKind, y: Term) -> Station {
        Station {
            place,
            kind,
            spot: Spot::Span,
            y,
            is_below_bracket: self.bracket.is_some_and(|it| y.below(it.level).holds()),
        }
    }

    /// Head, mid-height and foot.
    pub fn usual_stations(&self) -> [Station; 3] {
        [
            Station {
                spot: Spot::Head,
                ..self.station(HEAD, AT_HEAD, self.h)
            },
            self.station(MID, AT_MID, self.h / 2.0),
            Station {
                spot: Spot::Foot,
                ..self.station(FOOT, AT_FOOT, qty(0.0, M))
            },
        ]
    }

    pub fn stations(&self) -> Vec<Station> {
        let mut stations = self.usual_stations().to_vec();
        if let Some(bracket) = self.bracket {
            if !self.is_cantilever && bracket.level.below(self.h).holds() {
                stations.push(self.station(ABOVE_BRACKET, AT_LOAD, bracket.level));
            }
            stations.push(Station {
                is_below_bracket: true,
                ..self.station(BELOW_BRACKET, AT_LOAD, bracket.level)
            });
        }
        if let Some(push) = self.push
            && (self.is_cantilever || push.level.below(self.h).holds())
        {
            stations.push(self.station(AT_PUSH, AT_LOAD, push.level));
        }
        stations
    }

    /// Of a cantilever, or of a beam that is pinned at head and foot. None where there is none.
    pub fn moment(&self, station: Station) -> Option<Term> {
        let (h, y) = (self.h, station.y);
        let bracket = self.bracket.map(|bracket| bracket.moment);
        if self.is_cantilever {
            let push = self.push.filter(|push| y.below(push.level).holds());
            return sum([
                self.at_head,
                bracket.filter(|_| station.is_below_bracket),
                push.map(|push| push.load * (push.level - y)),
            ]);
        }
        match station.spot {
            Spot::Head => return self.at_head,
            Spot::Foot => return None,
            Spot::Span => {}
        }
        let to_its_end = if station.is_below_bracket { y } else { h - y };
        sum([
            self.at_head.map(|moment| moment * (y / h)),
            bracket.map(|moment| moment * (to_its_end / h)),
            self.push.map(|push| {
                if y.at_most(push.level).holds() {
                    push.load * y * ((h - push.level) / h)
                } else {
                    push.load * push.level * ((h - y) / h)
                }
            }),
        ])
    }

    /// `wind` is the force on the whole wall.
    pub fn shear(&self, end: Spot, wind: Option<Term>) -> Option<Term> {
        let h = self.h;
        if self.is_cantilever {
            return sum([wind, self.push.map(|push| push.load)]);
        }
        let couples = sum([self.at_head, self.bracket.map(|bracket| bracket.moment)]);
        let push = self.push.map(|push| match end {
            Spot::Head => push.load * (push.level / h),
            Spot::Span => push.load * (max(push.level, h - push.level) / h),
            Spot::Foot => push.load * ((h - push.level) / h),
        });
        sum([wind.map(|w| w / 2.0), couples.map(|m| m / h), push])
    }
}

pub fn sum(terms: impl IntoIterator<Item = Option<Term>>) -> Option<Term> {
    terms.into_iter().flatten().reduce(|a, b| a + b)
}
