//! A concentrated load: the masonry under its bearing, and the wall at mid-height over the length that it spreads to.

use super::sides::has_reduced_overlap;
use super::strut::{Slenderness, Strut};
use super::vertical::{AT_FOOT, AT_MID};
use crate::calc::prelude::*;
use crate::codes::en1996::bearing::{self, BETA, BETA_EN, CLAUSE, GERMAN_CLAUSE};
use crate::codes::en1996::{self, AXIAL_CLAUSE};
use crate::codes::facts;
use crate::codes::masonry::UnitKind;
use crate::codes::rules::{Annex, Rules};
use crate::codes::sources::STATICS;
use crate::codes::topics;
use crate::model::bearing::{Bearing, PointLoad};
use crate::model::wall::{Head, Wall};
use crate::proofs::guards::is_compressed;

pub const UNDER_BEARING: &CheckKind = &CheckKind::new("bearing", "Bearing", "Auflagerpressung");

const LENGTH: Topic = Topic::new("wall", "bearing_length");
const WIDTH: Topic = Topic::new("wall", "bearing_width");
const EDGE_DISTANCE: Topic = Topic::new("wall", "edge_distance");
const ECCENTRICITY: Topic = Topic::new("wall", "eccentricity");
const LOAD_HEIGHT: Topic = Topic::new("wall", "load_height");
const NEAR_SPACING: Topic = Topic::new("wall", "spacing_near");
const FAR_SPACING: Topic = Topic::new("wall", "spacing_far");
const FORCE: Topic = Topic::new("loads", "N");
const OTHER_LOAD: Topic = Topic::new("loads", "n");

vars! {
    TO_FAR_END = "a_2", "a_2", M, "Distance to the other end", "Abstand zum anderen Wandende";
    AT_THE_FACE = "e", "e", MM, "Eccentricity of a bearing at the face", "Ausmitte eines Auflagers am Wandrand";
    LOADED_WIDTH = "b_ef", "b_ef", MM, "Width that is centred on the load", "Zur Last mittige Breite";
    N_MID = "N", "N_m", KN, "Normal force on the effective length", "Normalkraft auf der wirksamen Länge";
    E_HEAD = "e_0_top", "e_o", MM, "Eccentricity of the loads at the head", "Planmäßige Ausmitte am Wandkopf";
    E_MID = "e_0", "e_0", MM, "Eccentricity of the loads", "Planmäßige Ausmitte";
}

const fn least_bearing(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::requirement(id, en, de, CLAUSE).hint("Enlarge the bearing.", "Das Auflager vergrößern.")
}

const LEAST_LENGTH: Rule =
    least_bearing("least-length", "Length of the bearing", "Auflagerlänge").on(LENGTH);
const LEAST_WIDTH: Rule =
    least_bearing("least-width", "Width of the bearing", "Auflagerbreite").on(WIDTH);

const GREATEST_ECCENTRICITY: Rule = Rule::scope(
    "eccentricity",
    "Eccentricity of the load",
    "Ausmitte der Last",
    CLAUSE,
)
.on(ECCENTRICITY)
.hint(
    "Widen the bearing, or centre it and enter its eccentricity.",
    "Das Auflager verbreitern, oder zentrieren und seine Ausmitte eingeben.",
);

/// How far the load has spread at half its height.
#[derive(Clone, Copy, Debug)]
pub struct Spread {
    /// Of the bearing above the foot.
    pub h_c: Term,
    /// To each side, where nothing cuts it off.
    pub free: Term,
    pub near: Term,
    pub far: Term,
    pub l_efm: Term,
    /// From the bearing to the end of the wall that is in fact nearer.
    a_1: Term,
}

impl Spread {
    /// None if the bearing or a neighbour does not lie on the wall.
    pub fn of(sheet: &mut Sheet, wall: &Wall, bearing: &Bearing) -> Result<Option<Self>, Missing> {
        let (l, l_1, a_1) = (wall.l()?, bearing.length, bearing.edge_distance);
        if let Some(misfit) = misfit(wall, l, bearing) {
            sheet.say(misfit);
            return Ok(None);
        }
        let a_2 = sheet.step(TO_FAR_END, STATICS, l - a_1 - l_1);
        let h_c = bearing.height.unwrap_or(wall.h);
        let size = wall.masonry.unit_size;
        let free = match size.overlap.zip(size.height) {
            Some((overlap, height)) if has_reduced_overlap(&wall.masonry) => {
                bearing::spread_by_bond(sheet, h_c, overlap, height)
            }
            _ => bearing::spread(sheet, h_c),
        };
        let to_nearer_end = if a_2.below(a_1).holds() { a_2 } else { a_1 };
        let (a_1, a_2) = match wall.head {
            Head::Held => (a_1, a_2),
            Head::Free => (to_nearer_end, to_nearer_end),
        };
        let gap = |spacing: Option<Term>| spacing.map(|spacing| spacing - l_1);
        let near = bearing::cut_spread(free, a_1, gap(bearing.near_spacing));
        let near = sheet.step(bearing::NEAR_SPREAD, CLAUSE, near);
        let far = bearing::cut_spread(free, a_2, gap(bearing.far_spacing));
        let far = sheet.step(bearing::FAR_SPREAD, CLAUSE, far);
        match wall.head {
            Head::Held if to_nearer_end.below(max(near, far)).holds() => sheet.say(one_sided()),
            Head::Free if to_nearer_end.below(free).holds() => sheet.remark(STAYS_CENTRED),
            Head::Held | Head::Free => {}
        }
        Ok(Some(Self {
            h_c,
            free,
            near,
            far,
            l_efm: bearing::l_efm(sheet, near, l_1, far),
            a_1: to_nearer_end,
        }))
    }
}

