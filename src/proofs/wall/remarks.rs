//! What a wall's sheet says of the wall as a whole: which method was used and why, and what it takes for granted.

use super::choice::Reason;
use super::proof::Subject;
use crate::calc::message::Nature;
use crate::calc::prelude::*;
use crate::codes::masonry::WallRole;
use crate::codes::rules::Annex;
use crate::model::actions::Cause;
use crate::model::stack::{STOREYS, Stack, Standard, Storey};

/// `Vertical load by the general method: It was chosen.`
pub fn why(reason: &Reason) -> Phrase {
    let subject = match reason.subject {
        Subject::Vertical | Subject::Wind => text("Vertical load", "Vertikallast"),
        Subject::Basement => text("Earth pressure", "Erddruck"),
        Subject::Bearing => text("Bearing", "Auflager"),
        Subject::Shear | Subject::Earthquake | Subject::BothAxes => text("Shear", "Schub"),
    };
    phrase!(
        "{} by the general method: {}",
        "{} nach dem genaueren Verfahren: {}",
        subject,
        reason.words.clone()
    )
}

/// Says each reason once, with all the storeys that it holds for.
pub fn on_the_choice(sheet: &mut Sheet, stack: &Stack, reasons: &[(usize, Reason)]) {
    let mut groups: Vec<(Phrase, Vec<String>)> = Vec::new();
    for (index, reason) in reasons {
        let (words, name) = (why(reason), stack.storeys[*index].name.clone());
        match groups.iter_mut().find(|(known, _)| *known == words) {
            Some((_, names)) => names.push(name),
            None => groups.push((words, vec![name])),
        }
    }
    for (words, names) in groups {
        let text = phrase!("{}: {}", "{}: {}", Phrase::list(names), words);
        sheet.say(Message::note("general-method", text));
    }
    let is_general = |index: &usize| {
        let mut of_storey = reasons.iter().filter(|(storey, _)| storey == index);
        of_storey.any(|(_, reason)| reason.subject == Subject::Vertical)
    };
    let simplified: Vec<String> = (0..stack.storeys.len())
        .rev()
        .filter(|index| !is_general(index))
        .map(|index| stack.storeys[index].name.clone())
        .collect();
    if !simplified.is_empty() {
        let text = phrase!(
            "{}: Vertical load by the simplified method.",
            "{}: Vertikallast nach dem vereinfachten Verfahren.",
            Phrase::list(simplified)
        );
        sheet.say(Message::note("simplified-method", text));
    }
}

pub fn on_the_whole(sheet: &mut Sheet, stack: &Stack) {
    match stack.basis.standard {
        Standard::Eurocode(rules) if rules.annex == Annex::Germany => {
            sheet.qualify(phrase!("edition {}", "Ausgabe {}", rules.edition.label()));
        }
        other => sheet.qualify(other.name()),
    }
    let assumed = assumptions(stack);
    if !assumed.is_empty() {
        let text = phrase!(
            "Assumed, as it is not given: {}.",
            "Angenommen, da nicht angegeben: {}.",
            Phrase::joined(assumed, Text::same("; "))
        );
        sheet.say(Message::assumption("usual-wall", text));
    }
    let any = |has: fn(&Storey) -> bool| stack.storeys.iter().any(has);
    if any(|storey| !storey.floor.is_solid()) {
        sheet.say(tie_the_joists());
    }
    if let Some(storey) = stack.storeys.iter().find(|it| lacks_own_weight(it)) {
        sheet.say(light_slab(storey));
    }
    if any(|storey| !storey.points.is_empty()) {
        sheet.say(points_spread());
    }
    if stack
        .facade
        .is_some_and(|facade| facade.opening_height.is_none())
    {
        sheet.say(openings_as_masonry());
    }
    let is_by_zone = stack.wind.pressure.is_none() && stack.site.wind_zone.is_some();
    if stack.role != WallRole::Inner && is_by_zone && stack.wind.c_pe.is_none() {
        sheet.say(corner_suction());
    }
}

