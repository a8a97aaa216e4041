//! How purlins divide a gable: the masonry that they press, and the fields between.

use crate::calc::formula::Function;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::sources::{HANDBOOK, STATICS};

vars! {
    PITCH = "pitch", "α", DEGREE, "Pitch of the roof", "Dachneigung";
    TO_END = "a_end", "a_1", M, "From the purlin to the wall's end", "Von der Pfette zum Wandende";
    ROOF = "h_roof", "h_D", M, "Height of the gable at the purlin", "Giebelhöhe an der Pfette";
    SPREAD = "spread_foot", "c_u", M, "Spread to each side at the foot", "Ausbreitung je Seite am Fuß";
    FOOT = "b_foot", "b_u", M, "Loaded length at the foot", "Belastete Länge am Fuß";
    CLEAR = "b_clear", "b_w", M, "Clear width between the purlins", "Lichte Weite zwischen den Pfetten";
    BETWEEN = "b_between", "b′", M, "Mean width between the loaded parts", "Mittlere Breite zwischen den belasteten Bereichen";
    LOWER = "A_lower", "A_1", M2, "Area up to the purlins", "Fläche bis zu den Pfetten";
    UPPER = "A_upper", "A_2", M2, "Triangle from the purlins to the ridge", "Dreieck von den Pfetten zum First";
    SHOULDERS = "A_shoulders", "ΔA_2", M2, "Area between that triangle and the roof", "Fläche zwischen diesem Dreieck und dem Dach";
    WEDGE = "A_wedge", "A_K", M2, "Loaded part within the field", "Belasteter Bereich im Feld";
    OUTER = "A_outer", "A_3", M2, "Unloaded area beside the purlin", "Unbelastete Fläche neben der Pfette";
    AREA = "A", "A", M2, "Area", "Ausfachungsfläche";
    WIDTH = "b_m", "b_m", M, "Mean width", "Mittlere Breite";
    WINDWARD = "b_wind", "b_W", M, "Width whose wind it takes", "Breite, deren Wind es aufnimmt";
    WIND_MOMENT = "M_wind", "M_w", KNM, "Moment from that wind", "Moment aus diesem Wind";
    BOW = "f_central", "f_1", MM, "Added eccentricity under a central load", "Zusatzausmitte bei mittiger Last";
    HELD = "e_strip", "e_zul", MM, "Eccentricity that mid-height holds", "Aufnehmbare Ausmitte in halber Höhe";
    LEAST_LOAD = "F_min", "F_min", KN, "Least load of the purlin", "Mindestlast der Pfette";
    HEIGHT = "h_field", "h_F", M, "Height of the field", "Höhe des Feldes";
}

pub const CLAUSE: Clause = HANDBOOK.clause("6.5.2.2");
pub const HOLDING_CLAUSE: Clause = facts::PURLIN_LEAST_LOAD.clause();
pub const LOADED_CLAUSE: Clause = HANDBOOK.clause("6.5.2.4");

/// Symmetric, with its heights above its foot.
#[derive(Clone, Copy, Debug)]
pub struct Gable {
    pub width: Term,
    pub ridge: Term,
    /// At its ends.
    pub knee: Term,
}

/// A purlin on the gable, or one of a pair.
#[derive(Clone, Copy, Debug)]
pub struct Purlin {
    /// Of its bearing.
    pub level: Term,
    /// Along the wall.
    pub width: Term,
    /// Between the axes of a pair; none at the ridge.
    pub spacing: Option<Term>,
}

/// What a purlin's place gives.
#[derive(Clone, Copy, Debug)]
pub struct Placed {
    pub purlin: Purlin,
    pub to_end: Term,
    /// At its face that looks to the nearer end.
    pub roof: Term,
    /// Of its load at 60°, down to the foot.
    pub spread: Term,
}

/// As a table of areas sees it.
#[derive(Clone, Copy, Debug)]
pub struct GableField {
    pub area: Term,
    pub width: Term,
    pub height: Term,
}

fn tan_60() -> Term {
    qty(60.0, DEGREE).call(Function::Tan)
}

impl Gable {
    fn slope(self) -> Term {
        2.0 * (self.ridge - self.knee) / self.width
    }

    pub fn pitch(self, sheet: &mut Sheet) -> Term {
        sheet.step(PITCH, STATICS, self.slope().call(Function::Arctan))
    }

    /// `x` from the nearer end.
    pub fn height_at(self, x: Term) -> Term {
        self.knee + self.slope() * x
    }

