//! What counting the flanges rests on.

use super::{Web, across};
use crate::calc::check::Verdict;
use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::flanges::section::present;
use crate::codes::flanges::{End, Flange, LEAST_THICKNESS, WidthRule};
use crate::codes::sources::STATICS;
use crate::model::flanges::Flanges;

const TOOTHED: Topic = Topic::new("flanges", "toothed");
const HEIGHT_ABOVE: Topic = Topic::new("flanges", "height_above");

const THICKNESS: Rule = Rule::scope(
    "flange-thickness",
    "Thickness of a flange",
    "Dicke eines Flanschs",
    STATICS,
);
const WEB_LEFT: Rule = Rule::scope(
    "flanges-fill-web",
    "Thickness of the flanges together",
    "Dicke der Flansche zusammen",
    STATICS,
);

pub const BARE_HEAD: Text = text(
    "No wall stands above the head, so the web is on its own there.",
    "Über dem Kopf steht keine Wand; dort trägt der Steg allein.",
);

pub const SAME_SECTION: Text = text(
    "The section is the same as below.",
    "Der Querschnitt ist derselbe wie darunter.",
);

pub fn state(sheet: &mut Sheet, web: Web, flanges: &Flanges, rule: WidthRule) {
    let mut together = 0.0;
    for (_, flange) in present(&flanges.at) {
        together += flange.t.value();
        if flange.t.below(LEAST_THICKNESS).holds() {
            sheet.require(&THICKNESS, flange.t.at_least(LEAST_THICKNESS));
        }
        if flange.overhang.front.is_none() || flange.overhang.back.is_none() {
            sheet.say_once(one_sided());
        }
    }
    let together = qty(together, MM);
    if together.at_least(web.l).holds() {
        sheet.require(&WEB_LEFT, together.below(web.l));
    }
    let width = match rule {
        WidthRule::Eurocode { .. } => &facts::FLANGE_WIDTH,
        WidthRule::Din1053 => &facts::DIN_FLANGE_WIDTH,
    };
    sheet.unconfirmed(width, None);
    sheet.unconfirmed(&facts::FLANGE_JUNCTION, None);
    sheet.say(toothed_in(flanges));
    if flanges.height_above.is_none() {
        sheet.say(one_storey());
    }
    if lacks_a_distance(flanges) {
        sheet.say(no_next_wall());
    }
}

fn lacks_a_distance(flanges: &Flanges) -> bool {
    let next = flanges.next_wall;
    present(&flanges.at).any(|(_, Flange { overhang, .. })| {
        overhang.front.is_some() && next.front.is_none()
            || overhang.back.is_some() && next.back.is_none()
    })
}

fn described(end: End, flange: Flange) -> Phrase {
    let end = match end {
        End::Left => text("left", "links"),
        End::Right => text("right", "rechts"),
    };
    let overhangs = [flange.overhang.front, flange.overhang.back];
    let overhangs = Phrase::joined(overhangs.into_iter().flatten(), text(" and ", " und "));
    phrase!(
        "{} {} thick, overhanging {}",
        "{} {} dick mit {} Überstand",
        end,
        flange.t,
        overhangs
    )
}

fn toothed_in(flanges: &Flanges) -> Message {
    let each = present(&flanges.at).map(|(end, flange)| described(end, flange));
    let text = phrase!(
        "The flanges ({}) are toothed in over the whole height, of masonry no weaker than the web's, and without openings or chases in their effective width.",
        "Die Flansche ({}) sind über die ganze Höhe verzahnt, aus mindestens so festem Mauerwerk wie der Steg und in der mitwirkenden Breite ohne Öffnungen und Schlitze.",
        Phrase::joined(each, Text::same("; "))
    );
    Message::note("flanges-toothed", text)
        .for_drawing()
        .about(TOOTHED)
}

fn one_sided() -> Message {
    let text = phrase!(
        "Assumed: the slabs keep the wall from bending sideways and twisting, so a flange on one side only is stressed evenly over its width.",
        "Angenommen: Die Decken hindern die Wand am seitlichen Ausweichen und Verdrehen; ein einseitiger Flansch ist daher über seine Breite gleichmäßig beansprucht."
    );
    Message::assumption("one-sided-flange", text)
}

fn one_storey() -> Message {
    let text = phrase!(
        "Assumed, as its height is not given: the wall with its flanges is one storey high.",
        "Angenommen, da ihre Höhe fehlt: Die Wand mit ihren Flanschen ist ein Geschoss hoch."
    );
    Message::assumption("flange-height", text).about(HEIGHT_ABOVE)
}

fn no_next_wall() -> Message {
    let text = phrase!(
        "Assumed, where its distance is not given: no other shear wall counts the same part of a flange.",
        "Angenommen, wo ihr Abstand fehlt: Keine andere Wandscheibe setzt denselben Teil eines Flanschs an."
    );
    Message::assumption("next-shear-wall", text)
}

/// `share` is none for the web alone; `with_all` is the proof with the whole width.
pub fn narrowed(share: Option<f64>, with_all: &Sheet) -> Message {
    let counted = match share {
        Some(share) => phrase!(
            "Only {} of the flanges' effective width is counted.",
            "Angesetzt sind nur {} der mitwirkenden Flanschbreite.",
            Amount::exact(share, PERCENT)
        ),
        None => phrase!(
            "The flanges are not counted.",
            "Die Flansche sind nicht angesetzt."
        ),
    };
    let mut errors = with_all.messages.iter();
    let error = errors.find(|message| message.effect >= Effect::Fails);
    let passes = with_all.verdict() == Verdict::Pass;
    let open = across::left_open(with_all).filter(|_| passes);
    let obstacle = match (error.or(open), with_all.governing()) {
        (Some(error), _) => error.text.clone(),
        (None, Some((_, check))) => phrase!(
            "{} has η = {}.",
            "{} hat η = {}.",
            check.title(),
            Arg::Utilisation(check.utilisation())
        ),
        (None, None) => Text::EMPTY.into(),
    };
    let text = phrase!(
        "{} With the full width: {}",
        "{} Mit der vollen Breite: {}",
        counted,
        obstacle
    );
    Message::note("flanges-narrowed", text)
}
