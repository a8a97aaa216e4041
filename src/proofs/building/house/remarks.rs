//! What a house's sheet says of the house as a whole: its faults, what the plan cannot settle, and what is assumed.

use crate::calc::message::Spot;
use crate::calc::prelude::*;
use crate::codes::bracing::{Direction, PerAxis};
use crate::codes::en1996::buckling::HeldSides;
use crate::codes::facts;
use crate::codes::masonry::WallRole;
use crate::codes::rules::Annex;
use crate::model::house::frame::Frame;
use crate::model::house::{House, PierId, StoreyFacts, USUAL_BEARING};
use crate::model::plan::SlabPart;
use crate::model::plan::faults::{COLUMN, WALL};
use crate::model::plan::level::Level;
use crate::model::plan::setting::USUAL_BEARING_DEPTH;
use crate::model::plan::shapes::TOLERANCE;
use crate::model::plan::slab::Surface;
use crate::model::stack::Standard;
use crate::proofs::building::few_of;

/// A head that is bare for longer than this needs a beam that holds it.
const LONGEST_BARE_HEAD: f64 = 1000.0;
/// Of its length. A shorter wall needs that beam too, unless a cross wall holds it.
const MOSTLY_BARE: f64 = 2.0 / 3.0;
/// A slab bridges a gap in its supports of this width by itself.
const LONGEST_UNOPPOSED: f64 = 1000.0;
/// Fills that differ by less than this push the house no harder than it is out of plumb.
const EVEN_FILL: f64 = 500.0;
/// Of the house's length, which may hold soil with no wall opposite.
const UNMATCHED_WALLS: f64 = 0.25;
/// Stated tributary areas may leave this much, in mm², to rounding.
const ROUNDED_AREA: f64 = 0.5e6;
/// More than this would bury the first, which are the ones to mend.
const MOST_FAULTS: usize = 20;

const AREA: Topic = Topic::new("walls", "area");
const BEARING_DEPTH: Topic = Topic::new("types", "bearing_depth");
const FILL: Topic = Topic::new("walls", "fill_height");
const SLAB_PART: Topic = Topic::new("slabs", "g");
const ROOF: Topic = Topic::new("roof", "pitch");

/// The gravest first. A fault that recurs in other storeys or piers of a wall is said once.
pub fn say_faults(sheet: &mut Sheet, house: &House) {
    let mut messages: Vec<&Message> = house
        .layout
        .faults
        .iter()
        .map(|fault| &fault.message)
        .collect();
    messages.sort_by_key(|message| std::cmp::Reverse(message.effect));
    let (said, is_invalid) = (sheet.messages.len(), house.loads.is_empty());
    for message in messages {
        let is_beside_the_point = is_invalid && message.effect != Effect::Invalid;
        if is_beside_the_point || sheet.messages.len() >= said + MOST_FAULTS {
            break;
        }
        sheet.say_once(message.clone());
    }
}

pub(super) fn named(house: &House, piers: &[PierId]) -> Phrase {
    let name = |id: &PierId| {
        format!(
            "{} ({})",
            house.pier(*id).name,
            house.storey_name(id.storey)
        )
    };
    few_of(piers.iter().map(name).collect())
}

pub fn on_the_methods(sheet: &mut Sheet, house: &House, general: &[PierId]) {
    if !general.is_empty() {
        let text = phrase!(
            "The general method proves these piers, and each derivation says why: {}.",
            "Das genauere Verfahren weist diese Pfeiler nach; den Grund nennt jede Herleitung: {}.",
            named(house, general)
        );
        sheet.say(Message::note("general-method", text));
    }
    for detail in &house.given.details {
        match detail.basis.standard {
            Standard::Eurocode(rules) if rules.annex == Annex::Germany => {
                sheet.qualify(phrase!("edition {}", "Ausgabe {}", rules.edition.label()));
            }
            other => sheet.qualify(other.name()),
        }
    }
}

