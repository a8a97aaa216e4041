//! The general method under design forces that somebody entered, and that may not fit together.

use super::friction::Joint;
use super::section::Sections;
use super::{GeneralMethod, sum};
use crate::calc::prelude::*;
use crate::codes::en1996_de::vertical as german;
use crate::codes::facts;
use crate::codes::rules::Annex;
use crate::codes::sources::STATICS;
use crate::model::forces::VerticalLoad;
use crate::model::wall::Head;

const MID_FORCE: Topic = Topic::new("loads", "N_mid");
const MID_MOMENT: Topic = Topic::new("loads", "M_mid");
const HEAD_FORCE: Topic = Topic::new("loads", "N_head");

const UNDER_MID_MOMENT: &Place = &Place {
    id: "mid_moment",
    title: text(
        "Shear that goes with the moment at mid-height",
        "Querkraft zum Moment in Wandmitte",
    ),
    short: text("shear", "Schub"),
};

vars! {
    N_HEAD = "N_head", "N_o", KN, "Normal force that mid-height and foot leave at the head", "Normalkraft am Kopf, aus Wandmitte und Fuß";
    M_FOOT = "M_foot_min", "M_u,min", KNM, "Least moment that head and mid-height leave at the foot", "Kleinstes Moment aus Kopf und Wandmitte am Fuß";
    M_LEAST = "M_mid_min", "M_m,min", KNM, "Least moment that head and foot leave at mid-height", "Kleinstes Moment aus Kopf und Fuß in Wandmitte";
}

impl GeneralMethod<'_> {
    pub fn check_entered(&self, sheet: &mut Sheet, load: &VerticalLoad) -> Result<(), Missing> {
        if let Some((n_head, n_mid)) = load.n_head.zip(load.n_mid)
            && n_mid.below(min(n_head, load.n_foot)).holds()
            && n_mid.value() > 0.0
        {
            sheet.say(less_than_at_both_ends(n_mid));
        }
        let load = &VerticalLoad {
            n_head: load.n_head.or_else(|| force_at_head(sheet, load)),
            ..*load
        };
        if sheet.is_refused() {
            return Ok(());
        }
        let n_head = load.n_head.unwrap_or(load.n_foot);
        let is_far_out = |m: Term, n: Term| {
            let limit = german::greatest_eccentricity(self.strut.a);
            n.value() > 0.0 && (m.abs() / n).above(limit).holds()
        };
        if self.rules.annex == Annex::Germany
            && (is_far_out(load.m_head, n_head) || is_far_out(load.m_foot, load.n_foot))
        {
            sheet.say_once(within_a_third());
        }
        let m_mid = load.m_mid.map(|stated| possible(sheet, stated, load));
        let m_foot = match self.strut.head {
            Head::Held => load.m_foot,
            Head::Free => at_foot_of_cantilever(sheet, load),
        };
        self.check(
            sheet,
            &VerticalLoad {
                m_mid,
                m_foot,
                ..*load
            },
        )?;
        if self.strut.head == Head::Held && min(n_head, load.n_foot).value() > 0.0 {
            self.screen_mid_moment(sheet, load);
        }
        Ok(())
    }

    /// What mid-height has beyond the mean of the ends comes from a lateral load, which also shears the wall. Ends
    /// that restrain that load hide some of it.
    fn screen_mid_moment(&self, sheet: &mut Sheet, load: &VerticalLoad) {
        let Some(at_mid) = load.m_mid else {
            return;
        };
        let sections = Sheet::silently(|sheet| Sections::of(sheet, load));
        let joints = [
            Joint::under(sections.head, load.m_head),
            Joint::under(sections.foot, load.m_foot),
        ];
        let screen = |sheet: &mut Sheet, shear: Term| {
            sheet.at(UNDER_MID_MOMENT, |sheet| {
                self.screen_for_shear(sheet, shear, &joints)
            })
        };
        let (head, foot, h) = (load.m_head.abs(), load.m_foot.abs(), self.strut.h);
        let mean = (head + foot) / 2.0;
        let opposes = |end: Term| end.value() * at_mid.value() <= 0.0;
        let is_restrained = at_mid.value() != 0.0 && opposes(load.m_head) && opposes(load.m_foot);
        if load.lateral.is_none() && !is_restrained && at_mid.abs().value() <= mean.value() {
            self.screen_moments(sheet, self.shear_at_ends(load), &joints);
        }
        if at_mid.value() == 0.0 {
            return;
        }
        if !load.has_end_moments() {
            screen(
                sheet,
                sum(&[4.0 * at_mid.abs() / h, self.shear_of_pressure(load)]),
            );
            return;
        }
        let if_restrained = sum(&[
            4.0 * (at_mid.abs() + mean) / h,
            (head - foot).abs() / h,
            self.shear_of_pressure(load),
        ]);
        let beyond = at_mid.abs() - mean;
        if is_restrained {
            screen(sheet, if_restrained);
        } else if (beyond.value() <= 0.0
            || screen(sheet, sum(&[4.0 * beyond / h, self.shear_at_ends(load)])))
            && !Sheet::silently(|sheet| screen(sheet, if_restrained))
        {
            sheet.say_once(ends_do_not_restrain());
        }
    }
}