pub struct ConcentratedLoad {
    strut: Strut,
    pub l_efm: Term,
    e: Term,
    n_rdc: Term,
}

impl ConcentratedLoad {
    /// None if the masonry or the bearing is refused.
    pub fn prepare(
        sheet: &mut Sheet,
        rules: &Rules,
        wall: &Wall,
        bearing: &Bearing,
    ) -> Result<Option<Self>, Missing> {
        sheet.heading("Materials and section", "Baustoffe und Querschnitt");
        let strength = wall.masonry.strength(sheet, rules)?;
        let strut = Strut::new(sheet, rules, wall, &strength);
        if sheet.is_refused() {
            return Ok(None);
        }

        sheet.heading("Spread of the load", "Lastausbreitung");
        let Some(spread) = Spread::of(sheet, wall, bearing)? else {
            return Ok(None);
        };
        sheet.unconfirmed(&facts::CONCENTRATED_LOAD, None);
        if bearing.near_spacing.is_none() || bearing.far_spacing.is_none() {
            sheet.say(no_neighbour());
        }
        if bearing.height.is_none() {
            sheet.say(at_the_head());
        }
        if wall.masonry.unit_size.overlap.is_none() {
            sheet.say(full_overlap());
        } else if wall.masonry.unit_size.height.is_none() {
            return Err(Missing(topics::UNIT_HEIGHT));
        }

        sheet.heading("Bearing", "Auflager");
        let t = wall.t;
        sheet.require(
            &LEAST_LENGTH,
            bearing.length.at_least(bearing::LEAST_BEARING),
        );
        sheet.require(&LEAST_WIDTH, bearing.width.at_least(bearing::LEAST_BEARING));
        let at_the_face = (t - bearing.width) / 2.0;
        let e = sheet.step_unless(bearing.eccentricity, AT_THE_FACE, STATICS, at_the_face);
        sheet.require(&GREATEST_ECCENTRICITY, e.at_most(t / 4.0));
        let width = if bearing.width.above(t - 2.0 * e).holds() {
            sheet.step(LOADED_WIDTH, STATICS, t - 2.0 * e)
        } else {
            bearing.width
        };
        let a_b = bearing::a_b(sheet, bearing.length, width);
        let beta = if allows_enhancement(sheet, wall)? {
            enhancement(sheet, &strut, &spread, bearing.length, a_b, e)
        } else {
            sheet.step(BETA, CLAUSE, 1.0)
        };
        Ok(Some(Self {
            strut,
            l_efm: spread.l_efm,
            e,
            n_rdc: bearing::n_rdc(sheet, beta, a_b, strut.f_d),
        }))
    }

    pub fn check(&self, sheet: &mut Sheet, load: &PointLoad) {
        if !is_compressed(sheet, load.n, FORCE) {
            return;
        }
        sheet.check(UNDER_BEARING, CLAUSE, load.n, self.n_rdc);
        if load.other_load.is_none() || load.other_moment.is_none() {
            sheet.say_once(nothing_else());
        }
        let other = load.other_moment.map(|moment| moment.abs());
        let (slenderness, n) = sheet.at(MID, |sheet| {
            let n = match load.other_load {
                Some(other) => sheet.step(N_MID, CLAUSE, load.n + other * self.l_efm),
                None => load.n,
            };
            let moment = self.moment(load.n, other);
            let e_head =
                match other.filter(|other| other.value() > 0.0 && self.strut.head == Head::Held) {
                    // The other moment may be a slab's, which falls to half as well.
                    Some(_) => sheet.step(E_HEAD, STATICS, max(self.e, 2.0 * moment / n)),
                    None => self.e,
                };
            let slenderness = self.strut.slenderness(sheet, Some(e_head));
            self.check_wall(sheet, AT_MID, n, moment, slenderness);
            (slenderness, n)
        });
        if self.strut.head == Head::Free
            && let Some(other) = other.filter(|moment| moment.value() > 0.0)
        {
            sheet.at(FOOT, |sheet| {
                sheet.remark(FOUR_TIMES);
                let moment = self.moment(load.n, Some(4.0 * other));
                self.check_wall(sheet, AT_FOOT, n, moment, slenderness);
            });
        }
    }