/// What is left out, and could have made the wall worse.
fn assumptions(stack: &Stack) -> Vec<Text> {
    let any = |has: fn(&Storey) -> bool| stack.storeys.iter().any(has);
    let top = stack.top;
    let has_snow = top.snow.is_some() || any(|storey| storey.floor.snow.is_some());
    let is_outer = stack.role != WallRole::Inner;
    let knows_length_above = top.above.length.is_some() || top.above.runs_on;
    let is_pushed = |cause| stack.thrust(0, cause).acts();
    let each = [
        (
            top.roof.or(top.wall.permanent).is_none(),
            text(
                "no roof or wall stands on the highest slab",
                "auf der obersten Decke steht kein Dach und keine Wand",
            ),
        ),
        (
            top.roof.is_some() || any(|storey| !storey.floor.is_solid()),
            text(
                "the roof neither lifts nor pushes the wall",
                "das Dach hebt und schiebt die Wand nicht",
            ),
        ),
        (
            top.wall.permanent.is_some() && top.wall.imposed.is_none(),
            text(
                "the wall above brings no imposed load",
                "die Wand darüber bringt keine Nutzlast",
            ),
        ),
        (
            top.wall.permanent.is_some() && top.thickness.is_none(),
            text(
                "the wall above stands centred",
                "die Wand darüber steht mittig",
            ),
        ),
        (
            top.wall.permanent.is_some() && top.above.least.is_none(),
            text(
                "the permanent load from above is even, and always there",
                "die ständige Last von oben ist gleichmäßig und immer vorhanden",
            ),
        ),
        (
            top.wall.permanent.is_some() && stack.facade.is_some() && !knows_length_above,
            text(
                "the wall above is no longer than this pier",
                "die Wand darüber ist nicht länger als dieser Pfeiler",
            ),
        ),
        (
            !stack.stands_on_slab && stack.ground_level() == 0.0,
            text(
                "the wall stands on a foundation",
                "die Wand steht auf einem Fundament",
            ),
        ),
        (
            any(|storey| storey.floor.line.permanent.is_some() && storey.least_line.is_none())
                || top.roof.is_some() && top.least_roof.is_none(),
            text(
                "permanent line loads are even, and always there",
                "ständige Linienlasten sind gleichmäßig und immer vorhanden",
            ),
        ),
        (
            any(|storey| !storey.points.is_empty()),
            text(
                "permanent point loads are always there",
                "ständige Einzellasten sind immer vorhanden",
            ),
        ),
        (
            !has_snow,
            text(
                "snow is part of the other loads",
                "Schnee ist in den übrigen Lasten enthalten",
            ),
        ),
        (
            any(|it| it.floor.imposed.is_none() && it.floor.line.imposed.is_none()),
            text(
                "a slab without an imposed load has none",
                "eine Decke ohne Nutzlast hat keine",
            ),
        ),
        (
            any(|it| {
                it.floor.bearing_depth.is_none()
                    && (it.floor.other_span.is_none() || !it.floor.is_solid())
            }),
            text(
                "slabs bear on the whole thickness",
                "Decken liegen auf der ganzen Dicke auf",
            ),
        ),
        (
            !is_outer && any(|storey| storey.floor.other_span.is_none()),
            text(
                "a slab without a second span ends on the wall",
                "eine Decke ohne zweite Stützweite endet auf der Wand",
            ),
        ),
        (
            stack.plaster.is_none(),
            text("the wall has no plaster", "die Wand ist unverputzt"),
        ),
        (
            stack.length.is_none(),
            text(
                "the wall is long and has no openings",
                "die Wand ist lang und hat keine Öffnungen",
            ),
        ),
        (
            stack.length.is_some() && stack.facade.is_none(),
            text(
                "the wall carries only its own length",
                "die Wand trägt nur ihre eigene Länge",
            ),
        ),
        (
            is_outer && stack.ground_level() == 0.0,
            text("no soil stands against it", "kein Erdreich steht an"),
        ),
        (
            !is_pushed(Cause::Wind) && !is_pushed(Cause::Earthquake),
            text(
                "other walls brace the building",
                "andere Wände steifen das Gebäude aus",
            ),
        ),
    ];
    let holding = each.into_iter().filter(|(holds, _)| *holds);
    holding.map(|(_, words)| words).collect()
}

