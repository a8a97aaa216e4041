//! An earthquake on a building, by the lateral force method.

use super::horizontal::{self, Action, Pattern, Push, StoreyLoad};
use super::plan::{Building, Storey};
use super::tables;
use crate::calc::prelude::*;
use crate::codes::bracing::Direction;
use crate::codes::en1998::masonry::GermanZone;
use crate::codes::en1998::{
    self, ACCIDENTAL_ECCENTRICITY, ACCOMPANYING_SHARE, Ground, METHOD_CLAUSE, Shape, Spectrum,
    SpectrumType,
};
use crate::codes::facts;
use crate::codes::sources::STATICS;
use crate::model::actions::Cause;

vars! {
    TOTAL_WEIGHT = "W", "W", KN, "Seismic weight of the building", "Seismisches Gewicht des Gebäudes";
}

const ACCELERATION: Topic = Topic::new("seismic", "a_gR");
const GROUND: Topic = Topic::new("seismic", "ground");
const SOIL: Topic = Topic::new("seismic", "S");
const END_OF_PLATEAU: Topic = Topic::new("seismic", "T_C");
const PERIOD: Topic = Topic::new("seismic", "period");
const REGULAR: Topic = Topic::new("seismic", "regular");
const ACCIDENTAL_TORSION: Topic = Topic::new("seismic", "accidental_torsion");

const MODAL: Text = text(
    "Use a modal analysis, and check each wall as a position.",
    "Modal rechnen und jede Wand als Position nachweisen.",
);
const HEIGHT_FOR_PERIOD: Rule = Rule::scope(
    "period-height",
    "Height for the estimate of the period",
    "Höhe für die Näherung der Schwingzeit",
    en1998::HEIGHT_CLAUSE,
)
.on(PERIOD)
.hint("Enter the period.", "Die Schwingzeit eingeben.");
const FIRST_MODE: Rule = Rule::scope(
    "lateral-force-method",
    "Period for the lateral force method",
    "Schwingzeit für das Ersatzkraftverfahren",
    METHOD_CLAUSE,
)
.on(PERIOD)
.advise(MODAL);

#[derive(Clone, Copy, Debug)]
pub enum Period {
    Stated(Term),
    /// From the height, with this factor C_t.
    Estimated(Term),
}

#[derive(Clone, Copy, Debug)]
pub struct Earthquake {
    pub a_gr: Term,
    /// As entered. `a_gr` is at least that of the zone.
    pub stated_a_gr: Option<Term>,
    /// Sets the limits on the size of unreinforced walls.
    pub zone: Option<GermanZone>,
    pub importance: Term,
    pub ground: Option<(Ground, SpectrumType)>,
    /// The user's own values, in place of the ground's.
    pub stated: Shape<Option<Term>>,
    pub q: Term,
    pub beta: Term,
    pub period: Period,
    pub psi_2: Term,
    pub is_regular: bool,
    pub has_accidental_torsion: bool,
}

impl Earthquake {
    pub fn spectrum(&self, sheet: &mut Sheet) -> Result<Spectrum, Missing> {
        let shape = self.shape(sheet)?;
        if shape.t_b.value() > shape.t_c.value() || shape.t_c.value() > shape.t_d.value() {
            sheet.say(corner_periods());
        }
        Ok(Spectrum {
            a_g: en1998::a_g(sheet, self.importance, self.a_gr),
            shape,
            q: self.q,
            beta: self.beta,
            is_german: self.ground.is_some_and(|(ground, _)| ground.is_german()),
        })
    }

    fn shape(&self, sheet: &mut Sheet) -> Result<Shape<Term>, Missing> {
        let stated = self.stated;
        if let (Some(soil), Some(t_b), Some(t_c), Some(t_d)) =
            (stated.soil, stated.t_b, stated.t_c, stated.t_d)
        {
            return Ok(Shape {
                soil,
                t_b,
                t_c,
                t_d,
            });
        }
        let (ground, kind) = self.ground.ok_or(Missing(GROUND))?;
        let (usual, clause) = kind.shape(ground);
        if ground.is_german() {
            sheet.unconfirmed(&facts::GERMAN_SPECTRUM, Some(SOIL));
        } else if kind == SpectrumType::Two {
            sheet.unconfirmed(&facts::SPECTRUM_TYPE_2, Some(SOIL));
        }
        Ok(Shape {
            soil: sheet.step_unless(stated.soil, en1998::SOIL, clause, usual.soil),
            t_b: sheet.step_unless(stated.t_b, en1998::T_B, clause, usual.t_b),
            t_c: sheet.step_unless(stated.t_c, en1998::T_C, clause, usual.t_c),
            t_d: sheet.step_unless(stated.t_d, en1998::T_D, clause, usual.t_d),
        })
    }

