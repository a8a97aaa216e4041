//! The whole wall under a load that stands off its centre, along it. On a short pier this is worse than the spread.

use super::{Bearing, Below, M_HEAD, M_MID, N_WALL, PointLoad};
use crate::calc::prelude::*;
use crate::codes::din1053::section::{self, Section};
use crate::codes::din1053::simplified::CHECK_CLAUSE;
use crate::codes::sources::STATICS;
use crate::proofs::din1053::exact::ExactWall;
use crate::proofs::din1053::exact::forces::Cut;

vars! {
    ALONG = "e_along", "e_l", M, "Distance of the load from the wall's centre", "Abstand der Last von der Wandmitte";
    MOMENT = "M_plane", "M_S", KNM, "Moment in the plane at mid-height", "Moment in Wandebene, Mitte";
}

const AT_END: &CheckKind = &CheckKind::new("compression-end", "End of the wall", "Wandende");
const BUCKLING: &CheckKind = &CheckKind::new("buckling-end", "Buckling, end", "Knicken, Wandende");

const IN_PLANE: &Place = &Place {
    id: "plane",
    title: text(
        "The whole wall at mid-height, with the moment in its plane",
        "Die ganze Wand in halber Höhe, mit dem Moment in ihrer Ebene",
    ),
    short: text("in plane", "in Ebene"),
};
const BY_EXACT_METHOD: &Place = &Place {
    id: "end",
    title: text(
        "The wall's end at mid-height, by the exact method",
        "Das Wandende in halber Höhe, nach dem genaueren Verfahren",
    ),
    short: text("end", "Ende"),
};

impl Bearing {
    /// It stays out of the report where the spread gives the greater stress.
    pub(super) fn check_in_plane(&self, sheet: &mut Sheet, load: PointLoad) {
        let is_central = self.along().at_most(qty(0.5, MM)).holds();
        if is_central || load.force.value() <= 0.0 || self.is_covered_by_spread(load) {
            return;
        }
        let cut = sheet.at(IN_PLANE, |sheet| self.check_end(sheet, load));
        let Some(cut) = cut else { return };
        match &self.below {
            Below::Exact(wall) => sheet.at(BY_EXACT_METHOD, |sheet| {
                self.check_exact_end(sheet, AT_END, wall, cut, load)
            }),
            Below::Simplified { wall, .. } => {
                if self.e.value() > 0.0 || wall.needs_exact_buckling() {
                    sheet.at(BY_EXACT_METHOD, |sheet| {
                        let exact = ExactWall::new(sheet, self.whole, wall.sigma_0);
                        self.check_exact_end(sheet, BUCKLING, &exact, cut, load);
                    });
                }
            }
        }
    }

    /// It may buckle along the wall.
    pub(super) fn check_short_pier(&self, sheet: &mut Sheet, load: PointLoad) {
        let sigma_0 = match &self.below {
            Below::Simplified { wall, .. } => wall.sigma_0,
            Below::Exact(wall) => wall.sigma_0,
        };
        let at_head = load.force * self.along();
        let mut mid = Cut {
            n: load.force + load.wall_load * self.whole.b,
            m: load.force * self.e / 2.0,
            in_plane: Some(at_head),
        };
        if self.is_held_in_plane {
            mid.in_plane = Some(at_head / 2.0);
            ExactWall::check_pier(sheet, self.whole, sigma_0, mid);
        } else {
            ExactWall::check_swaying_pier(sheet, self.whole, sigma_0, mid);
        }
    }

    fn along(&self) -> Term {
        (self.whole.b - self.seat.length) / 2.0 - self.seat.edge_distance
    }

    /// Where the head is held, the moment falls from there to nothing at the foot.
    fn forces(&self, sheet: &mut Sheet, load: PointLoad) -> (Section, Term) {
        let along = sheet.step(ALONG, STATICS, self.along());
        let n = sheet.step(N_WALL, STATICS, load.force + load.wall_load * self.whole.b);
        let mut moment = load.force * along;
        if self.is_held_in_plane {
            moment = moment / 2.0;
        }
        let moment = sheet.step(MOMENT, STATICS, moment);
        let section = Section {
            n,
            e: section::eccentricity(sheet, moment, n),
            depth: self.whole.b,
            width: self.whole.d,
        };
        (section, moment)
    }

    fn is_covered_by_spread(&self, load: PointLoad) -> bool {
        let spread = (load.force / self.strip.carrying + load.wall_load) / self.whole.d;
        let at_end = Sheet::silently(|sheet| self.forces(sheet, load).0.edge_stress(sheet));
        self.is_held_in_plane && at_end.at_most(spread).holds()
    }

    /// None where the joint opens too far.
    fn check_end(&self, sheet: &mut Sheet, load: PointLoad) -> Option<Cut> {
        let (section, moment) = self.forces(sheet, load);
        if !self.is_held_in_plane && !section.check_cracking(sheet) {
            return None;
        }
        if let Below::Simplified { permitted, .. } = self.below {
            let stress = section.edge_stress(sheet);
            sheet.check(AT_END, CHECK_CLAUSE, stress, permitted);
        }
        Some(Cut {
            in_plane: Some(moment),
            ..Cut::central(section.n)
        })
    }

    fn check_exact_end(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        wall: &ExactWall,
        cut: Cut,
        load: PointLoad,
    ) {
        let m = sheet.step(M_HEAD, STATICS, load.force * self.e);
        let head = Cut { m, ..cut };
        let m = sheet.step(M_MID, STATICS, m / 2.0);
        wall.check_mid_height(sheet, kind, Cut { m, ..cut }, head);
    }
}
