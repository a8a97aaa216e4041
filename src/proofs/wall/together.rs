//! Actions that have a proof each, and none together. The wall is proven again under cautious loads that stand for both.

use crate::calc::prelude::*;
use crate::codes::facts;
use crate::codes::sources::{EN_1990, STATICS};
use crate::model::actions::{Cause, Gravity, Horizontal, leading};
use crate::model::stack::{Member, Standard};

vars! {
    SHIFTED = "n_plane", "n_M", KN_M, "Line load at an end from the moment in the plane", "Linienlast am Wandende aus dem Moment in Wandebene";
    LOST = "n_plane_design", "n_M,d", KN_M, "Its design value", "Ihr Bemessungswert";
    LEAST = "g_light_end", "g_min,E", KN_M, "Least load at the lighter end", "Kleinste Last am leichteren Ende";
    IMPOSED = "q_heavy_end", "q_max,E", KN_M, "Variable load at the heavier end", "Veränderliche Last am schwereren Ende";
    OF_BEAMS = "e_beams", "e_T", MM, "Offset that gives the moment of the beams", "Versatz, der das Moment der Träger ergibt";
    OFFSET = "e_with_beams", "e_ü,T", MM, "Offset that stands for wall and beams", "Ersatzversatz für Wand und Träger";
}

/// What a proof takes besides its own actions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Together {
    /// The earth pressure with the forces in the plane.
    WithPushes,
    /// The slab's moment with those of the beams.
    WithBeams,
    /// The earth pressure while an extension is built. Its member has those loads already.
    DuringWorks,
}

impl Together {
    pub(super) fn concerns(self, member: &Member) -> bool {
        match self {
            Self::WithPushes => member.earth.is_some() && !member.pushes.is_empty(),
            Self::WithBeams => member.floor.is_solid() && offset_of_beams(member) > 0.0,
            Self::DuringWorks => member.earth.is_some(),
        }
    }

    pub(super) fn title(self) -> Text {
        match self {
            Self::WithPushes => text(
                "Basement wall with forces in its plane",
                "Kellerwand mit Kräften in ihrer Ebene",
            ),
            Self::WithBeams => text(
                "Vertical load with beams off centre",
                "Vertikallast mit ausmittigen Trägern",
            ),
            Self::DuringWorks => text("Basement wall during the works", "Kellerwand im Bauzustand"),
        }
    }

    /// The member under the loads that stand for both.
    pub(super) fn loaded(self, sheet: &mut Sheet, member: &Member) -> Member {
        match self {
            Self::WithPushes => at_its_ends(sheet, member),
            Self::WithBeams => with_beams(sheet, member),
            Self::DuringWorks => {
                sheet.remark(WITHOUT_ROOF);
                member.clone()
            }
        }
    }

    /// Where the loads are cautious, a wall that does not pass under them may still stand.
    pub(super) fn not_passed(self) -> Message {
        match self {
            Self::WithPushes => earth_open(),
            Self::WithBeams => beams_open(),
            Self::DuringWorks => fails_during_works(),
        }
    }
}

/// A moment in the plane takes 6·M/l² from one end of a basement wall, and gives it to the other.
fn at_its_ends(sheet: &mut Sheet, member: &Member) -> Member {
    sheet.heading("Loads at the ends of the wall", "Lasten an den Wandenden");
    let (clause, loads) = (facts::EARTH_WITH_MOMENT.clause(), member.loads);
    let is_eurocode = matches!(member.basis.standard, Standard::Eurocode(_));
    let is_factored = |push: &Horizontal| is_eurocode && push.cause != Cause::Earthquake;
    let mut at_ends = member.clone();
    let (mut gained, mut lost) = (qty(0.0, KN_M), qty(0.0, KN_M));
    for push in &member.pushes {
        let moment = push.moment.unwrap_or(push.shear * member.wall.h).abs();
        let shifted = sheet.step(SHIFTED, STATICS, 6.0 * moment / member.length().squared());
        let factored = match is_factored(push) {
            true => sheet.step(LOST, EN_1990.whole(), leading(shifted)),
            false => shifted,
        };
        if shifted.above(gained).holds() {
            gained = shifted;
        }
        if factored.above(lost).holds() {
            lost = factored;
        }
    }
    let left = sheet.step(LEAST, clause, loads.least - lost);
    if left.value() < 0.0 {
        sheet.say(Message::fails("no-compression", END_LIFTS.into()));
    }
    at_ends.loads.least = left.with_value(left.value().max(0.0));
    at_ends.loads.head.imposed = sheet.step(IMPOSED, clause, loads.head.imposed + gained);
    at_ends
}

