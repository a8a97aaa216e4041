//! Basement walls: the limits on their normal force, and the earth pressure on them.

use super::exact::Strength;
use crate::calc::prelude::*;
use crate::codes::sources::{HANDBOOK, STATICS};
use crate::codes::table::{Table, interpolated};

vars! {
    pub LEAST_TOP = "N_0_min", "N_0,min", KN_M, "Least top load", "Mindestauflast";
    LEAST_THINNER = "N_0_min_thinner", "N_0,min,1", KN_M, "Least top load of the next thinner wall", "Mindestauflast der nächstdünneren Wand";
    LEAST_THICKER = "N_0_min_thicker", "N_0,min,2", KN_M, "Least top load of the next thicker wall", "Mindestauflast der nächstdickeren Wand";
    GREATEST_TOP = "N_0_max", "N_0,max", KN_M, "Greatest top load", "Größte Auflast";
    LEAST_MID = "N_1_min", "N_1,min", KN_M, "Least normal force at half the fill height", "Kleinste Normalkraft in halber Anschütthöhe";
    GREATEST_MID = "N_1_max", "N_1,max", KN_M, "Greatest normal force at half the fill height", "Größte Normalkraft in halber Anschütthöhe";
    LOADED = "h_load", "h_L", M, "Loaded height of the wall", "Belastete Wandhöhe";
    E_TOP = "e_o", "e_o", KN_M2, "Earth pressure at the top", "Erddruck oben";
    E_BOTTOM = "e_u", "e_u", KN_M2, "Earth pressure at the foot", "Erddruck am Wandfuß";
    RESULTANT = "E_a", "E_a", KN_M, "Resultant of the earth pressure", "Erddruckkraft";
    OVERTURNING = "M_E", "M_E", KNM_M, "Its moment about the foot", "Ihr Moment um den Wandfuß";
    Q_HEAD = "Q_o", "Q_o", KN_M, "Shear at the head", "Querkraft am Wandkopf";
    Q_FOOT = "Q_u", "Q_u", KN_M, "Shear at the foot", "Querkraft am Wandfuß";
    X_0 = "x_0", "x_0", M, "Height above the foot at which the shear is zero", "Höhe des Querkraftnullpunkts über dem Fuß";
    M_FIELD = "M_F", "M_F", KNM_M, "Greatest moment in the span", "Größtes Feldmoment";
}

pub const TOP_CLAUSE: Clause = HANDBOOK.equation("27");
pub const MID_CLAUSE: Clause = HANDBOOK.equation("28");
pub const PRESSURE_CLAUSE: Clause = HANDBOOK.clause("6.7");

/// Interpolates a table over fill height and thickness, whichever of them its rows are; none outside it.
pub fn least_top_load(sheet: &mut Sheet, table: &Table, h_e: Term, d: Term) -> Option<Term> {
    let content = table.content();
    let by_rows = content.rows.axes[0].key == "fill_height";
    let (heights, thicknesses) = if by_rows {
        (&content.rows, &content.columns)
    } else {
        (&content.columns, &content.rows)
    };
    let around = |side: &crate::codes::table::Side, value: Term| {
        side.around(&side.matching(&[]), 0, value.value())
    };
    let (at_heights, at_thicknesses) = (around(heights, h_e)?, around(thicknesses, d)?);
    let mut for_thickness = |thickness: usize, var| {
        let [lower, upper] = at_heights.map(|height| {
            table.read(
                sheet,
                if by_rows {
                    [height, thickness]
                } else {
                    [thickness, height]
                },
            )
        });
        Some(sheet.step(
            var,
            table.clause,
            interpolated(
                h_e,
                at_heights.map(|height| heights.term(height, 0)),
                [lower?, upper?],
            ),
        ))
    };
    if at_thicknesses[0] == at_thicknesses[1] {
        return for_thickness(at_thicknesses[0], LEAST_TOP);
    }
    let loads = [
        for_thickness(at_thicknesses[0], LEAST_THINNER)?,
        for_thickness(at_thicknesses[1], LEAST_THICKER)?,
    ];
    Some(sheet.step(
        LEAST_TOP,
        table.clause,
        interpolated(
            d,
            at_thicknesses.map(|thickness| thicknesses.term(thickness, 0)),
            loads,
        ),
    ))
}

pub fn greatest_top_load(sheet: &mut Sheet, d: Term, sigma_0: Term) -> Term {
    sheet.step(GREATEST_TOP, TOP_CLAUSE, 0.45 * d * sigma_0)
}

pub fn least_at_mid_fill(sheet: &mut Sheet, soil: Term, [h, h_e]: [Term; 2], d: Term) -> Term {
    sheet.step(LEAST_MID, MID_CLAUSE, soil * h * h_e.squared() / (20.0 * d))
}

pub fn greatest_at_mid_fill(sheet: &mut Sheet, d: Term, strength: Strength) -> Term {
    sheet.step(
        GREATEST_MID,
        MID_CLAUSE,
        d * strength.beta_r / (3.0 * strength.gamma),
    )
}

/// A trapezium of earth pressure on a wall that spans `h`.
#[derive(Clone, Copy, Debug)]
pub struct EarthPressure {
    h: Term,
    loaded: Term,
    top: Term,
    bottom: Term,
    resultant: Term,
    moment: Term,
}

impl EarthPressure {
    pub fn new(sheet: &mut Sheet, [k_a, soil, surcharge]: [Term; 3], [h, h_e]: [Term; 2]) -> Self {
        let loaded = sheet.step(LOADED, PRESSURE_CLAUSE, min(h_e, h));
        let top = sheet.step(
            E_TOP,
            PRESSURE_CLAUSE,
            k_a * (surcharge + soil * (h_e - loaded)),
        );
        let bottom = sheet.step(E_BOTTOM, PRESSURE_CLAUSE, k_a * (surcharge + soil * h_e));
        let resultant = sheet.step(RESULTANT, STATICS, (top + bottom) / 2.0 * loaded);
        let moment = sheet.step(
            OVERTURNING,
            STATICS,
            (2.0 * top + bottom) / 6.0 * loaded.squared(),
        );
        Self {
            h,
            loaded,
            top,
            bottom,
            resultant,
            moment,
        }
    }

    /// At head and foot. `restraint` are the moments there that work against the span's.
    pub fn shears(&self, sheet: &mut Sheet, restraint: Option<[Term; 2]>) -> [Term; 2] {
        let head = sheet.step(
            Q_HEAD,
            STATICS,
            restraint.map_or(self.moment, |[head, foot]| self.moment + head - foot) / self.h,
        );
        [head, sheet.step(Q_FOOT, STATICS, self.resultant - head)]
    }

    /// The greatest moment in the span, and its height above the foot.
    pub fn span_moment(&self, sheet: &mut Sheet, q_foot: Term, m_foot: Term) -> [Term; 2] {
        let slope = (self.bottom - self.top) / self.loaded;
        let root = (self.bottom.value().powi(2) - 2.0 * slope.value() * q_foot.value())
            .max(0.0)
            .sqrt();
        let x = sheet.found(
            X_0,
            STATICS,
            ((self.bottom.value() - root) / slope.value()).clamp(0.0, self.loaded.value()),
        );
        [
            sheet.step(
                M_FIELD,
                STATICS,
                q_foot * x - self.bottom * x.squared() / 2.0 + slope * (x.pow(3.0) / 6.0) - m_foot,
            ),
            x,
        ]
    }
}
