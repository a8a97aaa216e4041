//! The concentrated loads on a pier that need a proof of their bearing.

use super::{House, PierId};
use crate::calc::prelude::*;
use crate::model::actions::Gravity;
use crate::model::bearing::Bearing;
use crate::model::plan::level::{Bridge, BridgeKind};
use crate::model::plan::shapes::{Interval, TOLERANCE};
use crate::model::plan::takedown::{Concentrated, Source};
use crate::model::stack::Beam;

vars! {
    LENGTH = "l_1", "l_1", MM, "Length of the bearing", "Auflagerlänge";
    WIDTH = "b_1", "b_1", MM, "Width of the bearing", "Auflagerbreite";
    EDGE_DISTANCE = "a_1", "a_1", M, "Distance from the end of the pier", "Abstand vom Pfeilerende";
    ECCENTRICITY = "e", "e", MM, "Eccentricity of the bearing", "Ausmitte des Auflagers";
    HEIGHT = "h_c", "h_c", M, "Height of the bearing", "Höhe des Auflagers";
    SPACING = "spacing", "s", M, "Spacing to the next bearing", "Abstand zum nächsten Auflager";
    PERMANENT = "F_G", "F_Gk", KN, "Permanent load on the bearing", "Ständige Last auf dem Auflager";
    IMPOSED = "F_Q", "F_Qk", KN, "Variable load on the bearing", "Veränderliche Last auf dem Auflager";
    PERMANENT_BESIDE = "g_beside", "g_k", KN_M, "Other permanent load at the head", "Übrige ständige Last am Kopf";
    IMPOSED_BESIDE = "q_beside", "q_k", KN_M, "Other variable load at the head", "Übrige veränderliche Last am Kopf";
}

/// The lintel of a wider opening counts as a beam.
const WIDEST_PLAIN_OPENING: f64 = 2500.0;
/// Of such a lintel, unless it is given.
pub const USUAL_BEARING: f64 = 250.0;
/// A pier concentrates its load if it has this much more per metre than the pier below.
const CONCENTRATION: f64 = 1.1;
const SAME_HEIGHT: f64 = 1.1;
/// Of a load that spreads at 60°, along the wall per depth.
pub const SPREAD: f64 = 0.577;

/// Where a load presses on the head of a pier.
struct Contact {
    along: Interval,
    width: f64,
    /// None if it is flush with one face.
    eccentricity: Option<f64>,
    load: Gravity<f64>,
    /// Of a point load; none for a pier, whose load holds all that is above it.
    at: Option<f64>,
}

impl House {
    pub(super) fn bearings(&self, id: PierId) -> Vec<Beam> {
        let loads = self.loads_on(id);
        let contacts: Vec<Contact> = loads
            .concentrated
            .iter()
            .filter_map(|load| self.contact(id, load, None))
            .collect();
        contacts
            .iter()
            .map(|contact| self.beam(id, contact, &contacts))
            .collect()
    }

    /// The lintels that have no bearing of their own, on a usual one no wider than `width`.
    pub fn plain_lintels(&self, id: PierId, width: f64) -> impl Iterator<Item = Beam> {
        let is_plain = move |load: &&Concentrated| match load.source {
            Source::Bridge(bridge) => self
                .bearing_of(id, &self.level(id.storey).bridges[bridge])
                .is_none(),
            Source::Column(_) | Source::Pier(_) => false,
        };
        let plain = self.loads_on(id).concentrated.iter().filter(is_plain);

        let seat = USUAL_BEARING.min(self.pier(id).axis.length() / 2.0);
        plain.filter_map(move |load| {
            let mut contact = self.contact(id, load, Some(seat))?;
            contact.width = contact.width.min(width);
            Some(self.beam(id, &contact, std::slice::from_ref(&contact)))
        })
    }

    /// Where beams, columns and lintels with a bearing of their own press on a pier.
    pub(super) fn places_of_bearings(&self, id: PierId) -> impl Iterator<Item = f64> {
        let has_bearing = move |load: &&Concentrated| match load.source {
            Source::Bridge(bridge) => self
                .bearing_of(id, &self.level(id.storey).bridges[bridge])
                .is_some(),
            Source::Column(_) => true,
            Source::Pier(_) => false,
        };
        let loads = self.loads_on(id).concentrated.iter();
        loads.filter(has_bearing).map(|load| load.along.middle())
    }