    pub fn period(&self, sheet: &mut Sheet, height: Term) -> Term {
        match self.period {
            Period::Stated(period) => sheet.found(en1998::T_1, METHOD_CLAUSE, period.value()),
            Period::Estimated(c_t) => {
                sheet.require(&HEIGHT_FOR_PERIOD, height.at_most(qty(40.0, M)));
                en1998::period(sheet, c_t, height)
            }
        }
    }

    pub fn action(
        &self,
        sheet: &mut Sheet,
        building: &Building,
        height: Term,
    ) -> Result<Action, Missing> {
        sheet.heading("Earthquake", "Erdbeben");
        self.state_the_site(sheet);
        let spectrum = self.spectrum(sheet)?;
        let t_1 = self.period(sheet, height);
        sheet.require(&FIRST_MODE, t_1.at_most(spectrum.greatest_period()));
        sheet.say(regularity(self.is_regular));
        let pushes = self.storey_forces(sheet, building, &spectrum, t_1);
        if !building.walls.is_empty() {
            sheet.unconfirmed(&facts::SEISMIC_DIRECTIONS, None);
            sheet.rests_on(&facts::COMBINATION_FACTORS);
            let is_stated =
                |storey: &Storey| storey.mass_centre.x.and(storey.mass_centre.y).is_some();
            if !building.storeys.iter().all(is_stated) {
                sheet.say(even_slabs());
            }
            if self.has_accidental_torsion {
                sheet.rests_on(&facts::ACCIDENTAL_TORSION);
            } else {
                sheet.say(no_accidental_torsion());
            }
        }
        let eccentricity = if self.has_accidental_torsion {
            ACCIDENTAL_ECCENTRICITY
        } else {
            0.0
        };
        if !building.walls.is_empty() && sheet.is_recording() {
            sheet.remark(tables::directions_of_earthquake(building, eccentricity));
        }
        let in_x = horizontal::patterns(building, &pushes, Direction::X, eccentricity);
        let in_y = horizontal::patterns(building, &pushes, Direction::Y, eccentricity);
        let patterns = [combined(&in_x, &in_y), combined(&in_y, &in_x)].concat();
        Ok(Action {
            cause: Cause::Earthquake,
            psi: self.psi_2,
            patterns,
        })
    }

    /// Says where the zone's acceleration counts, and where stated values give less than the ground's.
    fn state_the_site(&self, sheet: &mut Sheet) {
        if self
            .stated_a_gr
            .is_none_or(|stated| stated.below(self.a_gr).holds())
        {
            let of_zone = sheet.found(
                en1998::A_GR,
                facts::GERMAN_ZONES.clause(),
                self.a_gr.value(),
            );
            if let Some(stated) = self.stated_a_gr {
                sheet.say(below_zone(stated, of_zone));
            }
        }
        let Some((usual, _)) = self.ground.map(|(ground, kind)| kind.shape(ground)) else {
            return;
        };
        let is_less =
            |stated: Option<Term>, usual: f64| stated.is_some_and(|it| it.value() < usual);
        let starts_later = self.stated.t_b.is_some_and(|t_b| t_b.value() > usual.t_b);
        if starts_later
            || is_less(self.stated.soil, usual.soil)
            || is_less(self.stated.t_c, usual.t_c)
        {
            sheet.say(milder_spectrum());
        }
    }

    fn storey_forces(
        &self,
        sheet: &mut Sheet,
        building: &Building,
        spectrum: &Spectrum,
        t_1: Term,
    ) -> Vec<Push> {
        let mut masses = building.storeys.iter().filter_map(|storey| storey.masses);
        if masses.any(|masses| masses.has_snow()) {
            sheet.rests_on(&facts::SNOW_AS_MASS);
        }
        let weights = building.weights(self.psi_2.value());
        let total = weights.iter().map(|weight| weight.force).sum();
        let total = sheet.found(TOTAL_WEIGHT, STATICS, total);
        let base_shear = spectrum
            .base_shear(sheet, t_1, total, building.storeys.len())
            .value();
        let slabs = building.storeys.iter().zip(&weights);
        let sum: f64 = slabs
            .clone()
            .map(|(storey, weight)| (storey.top + weight.above_slab) * weight.force)
            .sum();
        let mut pushes = Vec::new();
        for (index, (storey, weight)) in slabs.enumerate() {
            let level = storey.top + weight.above_slab;
            pushes.push(Push {
                force: base_shear * level * weight.force / sum,
                level,
                storey: index,
                at: weight.at,
            });
        }
        sheet.grid(|| tables::earthquake(building, &weights, &pushes));
        pushes
    }
}

