//! What the usual proof of a wall does not know: an offset to the wall above, brackets, a horizontal line load, and a
//! chase that weakens it.
//!
//! Their moments are needed for equilibrium, so they are never cut at a joint. They add to the wall's other moments
//! whatever the signs.

use super::chased::WeakenedWall;
use super::forces::{Cut, Cuts, Loading, Moments};
use super::imposed::{AT_PUSH, Imposed, Spot, Station, sum};
use super::wind::{SHEAR_AT_FOOT, SHEAR_AT_HEAD};
use super::{ExactWall, Level};
use crate::calc::prelude::*;
use crate::codes::din1053::section::{ECCENTRICITY, Section};
use crate::codes::din1053::shear::{self, EXACT_CLAUSE};
use crate::codes::sources::{DIN_1053, STATICS};
use crate::model::masonry::Masonry;
use crate::proofs::din1053::outline::Outline;

vars! {
    FORCE = "N", "N", KN, "Normal force", "Normalkraft";
    USUAL = "M_usual", "M_0", KNM, "Moment from slabs and wind", "Moment aus Decken und Wind";
    FURTHER = "M_added", "ΔM", KNM, "Further moment", "Zusätzliches Moment";
    OWN_ECCENTRICITY = "e_added", "Δe", MM, "Eccentricity that the joint must hold", "Ausmitte, die die Fuge aufnehmen muss";
    TOTAL = "M_total", "M", KNM, "Whole moment", "Gesamtmoment";
    END_MOMENTS = "M_ends", "ΣM", KNM, "Moments that head and foot hold", "Von Kopf und Fuß aufgenommene Momente";
    SHEAR_FORCE = "Q", "Q", KN, "Shear force, at most", "Querkraft, höchstens";
}

const SHEAR_AT_LOAD: &CheckKind =
    &CheckKind::new("shear-load", "Shear at load", "Schub an der Last");

const WITH_ADDED: &Place = &Place {
    id: "added",
    title: text(
        "With offset, brackets and horizontal load",
        "Mit Versatz, Konsolen und Horizontallast",
    ),
    short: text("further loads", "Zusatzlasten"),
};
const ON_THE_WALL: Rule = Rule::requirement(
    "load-above-wall",
    "Level of the load",
    "Höhe der Last",
    STATICS,
)
.on_breach(Effect::Invalid)
.hint("Enter it from the wall's foot.", "Ab dem Wandfuß eingeben.");

/// Service loads, per metre of wall.
#[derive(Clone, Copy, Debug, Default)]
pub struct Added {
    pub offset: Option<Offset>,
    pub bracket: Option<Bracket>,
    pub push: Option<Push>,
}

#[derive(Clone, Copy, Debug)]
pub struct Offset {
    /// Between the axes.
    pub distance: Term,
    /// The greatest from the wall above; none if all the load at the head may be.
    pub load: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Bracket {
    pub load: Term,
    /// From the wall's face.
    pub lever: Term,
    pub level: Term,
}

#[derive(Clone, Copy, Debug)]
pub struct Push {
    pub load: Term,
    pub level: Term,
}

/// One load case with all that is added to it.
#[derive(Clone, Copy)]
pub(super) struct Loaded<'a> {
    loading: Loading,
    /// With the wind.
    usual: Cuts,
    imposed: Imposed,
    masonry: &'a Masonry,
    /// Its joints may shed the moments of slabs and wind.
    has_slab_restraint: bool,
    /// Of the wall without a chase.
    bearing_depth: Term,
}

impl ExactWall {
    /// Follows [`ExactWall::check`] under the same loading.
    pub fn check_added(
        &self,
        sheet: &mut Sheet,
        loading: Loading,
        added: Added,
        weakened: Option<&WeakenedWall>,
        masonry: &Masonry,
    ) {
        let is_any = added.offset.is_some() || added.bracket.is_some() || added.push.is_some();
        if !is_any && weakened.is_none() {
            return;
        }
        self.require_levels(sheet, added);
        if sheet.is_refused() || !self.is_compressed(sheet, &loading.cuts) {
            return;
        }
        let mut loaded = Loaded {
            usual: sheet.tacitly(|sheet| loading.totals(sheet, &self.outline)),
            loading,
            imposed: Imposed::new(sheet, &self.outline, Added::default(), loading.cuts.head.n),
            masonry,
            has_slab_restraint: self.outline.has_slab_restraint,
            bearing_depth: self.outline.a,
        };
        if is_any {
            sheet.at(WITH_ADDED, |sheet| {
                loaded.imposed = Imposed::new(sheet, &self.outline, added, loading.cuts.head.n);
                if added.bracket.is_some() {
                    sheet.say_once(fixing());
                }
                let mut wall = *self;
                if added.bracket.is_some() || added.push.is_some() {
                    sheet.remark(NO_RESTRAINT);
                    sheet.say_once(per_metre());
                    wall.outline.has_slab_restraint = false;
                }
                wall.check_stations(sheet, &loaded, None);
                if let Some(bracket) = loaded.imposed.bracket {
                    let mid = loaded.usual.mid;
                    wall.check_along(sheet, Cut::central(mid.n + bracket.force));
                }
            });
        }
        if let Some(weakened) = weakened {
            weakened.check(sheet, &loading, &loaded);
        }
    }