/// The beams' moment joins that of a wall above, which the general method holds in full beside the slab's.
fn with_beams(sheet: &mut Sheet, member: &Member) -> Member {
    sheet.heading("Beams off centre", "Ausmittige Träger");
    sheet.remark(WHOLE_WALL);
    let of_beams = sheet.found(OF_BEAMS, STATICS, offset_of_beams(member));
    let offset = match member.offset_size() {
        Some(of_wall) => sheet.step(OFFSET, STATICS, of_wall + of_beams),
        None => of_beams,
    };
    Member {
        offset: Some(offset),
        ..member.clone()
    }
}

/// Of all but the slab's load, for the greater of the beams' peak and mean moments.
fn offset_of_beams(member: &Member) -> f64 {
    let (head, slab, l) = (member.loads.head, member.loads.slab, member.length());
    let mut peak = Gravity::<f64>::default();
    let mut mean = Gravity::<f64>::default();
    let mut widest = 0.0_f64;
    for beam in &member.beams {
        let flush = (member.wall.t - beam.bearing.width) / 2.0;
        let e = beam.bearing.eccentricity.unwrap_or(flush).value().abs();
        widest = widest.max(e);
        peak = Gravity {
            permanent: (e * (head.permanent - beam.beside.permanent).value()).max(peak.permanent),
            imposed: (e * (head.imposed - beam.beside.imposed).value()).max(peak.imposed),
        };
        mean.permanent += e * (beam.load.permanent / l).value();
        mean.imposed += e * (beam.load.imposed / l).value();
    }
    let lever = |moment: f64, load: Term| match moment > 0.0 {
        true => moment / load.value().max(moment / widest),
        false => 0.0,
    };
    let of_permanent = lever(
        peak.permanent.max(mean.permanent),
        head.permanent - slab.permanent,
    );
    let of_imposed = lever(peak.imposed.max(mean.imposed), head.imposed - slab.imposed);
    of_permanent.max(of_imposed)
}

const END_LIFTS: Text = text(
    "The moment in the plane takes all load off one end.",
    "Das Moment in Wandebene entlastet ein Wandende ganz.",
);

const WHOLE_WALL: Text = text(
    "The whole wall gets the moment per metre that it has under the beams.",
    "Die ganze Wand erhält das Moment je Meter, das sie unter den Trägern hat.",
);

const WITHOUT_ROOF: Text = text(
    "The old storeys stand without a roof, and the new ones do not weigh on them yet.",
    "Der Bestand steht ohne Dach, und die neuen Geschosse lasten noch nicht auf ihm.",
);

fn fails_during_works() -> Message {
    let text = phrase!(
        "Without the roof and the new storeys, the basement wall does not hold the soil.",
        "Ohne das Dach und die neuen Geschosse hält die Kellerwand das Erdreich nicht."
    );
    Message::fails("earth-during-works", text).hint(super::extension::PROP_IT)
}

fn earth_open() -> Message {
    let text = phrase!(
        "Earth pressure and the forces in the wall's plane could govern together: with the loads at its ends, the basement wall does not pass.",
        "Erddruck und Kräfte in Wandebene können zusammen maßgebend sein: Mit den Lasten an ihren Enden ist die Kellerwand nicht nachgewiesen."
    );
    let hint = phrase!(
        "Thicken the wall, or prove that it spans to its cross walls.",
        "Die Wand dicker ausführen oder den Abtrag zu den Querwänden nachweisen."
    );
    Message::open(OpenProof::Bending, "earth-with-in-plane", text).hint(hint)
}

fn beams_open() -> Message {
    let text = phrase!(
        "A beam's eccentricity and the slab's moment could govern together: with both at its head, the wall does not pass the general method.",
        "Die Ausmitte eines Trägers und das Deckenmoment können zusammen maßgebend sein: Mit beiden am Kopf ist das genauere Verfahren nicht erfüllt."
    );
    let hint = phrase!(
        "Centre the bearing, or thicken the wall.",
        "Das Auflager zentrieren oder die Wand dicker ausführen."
    );
    Message::open(OpenProof::Bending, "beam-with-slab", text).hint(hint)
}
