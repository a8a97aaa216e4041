//! Makes a member of a storey: its wall as the proofs see it, its neighbours, and what pushes it.

use super::{CLEAR_HEIGHT, Carried, Loaded};
use crate::calc::prelude::*;
use crate::codes::en1991::{self, Exposure, Region};
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::masonry::{Slab, Support, WallRole};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::model::actions::{AtHead, Cause, Gravity, Horizontal, leading};
use crate::model::bearing::Bearing;
use crate::model::stack::{
    Beam, Earth, Floor, Member, Neighbour, PointLoad, Stack, Storey, WindAcross, points,
};
use crate::model::wall::{Site, SlabAbove, Wall};

vars! {
    ABOVE_GROUND = "H", "H", M, "Height of the wall above ground", "Höhe der Wand über Gelände";
    TOTAL_HEIGHT = "H_W", "H_W", M, "Total height of the wall", "Gesamthöhe der Wand";
    FULL_STOREYS = "full_storeys", "n", ONE, "Storeys above ground", "Geschosse über Gelände";
    IMPOSED_LOAD = "q_greatest", "q_k", KN_M2, "Imposed load on the slabs", "Nutzlast der Decken";
    SEAT = "a", "a", MM, "Depth that bears at the foot", "Auflagertiefe am Wandfuß";
    OFFSET = "e_above", "e_ü", MM, "Offset of the wall above", "Versatz der Wand darüber";
    FILL = "h_e", "h_e", M, "Fill height", "Anschütthöhe";
    SPACING = "spacing", "s", M, "Spacing to the next bearing", "Abstand zum nächsten Auflager";
    ECCENTRICITY = "e_N", "e_N", M, "Eccentricity of the vertical loads", "Ausmitte der Vertikallasten";
    SHEAR = "V", "V", KN, "Shear force in the wall", "Querkraft in der Wand";
    MOMENT = "M", "M", KNM, "Moment at its foot", "Moment am Wandfuß";
    HEAD_MOMENT = "M_head", "M_o", KNM, "Moment at its head", "Moment am Wandkopf";
}

/// Less than this is rounding, in mm.
const HAIR: f64 = 0.01;

/// What all storeys have in common.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    pub site: Site,
    pub wind: WindAcross,
    held: HeldSides,
    ground: f64,
}

impl Stack {
    pub fn setting(&self, sheet: &mut Sheet) -> Setting {
        let ground = self.ground_level();
        let own_height = (self.total_height() - ground).max(0.0);
        let height = match self.site.building_height {
            Some(stated) if stated.at_least(own_height).holds() => stated,
            stated => {
                let height = sheet.found(ABOVE_GROUND, STATICS, own_height);
                sheet.say(match stated {
                    Some(stated) => lower_than_wall(stated, height),
                    None => as_high_as_wall(height),
                });
                height
            }
        };
        let site = Site {
            building_height: Some(height),
            full_storeys: Some(self.full_storeys(sheet, ground)),
            ..self.site
        };
        let mut held = self.held;
        if held != HeldSides::None && self.side_distance.or(self.length).is_none() {
            sheet.say(sides_without_distance());
            held = HeldSides::None;
        }
        if held == HeldSides::Both && self.facade.is_some() {
            sheet.say(side_at_an_opening());
            held = HeldSides::One;
        }
        Setting {
            site,
            wind: self.wind_across(sheet, height),
            held,
            ground,
        }
    }

    /// Of the storeys above ground, only the highest can be an attic.
    fn full_storeys(&self, sheet: &mut Sheet, ground: f64) -> Term {
        let stands_out =
            |index: &usize| self.level(*index).midpoint(self.level(index + 1)) > ground;
        let above_ground = (0..self.storeys.len()).filter(stands_out).count();
        let counted = (above_ground + self.storeys_above()) as f64;
        match self.site.full_storeys {
            Some(stated) if stated.at_least(counted - 1.0).holds() => stated,
            Some(stated) => {
                let least = FULL_STOREYS.of(counted - 1.0);
                sheet.say(more_storeys(stated, least));
                least
            }
            None => FULL_STOREYS.of(counted),
        }
    }

    fn wind_across(&self, sheet: &mut Sheet, height: Term) -> WindAcross {
        match self.wind.pressure {
            _ if self.role == WallRole::Inner => return WindAcross::Sheltered,
            Some(stated) if stated.value() == 0.0 => return WindAcross::Sheltered,
            Some(stated) => return WindAcross::Pressure(stated),
            None => {}
        }
        let Some(zone) = self.site.wind_zone else {
            return WindAcross::Unknown;
        };
        let exposure = Exposure {
            zone,
            terrain: self.site.terrain,
            height,
        };
        let Some(q_p) = en1991::q_p(sheet, exposure) else {
            return WindAcross::Unknown;
        };
        let c_pe = match self.wind.c_pe {
            Some(stated) => stated,
            None => en1991::c_pe(sheet, Region::A, None),
        };
        WindAcross::Pressure(en1991::w_k(sheet, c_pe, q_p))
    }