/// Each leading pattern with a share of each accompanying one, added and taken away.
fn combined(leading: &[Pattern], accompanying: &[Pattern]) -> Vec<Pattern> {
    let mut all = Vec::new();
    for first in leading {
        for second in accompanying {
            for (share, sign) in [(ACCOMPANYING_SHARE, "+"), (-ACCOMPANYING_SHARE, "−")] {
                let both = first.storeys.iter().zip(&second.storeys);
                let mut added = second.components.clone();
                added.iter_mut().for_each(|it| it.share = share);
                all.push(Pattern {
                    components: [first.components.clone(), added].concat(),
                    name: phrase!(
                        "{} {} 0.3 {}",
                        "{} {} 0,3 {}",
                        first.name.clone(),
                        sign,
                        second.name.clone()
                    ),
                    storeys: both
                        .map(|(a, b)| StoreyLoad {
                            thrust: a.thrust.plus(share, b.thrust),
                            ..*a
                        })
                        .collect(),
                });
            }
        }
    }
    all
}

fn below_zone(stated: Term, of_zone: Term) -> Message {
    let text = phrase!(
        "a_gR = {} is below the {} of the zone, so that of the zone counts.",
        "a_gR = {} liegt unter den {} der Zone; es gilt deshalb der Wert der Zone.",
        stated,
        of_zone
    );
    let hint = phrase!(
        "Leave one of the two empty.",
        "Eine der beiden Angaben leer lassen."
    );
    Message::warning("below-zone", text)
        .about(ACCELERATION)
        .hint(hint)
}

fn milder_spectrum() -> Message {
    let text = phrase!(
        "Assumed: S and the corner periods hold as entered, although they give less than those of the ground type.",
        "Angenommen: S und die Eckperioden gelten wie eingegeben, obwohl sie weniger ergeben als die der Baugrundklasse."
    );
    Message::assumption("milder-spectrum", text).about(SOIL)
}

fn corner_periods() -> Message {
    let text = phrase!(
        "The corner periods are out of order.",
        "Die Eckperioden steigen nicht an."
    );
    let hint = phrase!("Keep T_B ≤ T_C ≤ T_D.", "T_B ≤ T_C ≤ T_D einhalten.");
    Message::invalid("corner-periods", text)
        .about(END_OF_PLATEAU)
        .hint(hint)
}

fn regularity(is_regular: bool) -> Message {
    let message = if is_regular {
        let text = phrase!(
            "Assumed, unless a note says otherwise: the building is regular in plan and elevation, and its floors are stiff.",
            "Angenommen, wo nichts anderes steht: Das Gebäude ist in Grund- und Aufriss regelmäßig und hat steife Decken."
        );
        Message::assumption("regularity", text)
    } else {
        let text = phrase!(
            "The lateral force method needs a regular building.",
            "Das Ersatzkraftverfahren setzt ein regelmäßiges Gebäude voraus."
        );
        Message::out_of_scope("regularity", text).hint(MODAL)
    };
    message.about(REGULAR).cite(METHOD_CLAUSE)
}

fn even_slabs() -> Message {
    let text = phrase!(
        "Assumed: where no centre of mass is given, each load is spread evenly over its part of the slab.",
        "Angenommen: Wo kein Massenmittelpunkt angegeben ist, liegt jede Last gleichmäßig auf ihrem Deckenteil."
    );
    Message::assumption("even-slabs", text)
}

fn no_accidental_torsion() -> Message {
    let text = phrase!(
        "The walls are not checked for accidental torsion.",
        "Die Wände sind nicht für die zufällige Torsion nachgewiesen."
    );
    let hint = phrase!(
        "Switch it on for a design to EN 1998-1.",
        "Für eine Bemessung nach EN 1998-1 einschalten."
    );
    Message::open(OpenProof::Torsion, "no-accidental-torsion", text)
        .cite(en1998::TORSION_CLAUSE)
        .about(ACCIDENTAL_TORSION)
        .hint(hint)
}