fn ends_do_not_restrain() -> Message {
    let text = phrase!(
        "Assumed for shear across the wall: the moments at head and foot do not restrain a lateral load.",
        "Für den Plattenschub angenommen: Die Momente an Kopf und Fuß sind keine Einspannmomente einer Querlast."
    );
    let hint = phrase!(
        "If they do, give them the sign opposite to that at mid-height.",
        "Sind sie es, ihnen das andere Vorzeichen als in Wandmitte geben."
    );
    Message::assumption("ends-do-not-restrain", text)
        .about(MID_MOMENT)
        .hint(hint)
}

/// A force that falls from the foot to mid-height goes on falling. None where less force at the head does no harm.
fn force_at_head(sheet: &mut Sheet, load: &VerticalLoad) -> Option<Term> {
    let n_mid = load
        .n_mid
        .filter(|n| n.value() > 0.0 && n.below(load.n_foot).holds())?;
    let is_bent = load.m_head.value() != 0.0
        || load.m_mid.is_some_and(|moment| moment.value() != 0.0)
        || load.slabs.is_some()
        || load.lateral.is_some()
        || load.in_plane.is_some();
    if !is_bent {
        return None;
    }
    let n_head = sheet.step(N_HEAD, STATICS, 2.0 * n_mid - load.n_foot);
    if n_head.value() < 0.0 {
        sheet.say(head_force_needed());
    }
    Some(n_head)
}

fn head_force_needed() -> Message {
    let text = phrase!(
        "The normal force at mid-height is under half that at the foot, so that at the head cannot be found from them.",
        "Die Normalkraft in Wandmitte ist kleiner als die halbe am Fuß; die am Kopf lässt sich daraus nicht bestimmen."
    );
    let hint = phrase!(
        "Enter the force at the head.",
        "Die Kraft am Kopf eingeben."
    );
    Message::out_of_scope("head-force", text)
        .about(HEAD_FORCE)
        .hint(hint)
}

/// End moments that offset each other still leave half their difference, and wind can only add to that.
fn possible(sheet: &mut Sheet, stated: Term, load: &VerticalLoad) -> Term {
    let (head, foot) = (load.m_head.abs(), load.m_foot.abs());
    let least = (head - foot).abs() / 2.0;
    if stated.abs().at_least(least).holds() {
        return stated;
    }
    sheet.say(mid_moment_raised(stated));
    sheet.step(M_LEAST, STATICS, least)
}

/// A moment that grows from a free head to mid-height grows at least as fast below.
fn at_foot_of_cantilever(sheet: &mut Sheet, load: &VerticalLoad) -> Term {
    let head = load.m_head.abs();
    let Some(at_mid) = load
        .m_mid
        .map(|m| m.abs())
        .filter(|m| m.above(head).holds())
    else {
        return load.m_foot;
    };
    let least = 2.0 * at_mid - head;
    if load.m_foot.abs().at_least(least).holds() {
        return load.m_foot;
    }
    sheet.say(foot_moment_raised());
    sheet.step(M_FOOT, STATICS, least)
}

fn foot_moment_raised() -> Message {
    let text = phrase!(
        "The moment of a free-standing wall goes on growing below mid-height, so more than is entered counts at the foot.",
        "Das Moment einer frei stehenden Wand wächst unter der Wandmitte weiter; am Fuß gilt daher mehr als eingegeben."
    );
    Message::warning("foot-moment-raised", text).about(Topic::new("loads", "M_foot"))
}

fn less_than_at_both_ends(n_mid: Term) -> Message {
    let text = phrase!(
        "The normal force at mid-height, {}, is less than at both head and foot.",
        "Die Normalkraft in Wandmitte, {}, ist kleiner als an Kopf und Fuß.",
        n_mid
    );
    let hint = phrase!(
        "Leave it empty for the mean of the two.",
        "Für das Mittel aus beiden leer lassen."
    );
    Message::out_of_scope("mid-force", text)
        .about(MID_FORCE)
        .hint(hint)
}

fn mid_moment_raised(stated: Term) -> Message {
    let text = phrase!(
        "The moment at mid-height, {}, is less than head and foot leave there. Half their difference counts.",
        "Das Moment in Wandmitte, {}, ist kleiner, als Kopf und Fuß es zulassen. Es gilt ihre halbe Differenz.",
        stated
    );
    Message::warning("mid-moment-raised", text).about(MID_MOMENT)
}

fn within_a_third() -> Message {
    let text = phrase!(
        "Assumed, as only design values are given: under characteristic loads the eccentricity is at most a third of the thickness.",
        "Angenommen, da nur Bemessungswerte angegeben sind: Unter charakteristischen Lasten beträgt die Ausmitte höchstens ein Drittel der Dicke."
    );
    let hint = phrase!(
        "Enter characteristic loads to have it checked.",
        "Für den Nachweis charakteristische Lasten eingeben."
    );
    Message::assumption("service-eccentricity", text)
        .hint(hint)
        .cite(facts::GERMAN_SERVICE.clause())
}