    fn require_levels(&self, sheet: &mut Sheet, added: Added) {
        let h = self.outline.h;
        if let Some(bracket) = added.bracket {
            let rule = ON_THE_WALL.on(Topic::new("loads", "bracket_level"));
            sheet.require(&rule, bracket.level.at_most(h));
        }
        if let Some(push) = added.push {
            let rule = ON_THE_WALL.on(Topic::new("loads", "horizontal_level"));
            sheet.require(&rule, push.level.at_most(h));
        }
    }

    /// `shift` is how far a chase moves the section's centre off the load.
    pub(super) fn check_stations(&self, sheet: &mut Sheet, loaded: &Loaded, shift: Option<Term>) {
        let [head, mid, foot] = loaded.imposed.usual_stations();
        let at = |station: Station| Sheet::silently(|sheet| loaded.cut(sheet, station, shift).0);
        let mut at_head = at(head);
        if self.is_free_standing() {
            // The brackets' load buckles it as if it stood on its head.
            let bracket = loaded.imposed.bracket.map_or(0.0, |it| it.force.value());
            at_head.n = FORCE.of(at_head.n.value() + bracket);
        }
        let slenderness = self.slenderness(sheet, at_head, at(foot));

        for station in loaded.imposed.stations() {
            // Neither load nor moment reaches an unloaded head.
            let is_unloaded = at(station).n.value() <= 0.0;
            sheet.at(station.place, |sheet| {
                let (cut, further) = loaded.cut(sheet, station, shift);
                if !is_unloaded {
                    let level = match station.spot {
                        Spot::Span => Level::Mid(slenderness),
                        Spot::Foot if self.is_free_standing() => Level::FixedFoot(slenderness),
                        _ if self.is_free_standing() || !loaded.has_slab_restraint => {
                            Level::FreeHead
                        }
                        _ => self.joint(sheet, loaded, cut, further),
                    };
                    self.check_in_plane(sheet, cut);
                    self.check_level(sheet, station.kind, cut, level);
                }
                self.check_shear(sheet, loaded, station, cut);
            });
        }
        self.check_stray_load(sheet, at(mid), slenderness);
    }

    /// It sheds the other moments, but must hold the further one.
    fn joint(&self, sheet: &mut Sheet, loaded: &Loaded, cut: Cut, further: Option<Term>) -> Level {
        let sheds = cut.m.above(cut.n * self.outline.a / 3.0).holds();
        if sheds && loaded.loading.moments == Moments::Given {
            sheet.say_once(given_moment_shed());
        }
        if let Some(moment) = further {
            let section = Section {
                n: cut.n,
                e: sheet.step(OWN_ECCENTRICITY, STATICS, moment / cut.n),
                depth: self.outline.a,
                width: self.outline.carrying,
            };
            section.check_cracking(sheet);
        }
        Level::Joint
    }

    fn check_shear(&self, sheet: &mut Sheet, loaded: &Loaded, station: Station, cut: Cut) {
        let kind = match station.spot {
            Spot::Head if !self.is_free_standing() => SHEAR_AT_HEAD,
            Spot::Foot => SHEAR_AT_FOOT,
            Spot::Span if station.place.id == AT_PUSH.id => SHEAR_AT_LOAD,
            _ => return,
        };
        let wall = &self.outline;
        let from_wind = loaded
            .loading
            .wind
            .map(|wind| wind.greater() * wall.b * wall.h);
        let Some(mut force) = loaded.imposed.shear(station.spot, from_wind) else {
            return;
        };
        let at_ends = loaded.end_moments(from_wind);
        if !self.is_free_standing() && at_ends.value() > 0.0 {
            force = force + sheet.step(END_MOMENTS, STATICS, at_ends) / wall.h;
        }
        let force = sheet.step(SHEAR_FORCE, STATICS, force);
        // The compression check has shown this eccentricity. An unloaded joint stays closed.
        let e = if cut.n.value() > 0.0 {
            min(cut.m / cut.n, wall.a / 3.0).value()
        } else {
            0.0
        };
        let section = Section {
            n: cut.n,
            e: ECCENTRICITY.of(e),
            depth: wall.a,
            width: wall.carrying,
        };
        let compressed = section.compressed_part(sheet);
        let tau = shear::tau(sheet, shear::PLATE_FACTOR, force, compressed.area);
        let sigma_0hs = loaded.masonry.sigma_0hs(sheet);
        let beta_rhs = shear::beta_rhs(sheet, sigma_0hs);
        let permitted =
            shear::exact_across(sheet, beta_rhs, compressed.stress, self.strength.gamma);
        sheet.check(kind, EXACT_CLAUSE, tau, permitted);
    }
}

