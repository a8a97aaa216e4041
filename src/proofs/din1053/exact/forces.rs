//! The forces at head, mid-height and foot, and what wind across the wall adds to them.

use crate::calc::prelude::*;
use crate::codes::arch::above_mid_height;
use crate::codes::sources::{DIN_1053, STATICS};
use crate::proofs::din1053::outline::Outline;
use crate::proofs::din1053::simplified::NormalForces;

vars! {
    CUT_HEAD = "M_head_cut", "M_o,red", KNM, "Moment that the head can hold", "Aufnehmbares Moment am Kopf";
    CUT_FOOT = "M_foot_cut", "M_u,red", KNM, "Moment that the foot can hold", "Aufnehmbares Moment am Fuß";
    SHED = "M_w_shed", "ΔM_w", KNM, "Wind moment that head and foot cannot hold", "Windmoment, das Kopf und Fuß nicht aufnehmen";
    IN_PLANE_MID = "M_plane_mid", "M_S,m", KNM, "Moment in the plane at mid-height", "Moment in Wandebene, Mitte";
    IN_PLANE_FOOT = "M_plane_foot", "M_S,u", KNM, "Moment in the plane at the foot", "Moment in Wandebene, Fuß";
    WIND_PRESSURE = "M_wD", "M_wD", KNM, "Moment from wind pressure", "Moment aus Winddruck";
    WIND_SUCTION = "M_wS", "M_wS", KNM, "Moment from wind suction", "Moment aus Windsog";
    BOTH_FACES = "w_net", "w", KN_M2, "Pressure and suction together", "Druck und Sog zusammen";
    MOMENT_HEAD = "M_head", "M_o,ges", KNM, "Moment at the head", "Moment am Kopf";
    MOMENT_MID = "M_mid", "M_m,ges", KNM, "Moment at mid-height", "Moment in der Mitte";
    MOMENT_FOOT = "M_foot", "M_u,ges", KNM, "Moment at the foot", "Moment am Fuß";
}

pub const FORCES_CLAUSE: Clause = STATICS;
pub const CUT_CLAUSE: Clause = DIN_1053.whole();
const SPAN_CLAUSE: Clause = DIN_1053.clause("7.2.5");

/// Service loads on the whole length, at one level.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub n: Term,
    /// Across the wall.
    pub m: Term,
    pub in_plane: Option<Term>,
}

