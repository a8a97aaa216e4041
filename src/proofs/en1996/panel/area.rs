//! A non-loadbearing outer wall or gable that is small enough to need no proof, by table NA.C.1.

use crate::calc::prelude::*;
use crate::codes::en1991::{Terrain, WindZone};
use crate::codes::panel_areas::{AreaTable, HeldPanel, LEAST_CLASS};
use crate::codes::rules::{Annex, Rules};
use crate::codes::topics;
use crate::model::wall::{Site, Wall};
use crate::proofs::infill_panel::{
    self, AREA_CHECK, OWN_HEIGHT, PERMITTED, Shape, TOP_ABOVE_GROUND,
};

const TABLE: AreaTable = AreaTable::Eurocode6;
const CLAUSE: Clause = crate::codes::tables::PANEL_AREAS.clause;

const INSTEAD: Text = text(
    "Divide the wall by piers or a ring beam, or choose the proof by flexure.",
    "Die Wand durch Pfeiler oder Ringbalken teilen oder den Nachweis der Biegung wählen.",
);

const THICKNESS: Rule = limit("least-thickness", "Thickness", "Wanddicke").on(topics::THICKNESS);
const HEIGHT: Rule = limit(
    "height-above-ground",
    "Height above ground",
    "Höhe über Gelände",
)
.on(TOP_ABOVE_GROUND);
const CLASS: Rule =
    limit("strength-class", "Strength class", "Festigkeitsklasse").on(topics::STRENGTH_CLASS);

const fn limit(id: &'static str, en: &'static str, de: &'static str) -> Rule {
    Rule::scope(id, en, de, CLAUSE).advise(INSTEAD)
}

/// `above_ground` is the height of the wall's top.
pub fn check(
    sheet: &mut Sheet,
    rules: &Rules,
    wall: &Wall,
    shape: Shape,
    above_ground: Term,
) -> Result<(), Missing> {
    let size = infill_panel::size(sheet, shape, wall.l()?, wall.h);
    let (class, mortar) = (wall.masonry.class()?, wall.masonry.mortar()?);
    let panel = HeldPanel {
        l: size.width,
        h: wall.h,
        t: wall.t,
        above_ground,
        class: Some(class),
    };

    sheet.heading("Limits of application", "Anwendungsgrenzen");
    sheet.require(&OWN_HEIGHT, above_ground.at_least(wall.h));
    sheet.require(&THICKNESS, wall.t.at_least(qty(115.0, MM)));
    sheet.require(&HEIGHT, above_ground.at_most(qty(20.0, M)));
    sheet.require(&CLASS, class.nominal().at_least(LEAST_CLASS.nominal()));
    if rules.annex != Annex::Germany {
        sheet.say(excluded(
            text("a site outside Germany", "Standorte außerhalb Deutschlands"),
            topics::ANNEX,
        ));
    }
    if !TABLE.allows(mortar) {
        sheet.say(excluded(mortar.label(), topics::MORTAR));
    }
    if panel.is_inland_only_in_zone_4() {
        keep_from_the_coast(sheet, &wall.site);
    }
    sheet.say(infill_panel::anchorage().cite(CLAUSE));
    if sheet.is_refused() {
        return Ok(());
    }

    sheet.heading("Area", "Fläche");
    match TABLE.permitted_area(sheet, panel) {
        Some(permitted) => {
            let permitted = sheet.step(PERMITTED, CLAUSE, permitted);
            sheet.check(AREA_CHECK, CLAUSE, size.area, permitted);
        }
        None => sheet.say(excluded(
            text("so thin a wall above 8 m", "eine so dünne Wand über 8 m"),
            topics::THICKNESS,
        )),
    }
    Ok(())
}

fn keep_from_the_coast(sheet: &mut Sheet, site: &Site) {
    match (site.wind_zone, site.terrain) {
        (Some(WindZone::Four), None | Some(Terrain::Coast)) => {
            let what = text(
                "this wall on the coast of wind zone 4",
                "diese Wand an der Küste der Windzone 4",
            );
            sheet.say(excluded(what, topics::WIND_ZONE));
        }
        (Some(_), _) => {}
        (None, _) => sheet.say(assumed_site()),
    }
}

fn excluded(what: Text, about: Topic) -> Message {
    let text = phrase!(
        "The table does not hold for {}.",
        "Die Tabelle gilt nicht für {}.",
        what
    );
    Message::out_of_scope("panel-conditions", text)
        .about(about)
        .hint(INSTEAD)
        .cite(CLAUSE)
}

fn assumed_site() -> Message {
    let text = phrase!(
        "Assumed, as it is not given: the site is not on the coast of wind zone 4.",
        "Angenommen, da nicht angegeben: Der Standort liegt nicht an der Küste der Windzone 4."
    );
    Message::assumption("wind-zone", text)
        .about(topics::WIND_ZONE)
        .cite(CLAUSE)
}