pub fn on_the_whole(sheet: &mut Sheet, house: &House, frame: &Frame) {
    open_bare_heads(sheet, house);
    open_missing_supports(sheet, house);
    open_other_supports(sheet, house);
    open_uneven_fill(sheet, house);
    sheet.unconfirmed(&facts::TRIBUTARY_AREAS, Some(AREA));
    sheet.say(as_drawn());
    sheet.say(enclosed());
    let plan = house.plan();
    if frame.first > 0 {
        sheet.say(fixed_in_basement(house.storey_name(frame.first - 1)));
    }
    let is_idle = |id: &PierId| id.storey >= frame.first && frame.place_of(*id).is_none();
    let piers = house.piers();
    let idle: Vec<PierId> = piers.iter().copied().filter(is_idle).collect();
    if let Some(&id) = piers
        .iter()
        .find(|id| house.setting(**id).has_usual_bearing)
    {
        sheet.say(usual_bearing().at(Spot::of(BEARING_DEPTH, Some(house.run(id).build.wall_type))));
    }
    if !idle.is_empty() {
        sheet.say(not_bracing(named(house, &idle)));
    }
    if house
        .layout
        .levels
        .iter()
        .any(|level| !level.bridges.is_empty())
    {
        sheet.say(design_the_bridges());
    }
    sheet.say(match plan.roof {
        Some(_) => roof_stays(),
        None => no_roof(),
    });
    let is_unloaded =
        |part: &SlabPart| part.surface == Surface::Stair && part.load.permanent.is_none();
    if let Some(row) = plan.slab_parts.iter().position(is_unloaded) {
        sheet.say(no_stairs().at(Spot::of(SLAB_PART, Some(row))));
    }
    note_what_is_stated(sheet, house);
}

fn open_bare_heads(sheet: &mut Sheet, house: &House) {
    for level in &house.layout.levels {
        for run in &level.runs {
            let bare: f64 = run
                .piers
                .clone()
                .map(|pier| level.settings[pier].bare_head)
                .sum();
            let is_unheld = |pier: usize| level.settings[pier].held == HeldSides::None;
            let stands_free =
                bare > MOSTLY_BARE * run.axis.length() && run.piers.clone().all(is_unheld);
            if bare > LONGEST_BARE_HEAD + TOLERANCE || stands_free {
                let name = &house.plan().walls[run.wall].name;
                sheet.say_once(bare_head(name, bare).at(Spot::of(WALL, Some(run.wall))));
            }
        }
    }
}

fn open_missing_supports(sheet: &mut Sheet, house: &House) {
    for level in &house.layout.levels {
        for run in &level.runs {
            let piers = run.piers.clone();
            let length: f64 = piers.map(|pier| level.settings[pier].unopposed).sum();
            if length > LONGEST_UNOPPOSED + TOLERANCE {
                let name = &house.plan().walls[run.wall].name;
                sheet.say_once(unopposed(name).at(Spot::of(WALL, Some(run.wall))));
            }
        }
    }
    let roof = house.roof.as_ref().zip(house.layout.levels.last());
    if roof.is_some_and(|(roof, top)| roof.lacks_eaves(top)) {
        sheet.say(no_eaves());
    }
}

fn open_other_supports(sheet: &mut Sheet, house: &House) {
    let columns = &house.plan().columns;
    if let Some(first) = columns.iter().position(|column| !column.is_designed) {
        let names = columns
            .iter()
            .filter(|column| !column.is_designed)
            .map(|column| column.name.clone());
        sheet.say(unchecked_columns(few_of(names.collect())).at(Spot::of(COLUMN, Some(first))));
    }
    if let Some(storey) = house
        .loads
        .iter()
        .position(|loads| loads.unclaimed > ROUNDED_AREA)
    {
        sheet.say(unclaimed_area(
            house.storey_name(storey),
            house.loads[storey].unclaimed,
        ));
    }
}

fn open_uneven_fill(sheet: &mut Sheet, house: &House) {
    let is_outer = |id: &PierId| house.role(*id) != WallRole::Inner;
    let ground = |id: PierId| {
        house
            .ground_at(house.run(id).wall)
            .unwrap_or(house.usual_ground())
    };
    let is_filled = |wall: &usize| {
        house.given.stated[*wall]
            .fill
            .is_some_and(|fill| fill > 0.0)
    };
    let filled = (0..house.plan().walls.len()).filter(is_filled);
    let stated = filled.filter_map(|wall| house.ground_at(wall));
    let grounds: Vec<f64> = (0..house.level(0).piers.len())
        .map(|pier| PierId { storey: 0, pier })
        .filter(is_outer)
        .map(ground)
        .chain(stated)
        .collect();
    let lowest = grounds.iter().copied().fold(f64::INFINITY, f64::min);
    let step = grounds.iter().copied().fold(0.0, f64::max) - lowest;
    if step > EVEN_FILL {
        sheet.say(uneven_fill(step));
    } else if lowest > EVEN_FILL && has_open_side(house.level(0)) {
        sheet.say(uneven_fill(lowest));
    }
}

/// Whether walls face the soil on one side that have none opposite.
fn has_open_side(level: &Level) -> bool {
    let mut unmatched = PerAxis::<f64>::default();
    for (pier, setting) in level.piers.iter().zip(&level.settings) {
        unmatched[pier.axis.direction] += setting.outwards;
    }
    let extent = level.extent();
    let is_open =
        |&axis: &Direction| unmatched[axis].abs() > UNMATCHED_WALLS * extent[axis].length();
    Direction::ALL.iter().any(is_open)
}