    pub fn place(self, sheet: &mut Sheet, purlin: Purlin) -> Placed {
        let to_end = match purlin.spacing {
            Some(spacing) => (self.width - spacing - purlin.width) / 2.0,
            None => (self.width - purlin.width) / 2.0,
        };
        let to_end = sheet.step(TO_END, STATICS, to_end);
        Placed {
            purlin,
            to_end,
            roof: sheet.step(ROOF, STATICS, self.height_at(to_end)),
            spread: sheet.step(SPREAD, CLAUSE, purlin.level / tan_60()),
        }
    }

    /// Between a pair of purlins, up to the ridge. Where their loaded parts meet, it counts as if they only touched.
    pub fn middle_field(self, sheet: &mut Sheet, placed: Placed, spacing: Term) -> GableField {
        let Purlin { level, width, .. } = placed.purlin;
        let clear = sheet.step(CLEAR, STATICS, spacing - width);
        let between = sheet.step(BETWEEN, CLAUSE, clear - min(placed.spread, clear / 2.0));
        let lower = sheet.step(LOWER, CLAUSE, between * level);
        let upper = sheet.step(UPPER, CLAUSE, clear / 2.0 * (self.ridge - level));
        let over_purlin = self.height_at(placed.to_end + width) - level;
        let shoulders = sheet.step(SHOULDERS, STATICS, clear / 2.0 * over_purlin);
        let area = sheet.step(AREA, CLAUSE, lower + upper + shoulders);
        GableField {
            area,
            width: sheet.step(WIDTH, CLAUSE, area / self.ridge),
            height: self.ridge,
        }
    }

    /// As if no purlin divided it.
    pub fn whole(self) -> GableField {
        let area = self.width * (self.knee + self.ridge) / 2.0;
        GableField {
            area,
            width: area / self.ridge,
            height: self.ridge,
        }
    }

    /// The masonry under a purlin takes the wind on the fields beside it, as far as that does not go to foot and roof.
    pub fn wind_moment(self, sheet: &mut Sheet, placed: Placed, wind: Term) -> Term {
        let Purlin {
            level,
            width,
            spacing,
        } = placed.purlin;
        let outwards = min(placed.to_end, placed.roof) / 2.0;
        let inwards = spacing.map_or(outwards, |spacing| min(spacing - width, self.ridge) / 2.0);
        let windward = sheet.step(WINDWARD, HOLDING_CLAUSE, width + outwards + inwards);
        sheet.step(
            WIND_MOMENT,
            STATICS,
            wind * windward * level.squared() / 8.0,
        )
    }

    /// From a purlin to the end. A narrow or a low one counts as a rectangle around it with sides of 1:2.
    pub fn outer_field(self, sheet: &mut Sheet, placed: Placed) -> GableField {
        let Placed { to_end, roof, .. } = placed;
        let reach = min(placed.spread, to_end);
        let wedge = reach * (placed.purlin.level - reach * tan_60() / 2.0);
        let wedge = sheet.step(WEDGE, CLAUSE, wedge);
        let own = sheet.step(OUTER, CLAUSE, to_end * (self.knee + roof) / 2.0 - wedge);
        let width = sheet.step(WIDTH, STATICS, max(own / roof, roof / 2.0));
        let height = sheet.step(HEIGHT, STATICS, max(roof, width / 2.0));
        GableField {
            area: sheet.step(AREA, STATICS, width * height),
            width,
            height,
        }
    }
}

impl Placed {
    /// The spread ends with the wall, and half-way to the other purlin.
    pub fn length_at_foot(self, sheet: &mut Sheet) -> Term {
        let Purlin { width, spacing, .. } = self.purlin;
        let inwards = spacing.map_or(self.to_end, |spacing| (spacing - width) / 2.0);
        let length = width + min(self.spread, self.to_end) + min(self.spread, inwards);
        sheet.step(FOOT, LOADED_CLAUSE, length)
    }
}

/// The masonry under a purlin, at mid-height.
#[derive(Clone, Copy, Debug)]
pub struct LoadedStrip {
    pub d: Term,
    /// From the foot to the purlin.
    pub h: Term,
    /// Of the purlin's load.
    pub e: Term,
    pub weight: Term,
}

impl LoadedStrip {
    /// Mid-height holds what buckling leaves of N·d/3, and the foot adds N·d/6. The purlin's own moment takes F·e/2 of that.
    pub fn least_load(self, sheet: &mut Sheet, wind_moment: Term) -> Term {
        let d = self.d;
        let bow = sheet.step(BOW, HOLDING_CLAUSE, self.h.squared() / (1800.0 * d));
        let held = min(d / 3.0, (0.45 * d - bow) / (1.0 + 6.0 * bow / d));
        let lever = sheet.step(HELD, HOLDING_CLAUSE, held) + d / 6.0;
        let load = (wind_moment - self.weight * lever) / (lever - self.e / 2.0);
        sheet.step(LEAST_LOAD, HOLDING_CLAUSE, load)
    }
}
