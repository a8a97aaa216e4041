//! Refuses a wall that cannot be built, with the reason.

use super::{PointLoad, STOREYS, Stack, Storey};
use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::topics;

const POINT_LOADS: &str = "point_loads";
const LOAD_WIDTH: Topic = Topic::new("wall", "load_width");
const OPENING_HEIGHT: Topic = Topic::new("wall", "opening_height");
const LOWEST_WALL: Term = qty(0.5, M);

fn in_storey(key: &'static str, row: usize) -> Spot {
    Spot::of(Topic::new(STOREYS, key), Some(row))
}

fn in_point(key: &'static str, point: &PointLoad) -> Spot {
    Spot::of(Topic::new(POINT_LOADS, key), Some(point.row))
}

impl Stack {
    /// False if it has said that something does not fit.
    pub fn fits(&self, sheet: &mut Sheet) -> bool {
        let mut misfits = Vec::new();
        if let Some((facade, length)) = self.facade.zip(self.length)
            && length.above(facade.width).holds()
        {
            misfits.push(wider_than_share(length, facade.width));
        }
        for index in 0..self.storeys.len() {
            misfits.extend(self.misfit_of_storey(index));
            misfits.extend(self.misfit_of_points(&self.storeys[index]));
        }
        let fits = misfits.is_empty();
        for misfit in misfits {
            sheet.say(misfit);
        }
        fits
    }

    fn misfit_of_storey(&self, index: usize) -> Option<Message> {
        let storey = &self.storeys[index];
        let floor = &storey.floor;
        if storey.clear_height() < LOWEST_WALL.value() {
            return Some(too_low(storey).at(in_storey("height", index)));
        }
        if let Some(a) = floor.bearing_depth
            && a.above(storey.t).holds()
        {
            return Some(bearing_too_deep(storey, a).at(in_storey("bearing_depth", index)));
        }
        if floor.permanent.or(floor.line.permanent).is_none() {
            return Some(no_load(storey).at(in_storey("g", index)));
        }
        let left = self.height() - self.level(index);
        if let Some(fill) = storey.fill
            && fill.above(left).holds()
        {
            return Some(fill_above_wall(storey, fill, left).at(in_storey("fill_height", index)));
        }
        if let Some(opening) = self.facade.and_then(|facade| facade.opening_height)
            && opening.above(storey.height).holds()
        {
            return Some(opening_too_high(storey, opening));
        }
        let below = self.below(index)?;
        if storey.seat_on(below.t) <= 0.0 {
            return Some(beside_wall_below(storey).at(in_storey("offset", index)));
        }
        if storey.foot_on(below) <= 0.0 {
            return Some(beside_slab_below(storey).at(in_storey("offset", index)));
        }
        if below.is_new && !storey.is_new {
            return Some(old_on_new(storey).at(in_storey("new", index)));
        }
        None
    }

    fn misfit_of_points(&self, storey: &Storey) -> Option<Message> {
        for (index, point) in storey.points.iter().enumerate() {
            let Some(length) = self.length else {
                return Some(no_length());
            };
            if num(point.end()).above(length).holds() {
                return Some(beside_the_wall(point, length));
            }
            if point.width.above(storey.t).holds() {
                return Some(wider_than_wall(storey, point));
            }
            if let Some(e) = point.eccentricity
                && e.at_least(storey.t / 2.0).holds()
            {
                return Some(off_the_face(storey, point, e));
            }
            let overlaps =
                |other: &PointLoad| other.start() < point.end() && point.start() < other.end();
            if storey.points[..index].iter().any(overlaps) {
                return Some(bearings_overlap(storey, point));
            }
        }
        None
    }
}

fn wider_than_share(length: Term, width: Term) -> Message {
    let text = phrase!(
        "The pier is {} long, but its share of the facade is only {}.",
        "Der Pfeiler ist {} lang, sein Anteil an der Fassade aber nur {}.",
        length,
        width
    );
    let hint = phrase!(
        "Enter its length plus half of each opening beside it.",
        "Seine Länge samt der Hälfte jeder Öffnung daneben eingeben."
    );
    Message::invalid("load-width", text)
        .about(LOAD_WIDTH)
        .hint(hint)
}

fn too_low(storey: &Storey) -> Message {
    let text = phrase!(
        "{}: a storey of {} with a slab of {} leaves less than {} of wall.",
        "{}: Bei {} Geschosshöhe und {} Deckendicke bleiben weniger als {} Wand.",
        storey.name.clone(),
        storey.height,
        storey.floor.thickness,
        LOWEST_WALL
    );
    let hint = phrase!(
        "Enter the height from floor to floor.",
        "Die Höhe von Rohdecke zu Rohdecke eingeben."
    );
    Message::invalid("storey-too-low", text).hint(hint)
}

fn bearing_too_deep(storey: &Storey, a: Term) -> Message {
    let text = phrase!(
        "{}: the slab bears {} deep, but the wall is only {} thick.",
        "{}: Die Decke liegt {} tief auf, die Wand ist aber nur {} dick.",
        storey.name.clone(),
        a,
        storey.t
    );
    let hint = phrase!(
        "Leave it empty for a full bearing.",
        "Bei voller Auflagerung leer lassen."
    );
    Message::invalid("bearing-too-deep", text).hint(hint)
}

fn no_load(storey: &Storey) -> Message {
    let text = phrase!(
        "{}: the slab has no permanent load.",
        "{}: Die Decke hat keine ständige Last.",
        storey.name.clone()
    );
    let hint = phrase!(
        "Enter it per area with the slab's own weight, or as a line load.",
        "Sie je Fläche samt Eigenlast der Decke eingeben, oder als Linienlast."
    );
    Message::invalid("missing", text).hint(hint)
}