/// What is stated in place of the plan can flatter a wall, so the report names it.
fn note_what_is_stated(sheet: &mut Sheet, house: &House) {
    let mut names = Vec::new();
    for (wall, stated) in house.plan().walls.iter().zip(&house.given.stated) {
        let is_stated = wall.area.or(stated.span).or(stated.bearing_depth).is_some()
            || stated.role.is_some()
            || stated.support.is_some()
            || stated.held.is_some();
        if is_stated {
            names.push(wall.name.clone());
        }
    }
    if !names.is_empty() {
        let text = phrase!(
            "Assumed: what is entered for these walls holds, in place of what the plan shows: {}.",
            "Angenommen: Für diese Wände gilt, was eingegeben ist, statt dessen, was der Grundriss zeigt: {}.",
            few_of(names)
        );
        sheet.say(Message::assumption("stated-for-walls", text));
    }
    let has_centre = |facts: &StoreyFacts| facts.mass_centre.x.or(facts.mass_centre.y).is_some();
    if house.given.storeys.iter().any(has_centre) {
        sheet.say(stated_centre());
    }
}

fn bare_head(wall: &str, length: f64) -> Message {
    let text = phrase!(
        "Beside an opening, no slab holds {} of the head of wall {}. The ring beam that must hold it is not checked.",
        "Neben einer Deckenöffnung hält keine Decke {} des Kopfs der Wand {}. Der Ringbalken, der ihn halten muss, ist nicht nachgewiesen.",
        Amount::new(length, M),
        wall
    );
    let hint = phrase!(
        "Design it with ec6-ring-beam, for the wind on the wall and 1 % of its load.",
        "Ihn mit ec6-ring-beam für den Wind auf die Wand und 1 % ihrer Last bemessen."
    );
    Message::open(OpenProof::Beam, "bare-head", text).hint(hint)
}

fn unopposed(wall: &str) -> Message {
    let text = phrase!(
        "A slab spans over 3 m from wall {} to no support. What carries its edge, and the piers beside that, are not checked for it.",
        "Eine Decke spannt von Wand {} über 3 m weit zu keinem Auflager. Was ihren Rand trägt, und die Pfeiler daneben, sind dafür nicht nachgewiesen.",
        wall
    );
    let hint = phrase!(
        "Enter a gap in a wall as an opening, add a beam or a column, or cut that part out of the slab.",
        "Eine Lücke in einer Wand als Öffnung eingeben, einen Unterzug oder eine Stütze ergänzen oder den Teil ausschneiden."
    );
    Message::open(OpenProof::OtherSupports, "slab-to-no-support", text).hint(hint)
}

fn no_eaves() -> Message {
    let text = phrase!(
        "One slope of the roof has no support along its eaves. What carries it there is not checked.",
        "Eine Dachfläche hat an ihrer Traufe kein Auflager. Was sie dort trägt, ist nicht nachgewiesen."
    );
    let hint = phrase!(
        "Add a wall or a beam there, or let the roof rest on the slab.",
        "Dort eine Wand oder einen Unterzug ergänzen oder das Dach auf die Decke stellen."
    );
    Message::open(OpenProof::OtherSupports, "no-eaves", text)
        .about(ROOF)
        .hint(hint)
}

fn stated_centre() -> Message {
    let text = phrase!(
        "Assumed: the centres of mass lie where they are entered, in place of where the plan shows them.",
        "Angenommen: Die Massenmittelpunkte liegen, wo sie eingegeben sind, statt dort, wo der Grundriss sie zeigt."
    );
    Message::assumption("stated-centre", text)
}

fn enclosed() -> Message {
    let text = phrase!(
        "Assumed: a wall with slab and a further wall on both sides has no wind on its face. What closes a gap between two walls spans from slab to slab.",
        "Angenommen: Eine Wand mit Decke und einer weiteren Wand auf beiden Seiten erhält keinen Wind auf ihre Fläche. Was eine Lücke zwischen zwei Wänden schließt, spannt von Decke zu Decke."
    );
    let hint = phrase!(
        "State the walls of a loggia or a passage as outer ones, and enter windows as openings.",
        "Die Wände einer Loggia oder Durchfahrt als Außenwände angeben und Fenster als Öffnungen eingeben."
    );
    Message::assumption("enclosed", text).hint(hint)
}

fn unchecked_columns(names: Phrase) -> Message {
    let text = phrase!(
        "These columns are not checked: {}.",
        "Diese Stützen sind nicht nachgewiesen: {}.",
        names
    );
    let hint = phrase!(
        "Design them for their loads, and mark them as designed. Enter a masonry pier as a wall.",
        "Sie für ihre Lasten bemessen und als bemessen kennzeichnen. Einen Mauerpfeiler als Wand eingeben."
    );
    Message::open(OpenProof::OtherSupports, "columns", text).hint(hint)
}