/// A solid slab whose area load is less than plain concrete weighs.
fn lacks_own_weight(storey: &Storey) -> bool {
    const CONCRETE: Term = qty(24.0, KN_M3);
    let floor = &storey.floor;
    let is_light = |load: Term| load.below(CONCRETE * floor.thickness).holds();
    floor.is_solid() && floor.line.permanent.is_none() && floor.permanent.is_some_and(is_light)
}

fn light_slab(storey: &Storey) -> Message {
    let text = phrase!(
        "{}: the slab's permanent load is less than {} of concrete weigh.",
        "{}: Die ständige Last der Decke ist kleiner als das Gewicht von {} Beton.",
        storey.name.clone(),
        storey.floor.thickness
    );
    let hint = phrase!(
        "It must include the slab's own weight.",
        "Sie muss die Eigenlast der Decke enthalten."
    );
    Message::warning("light-slab", text).hint(hint)
}

fn tie_the_joists() -> Message {
    let text = phrase!(
        "Under a timber floor the head of the wall must be held sideways, by a ring beam or by ties to a floor that acts as a diaphragm.",
        "Unter einer Holzbalkendecke ist der Wandkopf seitlich zu halten, durch einen Ringbalken oder durch Anker an einer Deckenscheibe."
    );
    Message::warning("timber-floor", text)
        .for_drawing()
        .hint(DESIGN_RING_BEAM)
}

pub(super) const DESIGN_RING_BEAM: Text = text(
    "Design the ring beam with ec6-ring-beam, or din1053-ring-beam.",
    "Den Ringbalken mit ec6-ring-beam oder din1053-ring-beam bemessen.",
);

fn points_spread() -> Message {
    let text = phrase!(
        "Assumed: point loads spread at 60° through all storeys, and the slabs tie the wall where an end cuts the spread off.",
        "Angenommen: Einzellasten breiten sich unter 60° durch alle Geschosse aus, und die Decken halten die Wand, wo ein Ende die Ausbreitung begrenzt."
    );
    Message::assumption("point-loads-spread", text)
}

fn openings_as_masonry() -> Message {
    let text = phrase!(
        "The height of the openings is not given, so the pier carries masonry over its whole share of the facade.",
        "Die Öffnungshöhe ist nicht angegeben; der Pfeiler trägt daher Mauerwerk über seinen ganzen Fassadenanteil."
    );
    Message::note("openings-as-masonry", text).about(Topic::new("wall", "opening_height"))
}

fn corner_suction() -> Message {
    let text = phrase!(
        "The pressure coefficient is not given, so the wind is the greatest suction at a corner.",
        "Der Druckbeiwert ist nicht angegeben; daher gilt der größte Sog an einer Gebäudeecke."
    );
    let hint = phrase!(
        "Away from the corners, enter c_pe = 0.8.",
        "Abseits der Ecken c_pe = 0,8 eingeben."
    );
    Message::note("corner-suction", text)
        .about(Topic::new("wall", "c_pe"))
        .hint(hint)
}

/// The single proofs name the key of an own value under `materials`, which a wall has in its storeys.
pub(super) fn point_hints_at_storeys(sheet: &mut Sheet) {
    for message in sheet
        .messages
        .iter_mut()
        .filter(|said| said.nature == Nature::Fact)
    {
        if let Some(spot) = &message.spot
            && spot.section == STOREYS
            && spot.key != "name"
        {
            message.hint = Some(phrase!(
                "Enter {} in the storey to use your own value.",
                "Für einen eigenen Wert {} im Geschoss eingeben.",
                spot.key.as_ref()
            ));
        }
    }
}