    pub fn wall(&self, sheet: &mut Sheet, index: usize, setting: &Setting) -> Wall {
        let storey = &self.storeys[index];
        let below = self.below(index);
        let floor = &storey.floor;
        let h = sheet.step(CLEAR_HEIGHT, STATICS, storey.height - floor.thickness);
        let bearing_depth = bearing_depth(sheet, storey, below);
        let kind = match self.is_under_roof(index) {
            true => Slab::Roof,
            false => Slab::Floor,
        };
        let slab = SlabAbove {
            kind,
            restrains: floor.restrains() && below.is_none_or(|below| below.floor.restrains()),
            ..floor.on(storey.t, bearing_depth)
        };
        let floors = [Some(floor), below.map(|below| &below.floor)];
        Wall {
            length: self.length,
            role: Some(self.role),
            held: setting.held,
            side_distance: self.side_distance,
            plaster: self.plaster,
            slab,
            site: Site {
                imposed_load: greatest_imposed_load(floors),
                ..setting.site
            },
            ..Wall::between_slabs(storey.t, h, storey.masonry.clone())
        }
    }

    pub fn member(
        &self,
        sheet: &mut Sheet,
        index: usize,
        setting: &Setting,
        wall: Wall,
        loaded: &Loaded,
    ) -> Member {
        let storey = &self.storeys[index];
        let below = self.below(index);
        let top = self.storey_above();
        let above = self.storeys.get(index + 1).or(top.as_ref());
        let offset = above
            .map(|above| above.offset_on(storey.t))
            .filter(|offset| offset.abs() > HAIR);
        let fill = setting.ground - self.level(index);
        let beam = |point: &PointLoad| Beam {
            load: point.load,
            bearing: bearing(point, &storey.points, wall.h),
            beside: loaded.beside_beams,
        };
        Member {
            basis: self.basis,
            infill: storey.infill,
            load_width: self.facade.map(|facade| facade.width),
            floor: storey.floor,
            above: above.map(Storey::as_neighbour),
            below: below.map(|below| (below.floor, below.as_neighbour())),
            offset: offset.map(|e| sheet.found(OFFSET, STATICS, e.abs()).with_value(e)),
            least_in_calm: None,
            flanged: None,
            is_overhung: above.is_some_and(|it| it.seat_on(storey.t) < it.t.value() - HAIR),
            loads: loaded.loads,
            wind: setting.wind,
            earth: (fill > HAIR).then(|| Earth {
                height: FILL.of(fill),
                soil: self.soil,
            }),
            beams: storey.points.iter().map(beam).collect(),
            pushes: self.pushes(index),
            eccentricity: self.eccentricity(index, loaded),
            total_height: TOTAL_HEIGHT.of(self.total_height()),
            wall,
        }
    }

    /// All storeys from the bottom up, each with what it has at its foot. Nothing is written.
    pub fn members(&self) -> Result<Vec<(Member, Carried)>, Missing> {
        Sheet::silently(|sheet| {
            let setting = self.setting(sheet);
            let (mut members, mut above) = (Vec::new(), Carried::default());
            for index in (0..self.storeys.len()).rev() {
                let wall = self.wall(sheet, index, &setting);
                let loaded = self.carry(sheet, index, &wall, above)?;
                above = loaded.line.foot;
                members.push((self.member(sheet, index, &setting, wall, &loaded), above));
            }
            members.reverse();
            Ok(members)
        })
    }

    fn pushes(&self, index: usize) -> Vec<Horizontal> {
        let mut pushes = Vec::new();
        for cause in [Cause::Wind, Cause::Earthquake] {
            let thrust = self.thrust(index, cause);
            if thrust.acts() {
                let (shear, moment) = (thrust.shear, thrust.moment);
                let at_head = moment - shear * self.storeys[index].clear_height();
                pushes.push(Horizontal {
                    cause,
                    shear: SHEAR.of(shear),
                    moment: Some(MOMENT.of(moment)),
                    coupling: None,
                    at_head: Some(AtHead {
                        moment: HEAD_MOMENT.of(at_head),
                        coupling: None,
                    }),
                });
            }
        }
        pushes
    }

    /// What the point loads and the wall above give all vertical loads, along the wall.
    fn eccentricity(&self, index: usize, loaded: &Loaded) -> Option<Term> {
        let permanent =
            loaded.line.foot.least * self.length?.value() + points::total(self, index).permanent;
        let mut eccentricity = points::eccentricity(self, index, permanent);
        if let Some(of_above) = self.top.above.eccentricity {
            // The wall above has the greatest share in all loads when it is fully loaded.
            let Gravity { permanent, imposed } = self.top.wall;
            let size = |load: Option<Term>| load.map_or(0.0, Term::value);
            let above = size(permanent) + imposed.map_or(0.0, |load| leading(load).value());
            let own = loaded.line.foot.least - self.least_from_above();
            if above > 0.0 {
                eccentricity += of_above.value() * above / (above + own);
            }
        }
        (eccentricity > 0.0).then(|| ECCENTRICITY.of(eccentricity))
    }
}