impl Cut {
    pub fn central(n: Term) -> Self {
        Self {
            n,
            m: qty(0.0, KNM),
            in_plane: None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Cuts {
    pub head: Cut,
    pub mid: Cut,
    pub foot: Cut,
}

impl Cuts {
    /// One per cent allows for rounding, and the wall's weight for a foot that is entered with its least load.
    pub(super) fn has_mid_between_ends(&self, wall: &Outline) -> bool {
        let (head, foot) = (self.head.n.value(), self.foot.n.value());
        let greatest = head.max(foot) + wall.greatest_weight().value();
        (0.99 * head.min(foot)..=greatest).contains(&self.mid.n.value())
    }
}

/// Where the moments across the wall come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moments {
    /// Their signs mean nothing.
    Given,
    SlabEnds,
    SlabRunsOn,
}

#[derive(Clone, Copy, Debug)]
pub struct Wind {
    pub pressure: Term,
    /// None if it is as great as the pressure.
    pub suction: Option<Term>,
}

#[derive(Clone, Copy, Debug)]
pub struct Loading {
    pub cuts: Cuts,
    pub moments: Moments,
    pub wind: Option<Wind>,
}

impl Wind {
    pub fn greater(self) -> Term {
        match self.suction {
            Some(suction) => max(self.pressure, suction),
            None => self.pressure,
        }
    }

    /// A wall that stands free takes pressure and suction at once.
    pub fn on_both_faces(self, sheet: &mut Sheet) -> Self {
        let Some(suction) = self.suction else {
            sheet.say_once(net_pressure());
            return self;
        };
        Self {
            pressure: sheet.step(BOTH_FACES, STATICS, self.pressure + suction),
            suction: None,
        }
    }

    /// A held wall takes half of w·h²/8 in the span and half at its ends; a free-standing one is a cantilever.
    fn moments(self, sheet: &mut Sheet, wall: &Outline) -> Self {
        let (divisor, clause) = match wall.sides {
            Some(_) => (16.0, SPAN_CLAUSE),
            None => (2.0, STATICS),
        };
        let lever = wall.b * wall.h.squared();
        Self {
            pressure: sheet.step(WIND_PRESSURE, clause, self.pressure * lever / divisor),
            suction: self
                .suction
                .map(|w| sheet.step(WIND_SUCTION, clause, w * lever / divisor)),
        }
    }
}

impl Loading {
    /// Normal forces alone.
    pub fn central(forces: NormalForces) -> Self {
        Self {
            cuts: Cuts {
                head: Cut::central(forces.head),
                mid: Cut::central((forces.head + forces.foot) / 2.0),
                foot: Cut::central(forces.foot),
            },
            moments: Moments::Given,
            wind: None,
        }
    }

    /// With the wind in the direction that is worse for each section. Head and foot keep their whole moment, and
    /// mid-height follows from what they can hold.
    pub(super) fn totals(self, sheet: &mut Sheet, wall: &Outline) -> Cuts {
        let Cuts {
            mut head,
            mut mid,
            mut foot,
        } = with_all_in_plane(sheet, self.cuts);
        let mut held = HeldEnds {
            head,
            foot,
            a: wall.a,
            is_head_restrained: wall.has_slab_restraint,
        };
        if wall.sides.is_some() && held.is_exceeded() {
            held.cut(sheet);
            match self.moments {
                Moments::Given if wall.has_slab_restraint => {
                    sheet.say_once(cut_moments_from_slabs())
                }
                Moments::Given => sheet.say(cannot_be_cut()),
                Moments::SlabEnds | Moments::SlabRunsOn => {
                    mid.m = (held.head.m - held.foot.m) / 2.0
                }
            }
        }
        match self.wind.map(|wind| wind.moments(sheet, wall)) {
            None if self.moments == Moments::Given => return Cuts { head, mid, foot },
            None => {}
            Some(wind) if wall.sides.is_none() => {
                mid.m = mid.m.abs() + wind.greater() / 4.0;
                foot.m = foot.m.abs() + wind.greater();
            }
            Some(wind) if self.moments == Moments::SlabEnds => {
                // Pressure turns the head the way that the slab does, and suction the foot.
                let (pressure, suction) = (wind.pressure, wind.suction.unwrap_or(wind.pressure));
                if held.is_head_restrained {
                    head.m = max(head.m + pressure, suction - head.m);
                }
                foot.m = max(foot.m + suction, pressure - foot.m);
                let under_pressure = held.span_moment(pressure, held.head.m, -held.foot.m);
                let under_suction = held.span_moment(suction, -held.head.m, held.foot.m);
                mid.m = mid.m.abs() + under_pressure.or_greater(under_suction).total(sheet);
            }
            Some(wind) => {
                let greater = wind.greater();
                if held.is_head_restrained {
                    head.m = head.m.abs() + greater;
                }
                foot.m = foot.m.abs() + greater;
                let in_span = held.span_moment(greater, held.head.m.abs(), held.foot.m.abs());
                mid.m = mid.m.abs() + in_span.total(sheet);
            }
        }
        if let Some(wind) = self.wind.filter(|_| wall.sides.is_some()) {
            let of_a_beam = wind.greater() * wall.b * wall.h.squared() / 8.0;
            if let Some(more) = above_mid_height(sheet, of_a_beam, head.n, foot.n) {
                mid.m = mid.m + more;
            }
        }
        head.m = sheet.step(MOMENT_HEAD, FORCES_CLAUSE, head.m);
        mid.m = sheet.step(MOMENT_MID, FORCES_CLAUSE, mid.m);
        foot.m = sheet.step(MOMENT_FOOT, FORCES_CLAUSE, foot.m);
        Cuts { head, mid, foot }
    }
}

/// Head and foot between slabs, which hold a moment up to e = a/3.
struct HeldEnds {
    head: Cut,
    foot: Cut,
    a: Term,
    /// A head that can turn freely holds none of the wind's moment.
    is_head_restrained: bool,
}

impl HeldEnds {
    fn capacity(&self, end: Cut) -> Term {
        end.n * self.a / 3.0
    }

    fn exceeds(&self, end: Cut) -> bool {
        end.m.abs().above(self.capacity(end)).holds()
    }

    fn is_exceeded(&self) -> bool {
        self.exceeds(self.head) || self.exceeds(self.foot)
    }

    fn cut(&mut self, sheet: &mut Sheet) {
        self.head.m = self.cut_moment(sheet, CUT_HEAD, self.head);
        self.foot.m = self.cut_moment(sheet, CUT_FOOT, self.foot);
    }

    fn cut_moment(&self, sheet: &mut Sheet, var: &'static Var, end: Cut) -> Term {
        if !self.exceeds(end) {
            end.m
        } else if end.m.value() > 0.0 {
            sheet.step(var, CUT_CLAUSE, self.capacity(end))
        } else {
            sheet.step(var, CUT_CLAUSE, -self.capacity(end))
        }
    }

    /// `at_head` and `at_foot` are the moments already there, positive where they turn as the wind does.
    fn span_moment(&self, wind: Term, at_head: Term, at_foot: Term) -> SpanMoment {
        let from_head = if self.is_head_restrained {
            max(wind + at_head - self.capacity(self.head), 0.0)
        } else {
            wind
        };
        let from_foot = max(wind + at_foot - self.capacity(self.foot), 0.0);
        SpanMoment {
            own: wind,
            shed: (from_head + from_foot) / 2.0,
        }
    }
}

/// Of the wind: the span's own share, and what head and foot pass on to it.
#[derive(Clone, Copy)]
struct SpanMoment {
    own: Term,
    shed: Term,
}

impl SpanMoment {
    fn or_greater(self, other: Self) -> Self {
        if (other.own + other.shed).value() > (self.own + self.shed).value() {
            other
        } else {
            self
        }
    }

    fn total(self, sheet: &mut Sheet) -> Term {
        if self.shed.value() > 0.0 {
            self.own + sheet.step(SHED, SPAN_CLAUSE, self.shed)
        } else {
            self.own
        }
    }
}

/// Moments in the plane that are left out follow from the others, along a straight line.
fn with_all_in_plane(sheet: &mut Sheet, mut cuts: Cuts) -> Cuts {
    let Cuts { head, mid, foot } = cuts;
    let at_foot = match (foot.in_plane, mid.in_plane, head.in_plane) {
        (None, None, None) => return cuts,
        (Some(given), ..) => given,
        (None, Some(mid), None) => sheet.step(IN_PLANE_FOOT, STATICS, 2.0 * mid),
        (None, Some(mid), Some(head)) => sheet.step(
            IN_PLANE_FOOT,
            STATICS,
            max(2.0 * mid.abs() - head.abs(), mid.abs()),
        ),
        (None, None, Some(head)) => sheet.step(IN_PLANE_FOOT, STATICS, head),
    };
    let mean = match head.in_plane {
        Some(at_head) => (at_head.abs() + at_foot.abs()) / 2.0,
        None => at_foot.abs() / 2.0,
    };
    cuts.mid.in_plane = Some(sheet.step_unless(mid.in_plane, IN_PLANE_MID, STATICS, mean));
    cuts.foot.in_plane = Some(at_foot);
    if head.in_plane.is_none() || foot.in_plane.is_none() {
        sheet.say_once(in_plane_derived());
    }
    if at_foot.value() != head.in_plane.map_or(0.0, Term::value) {
        sheet.say_once(shear_in_plane());
    }
    cuts
}

fn cut_moments_from_slabs() -> Message {
    let text = phrase!(
        "Assumed: the moment that is cut to e = d/3 comes from the slab's rotation, and that at mid-height allows for the cut.",
        "Angenommen: Das auf e = d/3 begrenzte Moment stammt aus der Deckenverdrehung, und das in Wandmitte berücksichtigt die Begrenzung."
    );
    let hint = phrase!(
        "Enter wind as a pressure, so that it stays in equilibrium.",
        "Wind als Druck eingeben, damit er im Gleichgewicht bleibt."
    );
    Message::assumption("cut-moments", text)
        .hint(hint)
        .cite(CUT_CLAUSE)
}

fn net_pressure() -> Message {
    let text = phrase!(
        "Assumed, as no suction is given: the pressure on this free-standing wall includes the suction behind it.",
        "Angenommen, da der Sog fehlt: Der Druck auf diese freistehende Wand enthält den Sog dahinter."
    );
    Message::assumption("net-pressure", text)
}

fn cannot_be_cut() -> Message {
    let text = phrase!(
        "At head or foot e exceeds d/3. Only the moment of a slab that restrains the wall may be cut.",
        "An Kopf oder Fuß ist e größer als d/3. Nur das Moment einer einspannenden Decke darf begrenzt werden."
    );
    let hint = phrase!(
        "Centre the load, or thicken the wall.",
        "Die Last zentrieren oder die Wand dicker ausführen."
    );
    Message::fails("joint-opens", text)
        .about(Topic::new("wall", "slab_restraint"))
        .hint(hint)
        .cite(CUT_CLAUSE)
}

fn in_plane_derived() -> Message {
    let text = phrase!(
        "Assumed, where it is not given: the moment in the plane is zero at the head, and goes on evenly to the foot.",
        "Angenommen, soweit nicht angegeben: Das Moment in Wandebene ist am Kopf null und verläuft geradlinig bis zum Fuß."
    );
    Message::assumption("in-plane-moments", text)
}

fn shear_in_plane() -> Message {
    let text = phrase!(
        "The moment in the plane changes over the height, so the wall also carries shear in its plane.",
        "Das Moment in Wandebene ändert sich über die Höhe; die Wand trägt also auch Scheibenschub."
    );
    let hint = phrase!(
        "Check it with din1053-shear, which knows the units and the wall's total height.",
        "Mit din1053-shear nachweisen, das Steinart und Gesamthöhe der Wand kennt."
    );
    Message::open(OpenProof::Shear, "shear-in-plane", text).hint(hint)
}