    /// Between two supports the moment at the head falls to half; a cantilever keeps it.
    fn moment(&self, on_bearing: Term, other: Option<Term>) -> Term {
        let own = match self.strut.head {
            Head::Held => on_bearing * self.e / 2.0,
            Head::Free => on_bearing * self.e,
        };
        other.map_or(own, |other| own + other * self.l_efm)
    }

    fn check_wall(
        &self,
        sheet: &mut Sheet,
        kind: &'static CheckKind,
        n: Term,
        moment: Term,
        slenderness: Slenderness,
    ) {
        let strut = &self.strut;
        let e = sheet.step(E_MID, STATICS, moment / n);
        let phi = strut.phi_m(sheet, Some(e), slenderness);
        let n_rd = en1996::n_rd(sheet, phi, strut.f_d, strut.t, self.l_efm);
        sheet.check(kind, AXIAL_CLAUSE, n, n_rd);
    }
}

/// Only solid units in full bond carry more than f_d.
fn allows_enhancement(sheet: &mut Sheet, wall: &Wall) -> Result<bool, Missing> {
    let masonry = &wall.masonry;
    if masonry.kind.is_none() {
        sheet.say(kind_unknown());
        return Ok(false);
    }
    if masonry.vetted_kind(sheet)? != UnitKind::Solid || has_reduced_overlap(masonry) {
        sheet.remark(phrase!(
            "Only solid units that overlap by 0.4 of their height allow an enhancement.",
            "Nur Vollsteine mit einem Überbindemaß von 0,4 der Steinhöhe erlauben eine Erhöhung."
        ));
        return Ok(false);
    }
    Ok(true)
}

fn enhancement(
    sheet: &mut Sheet,
    strut: &Strut,
    spread: &Spread,
    l_1: Term,
    a_b: Term,
    e: Term,
) -> Term {
    let (t, a_1) = (strut.t, spread.a_1);
    let a_ef = bearing::a_ef(sheet, spread.l_efm, t);
    let general = bearing::beta(a_1, spread.h_c, a_b, a_ef);
    if strut.annex != Annex::Germany || sheet.given(a_1.above(3.0 * l_1)) {
        return sheet.step(BETA, CLAUSE, general);
    }
    sheet.unconfirmed(&facts::GERMAN_BETA, None);
    if sheet.given(a_b.at_most(2.0 * t.squared())) && sheet.given(e.at_most(t / 6.0)) {
        let general = sheet.step(BETA_EN, CLAUSE, general);
        let near_end = bearing::beta_near_end(a_1, l_1);
        sheet.step(BETA, GERMAN_CLAUSE, min(general, near_end))
    } else {
        sheet.step(BETA, GERMAN_CLAUSE, 1.0)
    }
}

/// The first thing that keeps the bearing from lying on the wall.
fn misfit(wall: &Wall, l: Term, bearing: &Bearing) -> Option<Message> {
    let (l_1, a_1) = (bearing.length, bearing.edge_distance);
    if bearing.width.above(wall.t).holds() {
        return Some(wider_than_wall(bearing.width, wall.t));
    }
    if (a_1 + l_1).above(l).holds() {
        return Some(beyond_the_end(bearing, l));
    }
    if let Some(e) = bearing.eccentricity
        && e.at_least(wall.t / 2.0).holds()
    {
        return Some(beside_the_wall(e, wall.t));
    }
    if let Some(height) = bearing.height
        && height.above(wall.h).holds()
    {
        return Some(above_the_wall(height, wall.h));
    }
    for (spacing, topic) in [
        (bearing.near_spacing, NEAR_SPACING),
        (bearing.far_spacing, FAR_SPACING),
    ] {
        if let Some(spacing) = spacing
            && spacing.below(l_1).holds()
        {
            return Some(bearings_overlap(spacing, l_1).about(topic));
        }
    }
    None
}

fn wider_than_wall(width: Term, t: Term) -> Message {
    let text = phrase!(
        "The bearing is {} wide, but the wall is only {} thick.",
        "Das Auflager ist {} breit, die Wand aber nur {} dick.",
        width,
        t
    );
    let hint = phrase!(
        "Enter the width that rests on the wall, or thicken the wall.",
        "Die Breite eingeben, die auf der Wand liegt, oder die Wand dicker ausführen."
    );
    Message::invalid("bearing-too-wide", text)
        .about(WIDTH)
        .hint(hint)
}