fn fill_above_wall(storey: &Storey, fill: Term, wall: f64) -> Message {
    let text = phrase!(
        "{}: the fill of {} is above the wall, which ends {} above that floor.",
        "{}: Die Anschüttung von {} liegt über der Wand, die {} über diesem Boden endet.",
        storey.name.clone(),
        fill,
        Amount::new(wall, M)
    );
    let hint = phrase!(
        "Measure it from the foot of this storey's wall.",
        "Vom Wandfuß dieses Geschosses aus messen."
    );
    Message::invalid("fill-above-wall", text).hint(hint)
}

fn opening_too_high(storey: &Storey, opening: Term) -> Message {
    let text = phrase!(
        "{}: openings of {} do not fit into a storey of {}.",
        "{}: Öffnungen von {} passen nicht in ein Geschoss von {}.",
        storey.name.clone(),
        opening,
        storey.height
    );
    let hint = phrase!(
        "Enter the height of the lowest opening.",
        "Die Höhe der niedrigsten Öffnung eingeben."
    );
    Message::invalid("opening-too-high", text)
        .about(OPENING_HEIGHT)
        .hint(hint)
}

fn beside_wall_below(storey: &Storey) -> Message {
    let text = phrase!(
        "{}: with this offset the wall stands beside the one below.",
        "{}: Mit diesem Versatz steht die Wand neben der darunter.",
        storey.name.clone()
    );
    let hint = phrase!(
        "Measure from axis to axis. A wall that stands on the slab alone is a position of its own.",
        "Von Achse zu Achse messen. Eine Wand, die nur auf der Decke steht, ist eine eigene Position."
    );
    Message::invalid("offset-beside-wall", text).hint(hint)
}

fn beside_slab_below(storey: &Storey) -> Message {
    let text = phrase!(
        "{}: the wall stands beside the slab below, which bears only in part.",
        "{}: Die Wand steht neben der Decke darunter, die nur teilweise aufliegt.",
        storey.name.clone()
    );
    let hint = phrase!(
        "Deepen that bearing, or enter the offset: it is negative towards the slab.",
        "Das Auflager vertiefen oder den Versatz eingeben; zur Decke hin ist er negativ."
    );
    Message::invalid("offset-beside-slab", text).hint(hint)
}

fn old_on_new(storey: &Storey) -> Message {
    let text = phrase!(
        "{}: an existing storey cannot stand on a new one.",
        "{}: Ein bestehendes Geschoss kann nicht auf einem neuen stehen.",
        storey.name.clone()
    );
    let hint = phrase!(
        "Mark it as new too. The storeys run from the bottom up.",
        "Es ebenfalls als neu kennzeichnen. Die Geschosse stehen von unten nach oben."
    );
    Message::invalid("old-on-new", text).hint(hint)
}

fn no_length() -> Message {
    let text = phrase!(
        "A point load needs the length of the wall, as it spreads no further than its ends.",
        "Eine Einzellast braucht die Wandlänge, da sie sich nur bis zu den Wandenden ausbreitet."
    );
    Message::invalid("missing", text)
        .about(topics::LENGTH)
        .hint(phrase!("Enter the length.", "Die Länge eingeben."))
}

fn beside_the_wall(point: &PointLoad, length: Term) -> Message {
    let text = phrase!(
        "A bearing of {} at {} from the end lies beside a wall of {}.",
        "Ein Auflager von {} im Abstand {} vom Ende liegt neben einer Wand von {}.",
        point.length,
        point.position,
        length
    );
    let hint = phrase!(
        "Measure from the wall's end to the edge of the bearing.",
        "Vom Wandende bis zum Rand des Auflagers messen."
    );
    Message::invalid("bearing-off-wall", text)
        .at(in_point("edge_distance", point))
        .hint(hint)
}

fn wider_than_wall(storey: &Storey, point: &PointLoad) -> Message {
    let text = phrase!(
        "{}: the bearing is {} wide, but the wall is only {} thick.",
        "{}: Das Auflager ist {} breit, die Wand aber nur {} dick.",
        storey.name.clone(),
        point.width,
        storey.t
    );
    let hint = phrase!(
        "Enter the width that rests on the wall.",
        "Die Breite eingeben, die auf der Wand liegt."
    );
    Message::invalid("bearing-too-wide", text)
        .at(in_point("bearing_width", point))
        .hint(hint)
}

fn off_the_face(storey: &Storey, point: &PointLoad, e: Term) -> Message {
    let text = phrase!(
        "{}: with an eccentricity of {} the load misses a wall of {}.",
        "{}: Mit einer Ausmitte von {} liegt die Last neben einer Wand von {}.",
        storey.name.clone(),
        e,
        storey.t
    );
    let hint = phrase!(
        "Measure it from the middle of the wall's thickness.",
        "Von der Mitte der Wanddicke aus messen."
    );
    Message::invalid("load-beside-wall", text)
        .at(in_point("eccentricity", point))
        .hint(hint)
}

fn bearings_overlap(storey: &Storey, point: &PointLoad) -> Message {
    let text = phrase!(
        "{}: two bearings overlap.",
        "{}: Zwei Auflager überschneiden sich.",
        storey.name.clone()
    );
    let hint = phrase!(
        "Measure both from the same end, or enter them as one load.",
        "Beide vom selben Ende aus messen oder als eine Last eingeben."
    );
    Message::invalid("bearings-overlap", text)
        .at(in_point("edge_distance", point))
        .hint(hint)
}
