//! What a wall has at its foot: for its foundation, or for a wall that it stands on.

use super::Carried;
use crate::calc::prelude::*;
use crate::calc::sheet::Named;
use crate::codes::sources::STATICS;
use crate::model::actions::Cause;
use crate::model::stack::Stack;
use crate::model::stack::points::{self, Spread};

vars! {
    pub G_FOOT = "g_foot", "g_F,k", KN_M, "Permanent load on the foundation", "Ständige Last auf dem Fundament";
    pub Q_FOOT = "q_foot", "q_F,k", KN_M, "Variable load on the foundation, with snow", "Veränderliche Last auf dem Fundament, mit Schnee";
    S_FOOT = "s_foot", "s_F,k", KN_M, "The snow in it", "Davon Schnee";
    G_TOTAL = "G_foot", "G_F,k", KN, "Permanent load over the whole length", "Ständige Last auf der ganzen Länge";
    Q_TOTAL = "Q_foot", "Q_F,k", KN, "Variable load over the whole length", "Veränderliche Last auf der ganzen Länge";
    G_LEAST = "g_foot_min", "g_F,min", KN_M, "Permanent load that the whole foot is sure to have", "Ständige Last, die der ganze Fuß sicher erhält";
    G_TOTAL_LEAST = "G_foot_min", "G_F,min", KN, "That load over the whole length", "Diese Last auf der ganzen Länge";
    WIND_SHEAR = "H_wind_foot", "H_W,F", KN, "Wind force in the plane at the foot", "Windkraft in Wandebene am Fuß";
    WIND_MOMENT = "M_wind_foot", "M_W,F", KNM, "Wind moment in the plane at the foot", "Windmoment in Wandebene am Fuß";
    SEISMIC_SHEAR = "H_earthquake_foot", "H_E,F", KN, "Earthquake force in the plane at the foot", "Erdbebenkraft in Wandebene am Fuß";
    SEISMIC_MOMENT = "M_earthquake_foot", "M_E,F", KNM, "Earthquake moment in the plane at the foot", "Erdbebenmoment in Wandebene am Fuß";
    ECCENTRICITY = "e_foot", "e_F", M, "Eccentricity along the wall at the foot", "Ausmitte in Wandrichtung am Fuß";
    THICKNESS = "t_foot", "t_F", MM, "Thickness at the foot", "Dicke am Fuß";
    BEARING = "a_foot", "a_F", MM, "Depth of bearing for which the foot is proven", "Auflagertiefe, für die der Fuß nachgewiesen ist";
    LENGTH = "l_foot", "l_F", M, "Length at the foot", "Länge am Fuß";
    OFFSET = "offset_foot", "e_u", MM, "Offset at the foot", "Versatz am Fuß";
    FILL = "fill_foot", "h_e,F", M, "Height of the soil above the foot", "Höhe des Erdreichs über dem Fuß";
    PROPPED = "propped_foot", "k_S", ONE, "The least load needs props during the works", "Die kleinste Last braucht Stützen im Bauzustand";
    HEIGHT = "h_wall", "H_W", M, "Total height of the wall", "Gesamthöhe der Wand";
}

impl Stack {
    /// The line loads are those where the point loads meet. Neither is reduced or combined. `eccentricity` is that of
    /// the vertical loads, along the wall.
    pub fn foundation(&self, sheet: &mut Sheet, foot: Carried, eccentricity: f64) {
        sheet.heading("Loads on the foundation", "Lasten auf dem Fundament");
        let peak = self.spread_to_foot().peak();
        let variable = foot.imposed + foot.snow;
        let greatest = sheet.found(G_FOOT, STATICS, foot.permanent + peak.permanent);
        let least = self.least_at_foot(foot).min(self.least_during_works());
        give(sheet, G_LEAST, least, least < 0.999 * greatest.value());
        sheet.found(Q_FOOT, STATICS, variable + peak.imposed);
        if foot.snow > 0.0 {
            sheet.found(S_FOOT, STATICS, foot.snow);
        }
        if let Some(l) = self.length.map(Term::value) {
            let points = points::total(self, 0);
            sheet.found(G_TOTAL, STATICS, foot.permanent * l + points.permanent);
            sheet.found(Q_TOTAL, STATICS, variable * l + points.imposed);
            give(sheet, G_TOTAL_LEAST, least * l, false);
            give(sheet, ECCENTRICITY, eccentricity, false);
        }
        for (cause, shear, moment) in [
            (Cause::Wind, WIND_SHEAR, WIND_MOMENT),
            (Cause::Earthquake, SEISMIC_SHEAR, SEISMIC_MOMENT),
        ] {
            let thrust = self.thrust(0, cause);
            give(sheet, shear, thrust.shear, thrust.acts());
            give(sheet, moment, thrust.moment, thrust.acts());
        }
        self.give_shape(sheet);
    }

    fn spread_to_foot(&self) -> Spread {
        Spread::default().with(self, 0..self.storeys.len(), 0.0)
    }

    fn least_at_foot(&self, foot: Carried) -> f64 {
        let least = foot.least + self.spread_to_foot().everywhere();
        match self.is_longer_than_above() {
            true => least - self.least_from_above(),
            false => least,
        }
    }

    /// A wall below has to stand before the new storeys weigh on it. Infinite without such a time.
    fn least_during_works(&self) -> f64 {
        if !self.is_propped && self.storeys.iter().all(|storey| storey.is_new) {
            return 0.0;
        }
        let Some(bare) = self.during_works() else {
            return f64::INFINITY;
        };
        let members = bare.members().unwrap_or_default();
        members
            .first()
            .map_or(0.0, |(_, foot)| bare.least_at_foot(*foot))
    }

    fn give_shape(&self, sheet: &mut Sheet) {
        let Some(lowest) = self.storeys.first() else {
            return;
        };
        let at_head = lowest.floor.bearing_depth.unwrap_or(lowest.t).value();
        let at_foot = self.below(0).map_or(at_head, |below| lowest.foot_on(below));
        for (var, value) in [
            (BEARING, Some(at_head.min(at_foot))),
            (THICKNESS, Some(lowest.t.value())),
            (LENGTH, self.length.map(Term::value)),
            (OFFSET, lowest.offset.map(Term::value)),
            (FILL, Some(self.ground_level())),
            (HEIGHT, Some(self.total_height())),
            (PROPPED, self.needs_props().then_some(1.0)),
        ] {
            if let Some(value) = value {
                give(sheet, var, value, false);
            }
        }
    }
}

/// Another position can refer to it even where it would tell a reader nothing.
fn give(sheet: &mut Sheet, var: &'static Var, value: f64, is_printed: bool) {
    if is_printed {
        sheet.found(var, STATICS, value);
    } else {
        sheet.results.push(Named {
            var,
            location: Default::default(),
            value,
        });
    }
}