fn beyond_the_end(bearing: &Bearing, l: Term) -> Message {
    let text = phrase!(
        "A bearing of {} at {} from the end does not fit on a wall of {}.",
        "Ein Auflager von {} im Abstand {} vom Ende passt nicht auf eine Wand von {}.",
        bearing.length,
        bearing.edge_distance,
        l
    );
    let hint = phrase!(
        "Measure from the wall's end to the edge of the bearing, or shorten the bearing.",
        "Vom Wandende bis zum Rand des Auflagers messen oder das Auflager kürzen."
    );
    Message::invalid("bearing-off-wall", text)
        .about(EDGE_DISTANCE)
        .hint(hint)
}

fn beside_the_wall(e: Term, t: Term) -> Message {
    let text = phrase!(
        "With an eccentricity of {} the load misses a wall of {}.",
        "Mit einer Ausmitte von {} liegt die Last neben einer Wand von {}.",
        e,
        t
    );
    let hint = phrase!(
        "Measure it from the middle of the wall's thickness.",
        "Von der Mitte der Wanddicke aus messen."
    );
    Message::invalid("load-beside-wall", text)
        .about(ECCENTRICITY)
        .hint(hint)
}

fn above_the_wall(height: Term, h: Term) -> Message {
    let text = phrase!(
        "The bearing lies at {}, above a wall of {}.",
        "Das Auflager liegt in {} Höhe, über einer Wand von {}.",
        height,
        h
    );
    let hint = phrase!(
        "Leave it empty for a load on the head of the wall.",
        "Für eine Last auf dem Wandkopf leer lassen."
    );
    Message::invalid("bearing-above-wall", text)
        .about(LOAD_HEIGHT)
        .hint(hint)
}

fn bearings_overlap(spacing: Term, l_1: Term) -> Message {
    let text = phrase!(
        "At a spacing of {}, bearings of {} overlap.",
        "Bei einem Achsabstand von {} überschneiden sich Auflager von {}.",
        spacing,
        l_1
    );
    let hint = phrase!(
        "Measure from centre to centre, or enter both loads on one bearing.",
        "Von Mitte zu Mitte messen oder beide Lasten auf ein Auflager setzen."
    );
    Message::invalid("bearings-overlap", text).hint(hint)
}

const STAYS_CENTRED: Text = text(
    "Nothing holds a free head lengthways, so the load spreads no further to one side than to the other.",
    "Einen freien Kopf hält nichts in Längsrichtung; die Last breitet sich nach beiden Seiten gleich weit aus.",
);

const FOUR_TIMES: Text = text(
    "At the foot of a free-standing wall, wind has four times its moment at mid-height.",
    "Am Fuß einer frei stehenden Wand ist das Windmoment viermal so groß wie in Wandmitte.",
);

fn one_sided() -> Message {
    let text = phrase!(
        "The load spreads further to one side. A slab or a ring beam must hold the head lengthways against that.",
        "Die Last breitet sich einseitig aus. Decke oder Ringbalken müssen den Wandkopf dagegen in Längsrichtung halten."
    );
    Message::note("one-sided-spread", text)
        .for_drawing()
        .about(EDGE_DISTANCE)
}

fn kind_unknown() -> Message {
    let text = phrase!(
        "No enhancement is counted, as the units are not given as solid.",
        "Eine Erhöhung ist nicht angesetzt, da die Steine nicht als Vollsteine angegeben sind."
    );
    Message::note("no-enhancement", text).about(topics::UNIT_KIND)
}

fn full_overlap() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the units overlap by 0.4 of their height or more.",
        "Angenommen, da nicht angegeben: Das Überbindemaß beträgt mindestens 0,4 der Steinhöhe."
    );
    Message::assumption("full-overlap", text).about(topics::OVERLAP)
}

fn no_neighbour() -> Message {
    let text = phrase!(
        "Assumed, where no spacing is given: no other concentrated load spreads into the same length.",
        "Angenommen, wo kein Achsabstand angegeben ist: Keine weitere Einzellast breitet sich in dieselbe Länge aus."
    );
    Message::assumption("no-neighbour", text)
}

fn at_the_head() -> Message {
    let text = phrase!(
        "Assumed, as its height is not given: the bearing lies on the head of the wall.",
        "Angenommen, da seine Höhe nicht angegeben ist: Das Auflager liegt auf dem Wandkopf."
    );
    Message::assumption("bearing-at-head", text).about(LOAD_HEIGHT)
}

fn nothing_else() -> Message {
    let text = phrase!(
        "Assumed at mid-height: no other load and no other moment than those given.",
        "In Wandmitte angenommen: keine weitere Last und kein weiteres Moment als angegeben."
    );
    Message::assumption("no-other-load", text).about(OTHER_LOAD)
}
