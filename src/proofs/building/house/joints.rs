//! Where a pier stands on another, and the proofs of neither cover the place.

use super::remarks::named;
use crate::calc::prelude::*;
use crate::model::actions::{Cause, Gravity, leading};
use crate::model::house::{House, PierId};
use crate::model::stack::Member;
use crate::proofs::building::bases::{
    ends_its_bars, is_narrow_seat, loose_bars, narrow_seat, pressed_length, pressing_toe,
    pulls_on_its_bars,
};

pub struct Joints<'a> {
    house: &'a House,
    overhanging: Vec<PierId>,
    pressing: Vec<PierId>,
    pulling: Vec<PierId>,
}

impl<'a> Joints<'a> {
    pub fn of(house: &'a House) -> Self {
        Self {
            house,
            overhanging: Vec::new(),
            pressing: Vec::new(),
            pulling: Vec::new(),
        }
    }

    pub fn look_under(&mut self, id: PierId, member: &Member) {
        let house = self.house;
        let (mut overhangs, mut weakest) = (false, f64::INFINITY);
        for below in house.piers_below(id) {
            let seat = house.seat(id, below);
            overhangs |= is_narrow_seat(seat, member.wall.t.value());
            if house.strength(below) < house.strength(id) {
                weakest = weakest.min(house.strength(below) * seat);
            }
        }
        let design = |id: PierId| &house.given.types[house.run(id).build.wall_type].design;
        let ends_here = |below: PierId| ends_its_bars(design(id), design(below));
        if member.infill.is_some() && house.piers_below(id).any(ends_here) && pulls(member) {
            self.pulling.push(id);
        }
        if overhangs {
            self.overhanging.push(id);
        }
        if weakest.is_finite() && toe_load(member) > weakest {
            self.pressing.push(id);
        }
    }

    pub fn open(self, sheet: &mut Sheet) {
        if !self.overhanging.is_empty() {
            sheet.say(narrow_seat(named(self.house, &self.overhanging)));
        }
        if !self.pulling.is_empty() {
            sheet.say(loose_bars(named(self.house, &self.pulling)));
        }
        if !self.pressing.is_empty() {
            sheet.say(pressing_toe(named(self.house, &self.pressing)));
        }
    }
}

fn pulls(member: &Member) -> bool {
    let l = member.length();
    let force = (member.loads.least + member.loads.weight) * l;
    member.pushes.iter().any(|push| {
        let moment = push.moment.unwrap_or(push.shear * member.wall.h);
        let moment = match push.cause {
            Cause::Earthquake => moment,
            Cause::Wind | Cause::Other => leading(moment),
        };
        let e = (moment / force).value() + member.eccentricity.map_or(0.0, Term::value);
        pulls_on_its_bars(l.value(), e)
    })
}

/// The greatest design load per length under the compressed end of a pier that is pushed, spread through the slab.
fn toe_load(member: &Member) -> f64 {
    let (loads, l) = (member.loads, member.length());
    let slab = member
        .below
        .as_ref()
        .map_or(0.0, |(floor, _)| floor.thickness.value());
    let all = Gravity {
        permanent: loads.head.permanent + loads.weight,
        ..loads.head
    };
    let mut greatest = 0.0_f64;
    for push in &member.pushes {
        let moment = push.moment.unwrap_or(push.shear * member.wall.h);
        let (moment, heaviest) = match push.cause {
            Cause::Earthquake => (moment, all.permanent + loads.psi_2 * all.imposed),
            Cause::Wind | Cause::Other => (leading(moment), all.design_value()),
        };
        for line_load in [loads.least + loads.weight, heaviest] {
            let force = (line_load * l).value();
            let e = moment.value() / force + member.eccentricity.map_or(0.0, Term::value);
            greatest = greatest.max(force / pressed_length(l.value(), e, slab));
        }
    }
    greatest
}