impl Storey {
    fn as_neighbour(&self) -> Neighbour {
        Neighbour {
            t: self.t,
            h: CLEAR_HEIGHT.of(self.clear_height()),
            masonry: self.masonry.clone(),
        }
    }
}

impl Floor {
    /// As the simplified methods see it, on a wall of thickness `t` that bears on `bearing_depth`.
    pub fn on(&self, t: Term, bearing_depth: Option<Term>) -> SlabAbove {
        let bears_fully = bearing_depth.is_none_or(|a| a.at_least(t).holds());
        let support = match self.other_span {
            Some(_) if bears_fully => Support::Intermediate,
            _ => Support::End,
        };
        SlabAbove {
            kind: Slab::Floor,
            span: Some(self.longer_span()),
            support: Some(support),
            bearing_depth,
            restrains: self.restrains(),
            has_centring_strip: self.has_centring_strip,
        }
    }
}

/// The foot bears on no more than the solid slab under it does, and than the wall below leaves it.
fn bearing_depth(sheet: &mut Sheet, storey: &Storey, below: Option<&Storey>) -> Option<Term> {
    let at_head = storey.floor.bearing_depth;
    let Some(below) = below else {
        return at_head;
    };
    let at_foot = storey.foot_on(below);
    if at_foot < at_head.unwrap_or(storey.t).value() - HAIR {
        return Some(sheet.found(SEAT, STATICS, at_foot));
    }
    at_head
}

/// None where a slab has line loads only, and no other has more than the simplified methods allow everywhere.
fn greatest_imposed_load(floors: [Option<&Floor>; 2]) -> Option<Term> {
    const ALLOWED_EVERYWHERE: Term = qty(3.0, KN_M2);
    let (mut greatest, mut is_known) = (0.0_f64, true);
    for floor in floors.into_iter().flatten() {
        match Sheet::silently(|sheet| floor.imposed_load(sheet)) {
            Some(load) => greatest = greatest.max(load.value()),
            None => is_known &= floor.line.imposed.is_none(),
        }
    }
    (is_known || greatest > ALLOWED_EVERYWHERE.value()).then(|| IMPOSED_LOAD.of(greatest))
}

fn bearing(point: &PointLoad, all: &[PointLoad], h: Term) -> Bearing {
    let spacing = |gap: fn(&PointLoad, &PointLoad) -> f64| {
        let gaps = all.iter().map(|other| gap(point, other));
        let least = gaps.filter(|gap| *gap >= 0.0).reduce(f64::min)?;
        Some(SPACING.of(least + point.length.value()))
    };
    Bearing {
        length: point.length,
        width: point.width,
        edge_distance: point.position,
        eccentricity: point.eccentricity,
        height: Some(h),
        near_spacing: spacing(|own, other| own.start() - other.end()),
        far_spacing: spacing(|own, other| other.start() - own.end()),
    }
}

fn as_high_as_wall(height: Term) -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the building is as high as this wall, {} above ground.",
        "Angenommen, da nicht angegeben: Das Gebäude ist so hoch wie diese Wand, {} über Gelände.",
        height
    );
    let hint = phrase!(
        "Under a pitched roof or further storeys, enter the height of the building.",
        "Unter einem geneigten Dach oder weiteren Geschossen die Gebäudehöhe eingeben."
    );
    Message::assumption("building-height", text)
        .about(topics::BUILDING_HEIGHT)
        .hint(hint)
}

fn lower_than_wall(stated: Term, own: Term) -> Message {
    let text = phrase!(
        "The building is given as {} high, but this wall stands {} above ground. That counts.",
        "Das Gebäude ist mit {} angegeben, diese Wand steht aber {} über Gelände. Das wird angesetzt.",
        stated,
        own
    );
    Message::warning("building-height", text).about(topics::BUILDING_HEIGHT)
}

fn more_storeys(stated: Term, least: Term) -> Message {
    let text = phrase!(
        "The full storeys are given as {}, but even without an attic this wall has {}. That counts.",
        "Als Vollgeschosse sind {} angegeben, diese Wand hat aber auch ohne Dachgeschoss {}. Das wird angesetzt.",
        stated,
        least
    );
    Message::warning("more-storeys", text).about(Topic::new("wall", "full_storeys"))
}

fn side_at_an_opening() -> Message {
    let text = phrase!(
        "A pier ends at an opening, so only one held side is counted.",
        "Ein Pfeiler endet an einer Öffnung; daher ist nur ein gehaltener Rand angesetzt."
    );
    Message::warning("side-at-opening", text).about(topics::HELD_SIDES)
}

fn sides_without_distance() -> Message {
    let text = phrase!(
        "The held sides are not counted, as neither their distance nor the wall's length is given.",
        "Die seitliche Halterung ist nicht angesetzt, da weder ihr Abstand noch die Wandlänge angegeben ist."
    );
    Message::note("sides-not-counted", text).about(topics::HELD_SIDES)
}
