//! The forces at head, mid-height and foot, and what wind across the wall adds to them.

use super::ExactWall;
use crate::calc::prelude::*;
use crate::codes::sources::{DIN_1053, HANDBOOK, STATICS};

vars! {
    WIND_PRESSURE = "M_wD", "M_wD", KNM, "Moment from wind pressure", "Moment aus Winddruck";
    WIND_SUCTION = "M_wS", "M_wS", KNM, "Moment from wind suction", "Moment aus Windsog";
    MOMENT_HEAD = "M_head", "M_o,ges", KNM, "Moment at the head", "Moment am Kopf";
    MOMENT_MID = "M_mid", "M_m,ges", KNM, "Moment at mid-height", "Moment in der Mitte";
    MOMENT_FOOT = "M_foot", "M_u,ges", KNM, "Moment at the foot", "Moment am Fuß";
}

pub const FORCES_CLAUSE: Clause = HANDBOOK.clause("6.6.3");
const WIND: Topic = Topic::new("loads", "wind_pressure");

/// Service loads on the whole length, at one level.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub n: Term,
    /// Across the wall.
    pub m: Term,
    pub in_plane: Option<Term>,
}

impl Cut {
    pub fn central(n: Term) -> Self {
        Self {
            n,
            m: qty(0.0, KNM),
            in_plane: None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Cuts {
    pub head: Cut,
    pub mid: Cut,
    pub foot: Cut,
}

/// Where the moments across the wall come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moments {
    /// Their signs mean nothing.
    Given,
    SlabEnds,
    SlabRunsOn,
}

#[derive(Clone, Copy, Debug)]
pub struct Wind {
    pub pressure: Term,
    /// None if it is as great as the pressure.
    pub suction: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Loading {
    pub cuts: Cuts,
    pub moments: Moments,
    pub wind: Option<Wind>,
}

#[derive(Clone, Copy, Debug)]
struct WindMoments {
    pressure: Term,
    suction: Option<Term>,
}

impl WindMoments {
    fn greater(self) -> Term {
        match self.suction {
            Some(suction) => max(self.pressure, suction),
            None => self.pressure,
        }
    }
}

impl Loading {
    /// With the wind in the direction that is worse for each section.
    pub(super) fn totals(self, sheet: &mut Sheet, wall: &ExactWall) -> Cuts {
        let Cuts {
            mut head,
            mut mid,
            mut foot,
        } = self.cuts;
        match self.wind {
            Some(wind) => {
                let wind = wind_moments(sheet, wall, wind);
                let greater = wind.greater();
                if wall.is_free_standing() {
                    mid.m = mid.m.abs() + greater / 4.0;
                    foot.m = foot.m.abs() + greater;
                } else if let (Moments::SlabEnds, Some(suction)) = (self.moments, wind.suction) {
                    // Pressure turns the head the way that the slab does, and suction the foot.
                    head.m = max(head.m + wind.pressure, suction - head.m);
                    mid.m = mid.m.abs() + greater;
                    foot.m = max(foot.m + suction, wind.pressure - foot.m);
                } else {
                    head.m = head.m.abs() + greater;
                    mid.m = mid.m.abs() + greater;
                    foot.m = foot.m.abs() + greater;
                }
            }
            None => {
                let is_exposed =
                    wall.d.below(qty(240.0, MM)).holds() || wall.h.above(qty(3.0, M)).holds();
                if is_exposed && self.moments != Moments::SlabRunsOn {
                    sheet.say_once(wind_needed());
                }
                if self.moments == Moments::Given {
                    return self.cuts;
                }
            }
        }
        head.m = sheet.step(MOMENT_HEAD, FORCES_CLAUSE, head.m);
        mid.m = sheet.step(MOMENT_MID, FORCES_CLAUSE, mid.m);
        foot.m = sheet.step(MOMENT_FOOT, FORCES_CLAUSE, foot.m);
        Cuts { head, mid, foot }
    }
}

fn wind_moments(sheet: &mut Sheet, wall: &ExactWall, wind: Wind) -> WindMoments {
    WindMoments {
        pressure: wind_moment(sheet, WIND_PRESSURE, wall, wind.pressure),
        suction: wind
            .suction
            .map(|w| wind_moment(sheet, WIND_SUCTION, wall, w)),
    }
}

/// A held wall takes half of w·h²/8 in the span and half at its ends; a free-standing one is a cantilever.
fn wind_moment(sheet: &mut Sheet, var: &'static Var, wall: &ExactWall, w: Term) -> Term {
    let load = w * wall.b * wall.h.squared();
    if wall.is_free_standing() {
        sheet.step(var, STATICS, load / 2.0)
    } else {
        sheet.step(var, DIN_1053.clause("7.2.5"), load / 16.0)
    }
}

fn wind_needed() -> Message {
    let text = phrase!(
        "An outer wall this thin or high, or in a building over 20 m, must also carry wind across it.",
        "Eine so dünne oder hohe Außenwand, oder eine in einem Gebäude über 20 m, muss auch Wind quer zur Wand tragen."
    );
    let hint = phrase!(
        "Enter the wind, unless the moments hold it.",
        "Den Wind eingeben, falls die Momente ihn nicht enthalten."
    );
    Message::warning("wind-needed", text)
        .about(WIND)
        .hint(hint)
        .cite(DIN_1053.clause("7.3"))
}