fn unclaimed_area(storey: &str, area: f64) -> Message {
    let text = phrase!(
        "The tributary areas that are entered leave {} of the slab above {} to no support.",
        "Die eingegebenen Einzugsflächen lassen {} der Decke über {} ohne Auflager.",
        Amount::new(area, M2),
        storey
    );
    let hint = phrase!(
        "Give that area to other walls, or leave the areas empty.",
        "Diese Fläche anderen Wänden geben oder die Flächen leer lassen."
    );
    Message::open(OpenProof::OtherSupports, "other-supports", text)
        .about(AREA)
        .hint(hint)
}

fn uneven_fill(step: f64) -> Message {
    let text = phrase!(
        "The ground around the house differs by {}. The walls are not checked in their planes for the earth pressure that is left over.",
        "Das Gelände um das Haus unterscheidet sich um {}. Die Wände sind in ihrer Ebene nicht für den einseitigen Erddruck nachgewiesen.",
        Amount::new(step, M)
    );
    let hint = phrase!(
        "Check the walls that run down the slope with ec6-shear.",
        "Die Wände in Hangrichtung mit ec6-shear nachweisen."
    );
    Message::open(OpenProof::Shear, "uneven-fill", text)
        .about(FILL)
        .hint(hint)
}

fn as_drawn() -> Message {
    let text = phrase!(
        "Assumed: the slabs are solid and stiff, the walls stand centred on their lines, and those that meet are bonded.",
        "Angenommen: Die Decken sind massiv und steif, die Wände stehen mittig auf ihren Linien, und Wände, die sich treffen, sind verzahnt."
    );
    Message::assumption("solid-slabs", text)
}

fn usual_bearing() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: a slab that is drawn to a wall's centre line bears {} deep, or on all of a thinner wall.",
        "Angenommen, da nicht angegeben: Eine bis zur Wandmitte gezeichnete Decke liegt {} tief auf, bei dünneren Wänden ganz.",
        Amount::exact(USUAL_BEARING_DEPTH, MM)
    );
    let hint = phrase!(
        "Enter the bearing depth for the type.",
        "Die Auflagertiefe beim Typ eingeben."
    );
    Message::assumption("usual-bearing", text).hint(hint)
}

fn fixed_in_basement(storey: &str) -> Message {
    let text = phrase!(
        "Assumed: up to the slab above {}, the house is a stiff box in the ground. The bracing walls are fixed there, and it has no wind and no seismic mass.",
        "Angenommen: Bis zur Decke über {} ist das Haus ein steifer Kasten im Boden. Dort sind die aussteifenden Wände eingespannt; er erhält keinen Wind und hat keine Erdbebenmasse.",
        storey
    );
    Message::assumption("basement-box", text)
}

fn not_bracing(piers: Phrase) -> Message {
    let text = phrase!(
        "These piers do not run down to the ground, and take no share of wind or earthquake: {}.",
        "Diese Pfeiler laufen nicht bis zum Boden durch und erhalten keinen Anteil an Wind oder Erdbeben: {}.",
        piers
    );
    Message::note("not-bracing", text)
}

fn design_the_bridges() -> Message {
    let text = phrase!(
        "Design lintels and beams for the loads in the table. Unless its bearing is entered, a lintel is taken to bear on {}, or on half of a shorter pier.",
        "Stürze und Unterzüge für die Lasten der Tabelle bemessen. Ohne eingegebenes Auflager liegt ein Sturz {} auf, oder auf der Hälfte eines kürzeren Pfeilers.",
        Amount::exact(USUAL_BEARING, MM)
    );
    Message::note("lintels", text).for_drawing()
}

fn roof_stays() -> Message {
    let text = phrase!(
        "Assumed: the top slab takes the roof's thrust. The roof's weight helps no wall.",
        "Angenommen: Die oberste Decke nimmt den Dachschub auf. Das Gewicht des Dachs hilft keiner Wand."
    );
    Message::assumption("roof", text)
}

fn no_roof() -> Message {
    let text = phrase!(
        "Assumed: nothing stands on the top slab, and its imposed load covers the snow.",
        "Angenommen: Auf der obersten Decke steht nichts, und ihre Nutzlast deckt den Schnee ab."
    );
    Message::assumption("no-roof", text).about(ROOF)
}

fn no_stairs() -> Message {
    let text = phrase!(
        "Assumed: the stairs put no load on the walls, as their opening has none.",
        "Angenommen: Die Treppe belastet die Wände nicht, da ihre Öffnung keine Last hat."
    );
    let hint = phrase!(
        "Enter g and q of the stairs for the opening.",
        "g und q der Treppe bei der Öffnung eingeben."
    );
    Message::assumption("no-stairs", text).hint(hint)
}