impl Loaded<'_> {
    /// Thinner joints hold less, and pass the rest on to the span.
    pub(super) fn with_joints_of(&self, sheet: &mut Sheet, thinner: Outline) -> Self {
        let outline = Outline {
            has_slab_restraint: self.has_slab_restraint,
            ..thinner
        };
        Self {
            usual: sheet.tacitly(|sheet| self.loading.totals(sheet, &outline)),
            bearing_depth: outline.a,
            ..*self
        }
    }

    /// Those that bend the wall into an S. `wind` is the force on the whole wall.
    fn end_moments(&self, wind: Option<Term>) -> Term {
        let Cuts { head, foot, .. } = self.loading.cuts;
        let held = |end: Cut, moment: Term| min(moment, end.n * self.bearing_depth / 3.0);
        let at_foot = match wind {
            Some(wind) if !self.has_slab_restraint => foot.m.abs() + wind * self.imposed.h / 8.0,
            _ => foot.m.abs(),
        };
        held(head, head.m.abs()) + held(foot, at_foot)
    }

    /// With the part of its moment that is added.
    fn cut(&self, sheet: &mut Sheet, station: Station, shift: Option<Term>) -> (Cut, Option<Term>) {
        let usual = self.usual_at(station);
        let n = match self.imposed.bracket.filter(|_| station.is_below_bracket) {
            Some(bracket) => usual.n + bracket.force,
            None => usual.n,
        };
        let n = sheet.step(FORCE, STATICS, n);
        let mut m = sheet.found(USUAL, STATICS, usual.m.value());
        let further = sum([self.imposed.moment(station), shift.map(|shift| n * shift)]);
        let further = further.map(|moment| sheet.step(FURTHER, STATICS, moment));
        if let Some(further) = further {
            m = sheet.step(TOTAL, STATICS, m + further);
        }
        (Cut { n, m, ..usual }, further)
    }

    /// Between mid-height and an end, the moment counts as no less than at mid-height.
    fn usual_at(&self, station: Station) -> Cut {
        let Cuts { head, mid, foot } = self.usual;
        let along = 2.0 * station.y.value() / self.imposed.h.value() - 1.0;
        let end = if along > 0.0 { head } else { foot };
        let size = |cut: Cut| cut.m.value().abs();
        let with_size = |cut: Cut, m: f64| Cut {
            m: USUAL.of(m),
            ..cut
        };
        if station.spot != Spot::Span {
            return with_size(end, size(end));
        }
        if along == 0.0 {
            return with_size(mid, size(mid));
        }
        let mut at_end = size(end);
        if !self.imposed.is_cantilever {
            at_end = at_end.min((end.n * self.bearing_depth / 3.0).value());
        }
        let share = along.abs();
        let in_plane = [mid.in_plane, end.in_plane].into_iter().flatten();
        Cut {
            n: FORCE.of(mid.n.value() + share * (end.n.value() - mid.n.value())),
            m: USUAL.of(size(mid) + share * (at_end - size(mid)).max(0.0)),
            in_plane: in_plane.max_by(|a, b| a.value().abs().total_cmp(&b.value().abs())),
        }
    }
}

const NO_RESTRAINT: Text = text(
    "Under brackets and horizontal loads other than wind, the slabs do not shorten the buckling length.",
    "Unter Konsollasten und anderen Horizontallasten als Wind verkürzen die Decken die Knicklänge nicht.",
);

fn per_metre() -> Message {
    let text = phrase!(
        "Assumed: brackets and horizontal loads act evenly along the wall, or are entered for the length that carries them.",
        "Angenommen: Konsol- und Horizontallasten wirken gleichmäßig längs der Wand oder sind auf die Länge bezogen, die sie trägt."
    );
    Message::assumption("evenly-along", text)
}

fn fixing() -> Message {
    let text = phrase!(
        "Each bracket's fixing is designed for its force and moment, and spreads them over several units.",
        "Die Befestigung jeder Konsole ist für Kraft und Moment bemessen und verteilt sie auf mehrere Steine."
    );
    Message::note("bracket-fixing", text)
        .for_drawing()
        .cite(DIN_1053.clause("7.9.3"))
}

fn given_moment_shed() -> Message {
    let text = phrase!(
        "Assumed: the given moments at head and foot come from the slabs' rotation, and so give way where the joint cannot also hold them.",
        "Angenommen: Die eingegebenen Momente an Kopf und Fuß stammen aus der Deckenverdrehung und bauen sich ab, wo die Fuge sie nicht auch noch aufnimmt."
    );
    Message::assumption("given-moments-shed", text).cite(DIN_1053.whole())
}