    /// A plain lintel counts only if it is given a `seat`.
    fn contact(&self, id: PierId, load: &Concentrated, seat: Option<f64>) -> Option<Contact> {
        let (pier, t) = (self.pier(id).axis.along, self.run(id).build.thickness);
        let centred = |length: f64, width: f64| Contact {
            along: fitted(pier, load.along.middle(), length),
            width: width.min(t),
            eccentricity: Some(0.0),
            load: load.load.greatest(),
            at: (!matches!(load.source, Source::Pier(_))).then(|| load.along.middle()),
        };
        match load.source {
            Source::Column(column) => {
                let (column, axis) = (&self.plan().columns[column], self.run(id).axis);
                let offset = (column.at[axis.direction.other()] - axis.across).abs();
                Some(Contact {
                    eccentricity: Some(offset),
                    ..centred(column.width, column.width)
                })
            }
            Source::Bridge(bridge) => {
                let bridge = &self.level(id.storey).bridges[bridge];
                let (bearing, width) = self.bearing_of(id, bridge).or(seat.map(|seat| (seat, t)))?;
                let axis = self.run(id).axis;
                if bridge.axis.direction == axis.direction {
                    let offset = (bridge.axis.across - axis.across).abs();
                    return Some(Contact {
                        eccentricity: Some(offset),
                        ..centred(bearing, width)
                    });
                }
                let runs_on = bridge.axis.along.widened(-t).contains(axis.across);
                let depth = if runs_on { t } else { bearing };
                Some(Contact {
                    eccentricity: None,
                    ..centred(width, depth)
                })
            }
            Source::Pier(upper) => {
                let upper = PierId {
                    storey: id.storey + 1,
                    pier: upper,
                };
                let height = |id: PierId| self.plan().storeys[id.storey].clear_height;
                // The upper pier's own proof covers a wall below that is the same and hardly higher.
                if self.run(upper).build.wall_type == self.run(id).build.wall_type
                    && height(id) <= SAME_HEIGHT * height(upper)
                {
                    return None;
                }
                let line = self.loads_on(id).line_loads().greatest;
                let is_concentrated = load.load.total() / load.along.length()
                    > CONCENTRATION * (line.permanent + line.imposed);
                // A sliver of a pier that just reaches over an edge carries next to nothing there.
                let is_sliver =
                    load.along.length() < USUAL_BEARING.min(self.pier(upper).axis.length());
                (is_concentrated && !is_sliver).then(|| Contact {
                    eccentricity: Some(
                        self.offset(upper, id).min((t - self.seat(upper, id)) / 2.0),
                    ),
                    ..centred(load.along.length(), self.seat(upper, id))
                })
            }
        }
    }

    /// The length with which it rests on a wall, and its width; none for a plain lintel.
    fn bearing_of(&self, id: PierId, bridge: &Bridge) -> Option<(f64, f64)> {
        match &bridge.kind {
            BridgeKind::Beam(beam) => {
                let beam = &self.plan().beams[*beam];
                Some((beam.bearing, beam.width))
            }
            BridgeKind::Lintel { run, opening } => {
                let is_wide = opening.along.length() > WIDEST_PLAIN_OPENING + TOLERANCE;
                let usual = USUAL_BEARING.min(self.pier(id).axis.length() / 2.0);
                let bearing = opening.bearing.or(is_wide.then_some(usual))?;
                Some((bearing, self.level(id.storey).runs[*run].build.thickness))
            }
        }
    }

    /// A bearing takes what other contacts put on the same place. The rest of the pier's load lies beside it.
    fn beam(&self, id: PierId, contact: &Contact, all: &[Contact]) -> Beam {
        let (pier, loads, own) = (self.pier(id).axis.along, self.loads_on(id), contact.along);
        let mut load = Gravity::default();
        for other in all {
            load = load.plus(
                own.overlap(other.along).max(0.0) / other.along.length(),
                other.load,
            );
        }
        let beside = loads
            .line_loads()
            .greatest
            .plus(-1.0 / loads.evened_length(), load);
        let surplus = contact
            .at
            .map(|at| self.surplus_from_above(id, at, 0.0))
            .unwrap_or_default();
        let spacing = |gap: fn(Interval, Interval) -> f64| {
            let gaps = all.iter().map(|other| gap(own, other.along));
            let least = gaps.filter(|gap| *gap >= 0.0).reduce(f64::min)?;
            Some(SPACING.of(least + own.length()))
        };
        Beam {
            load: Gravity {
                permanent: PERMANENT.of(load.permanent),
                imposed: IMPOSED.of(load.imposed),
            },
            bearing: Bearing {
                length: LENGTH.of(own.length()),
                width: WIDTH.of(contact.width),
                edge_distance: EDGE_DISTANCE.of(own.from - pier.from),
                eccentricity: contact.eccentricity.map(|e| ECCENTRICITY.of(e)),
                height: Some(HEIGHT.of(self.plan().storeys[id.storey].clear_height)),
                near_spacing: spacing(|own, other| own.from - other.to),
                far_spacing: spacing(|own, other| other.from - own.to),
            },
            beside: Gravity {
                permanent: PERMANENT_BESIDE.of(beside.permanent.max(0.0) + surplus.permanent),
                imposed: IMPOSED_BESIDE.of(beside.imposed.max(0.0) + surplus.imposed),
            },
        }
    }
}

/// A stretch of this length, as near to a place as the pier allows.
fn fitted(pier: Interval, middle: f64, length: f64) -> Interval {
    let half = length.min(pier.length()) / 2.0;
    pier.within(Interval::around(
        pier.widened(-half).nearest_to(middle),
        half,
    ))
}
