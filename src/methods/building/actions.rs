//! The horizontal loads on a building: earthquake, and wind with the out-of-plumb forces.

use super::fields::*;
use super::model::{Building, refuse};
use crate::calc::prelude::*;
use crate::codes::bracing::{self, Direction, Thrust};
use crate::codes::en1998::{self, Ground, METHOD_CLAUSE, Spectrum, SpectrumType};
use crate::codes::sources::{HANDBOOK, PUSCH, STATICS};

vars! {
    TOTAL_HEIGHT = "H", "H", M, "Height of the building", "Gebäudehöhe";
    TOTAL_WEIGHT = "W", "W", KN, "Seismic weight of the building", "Seismisches Gewicht des Gebäudes";
}

const ACCIDENTAL_ECCENTRICITY: f64 = 0.05;
/// The share of the earthquake in one direction that acts together with all of it in the other.
const ACCOMPANYING_SHARE: f64 = 0.3;

choices! {
    pub enum Cause {
        Earthquake = "earthquake", "earthquake", "Erdbeben";
        Wind = "wind", "wind", "Wind";
    }
}

/// A horizontal force at a height.
#[derive(Clone, Copy, Debug)]
struct Push {
    force: f64,
    level: f64,
    /// The highest storey that it shears.
    storey: usize,
    point: [f64; 2],
}

/// What the walls of a storey carry at their feet.
#[derive(Clone, Copy, Debug)]
pub struct StoreyLoad {
    pub thrust: Thrust,
    /// The storey's shear times this is the moment that the storey adds.
    pub lever: f64,
}

/// One way in which an action can meet the building. Each also acts reversed.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub name: Phrase,
    pub storeys: Vec<StoreyLoad>,
}

#[derive(Clone, Debug)]
pub struct Action {
    pub cause: Cause,
    pub patterns: Vec<Pattern>,
}

pub fn all(
    inputs: &Inputs,
    building: &Building,
    sheet: &mut Sheet,
) -> Result<Vec<Action>, Missing> {
    let height = sheet.found(TOTAL_HEIGHT, STATICS, building.height());
    let mut actions = Vec::new();
    if let Some(spectrum) = spectrum(inputs, sheet)? {
        actions.push(earthquake(inputs, building, &spectrum, height, sheet)?);
    }
    if !inputs.rows(WIND).is_empty() {
        actions.push(wind(inputs, building, height, sheet)?);
    }
    if actions.is_empty() {
        let text = phrase!(
            "The building has neither an earthquake nor wind.",
            "Das Gebäude hat weder Erdbeben noch Wind."
        );
        let hint = phrase!(
            "Enter seismic.a_gR, or a band of wind.",
            "seismic.a_gR oder einen Windbereich eingeben."
        );
        sheet.say(
            Message::invalid("no-action", text)
                .about(&ACCELERATION)
                .hint(hint),
        );
    }
    Ok(actions)
}

pub fn spectrum(inputs: &Inputs, sheet: &mut Sheet) -> Result<Option<Spectrum>, Missing> {
    let Some(reference) = inputs.maybe_term(&ACCELERATION) else {
        return Ok(None);
    };
    sheet.heading("Earthquake", "Erdbeben");
    let of_ground = inputs
        .maybe_choice::<Ground>(&GROUND)
        .zip(inputs.maybe_choice::<SpectrumType>(&SPECTRUM_TYPE));
    let mut parameter = |index: usize| {
        if let Some(own) = inputs.maybe_term(PARAMETERS[index]) {
            return Ok(own);
        }
        let (ground, kind) = of_ground.ok_or(Missing(&GROUND))?;
        let (values, clause) = kind.parameters(ground);
        if kind == SpectrumType::Two {
            sheet.unconfirmed(
                "spectrum-type-2",
                clause,
                text("the type 2 spectrum", "das Spektrum vom Typ 2"),
                Some(PARAMETERS[0]),
            );
        }
        Ok(sheet.found(en1998::PARAMETER_VARS[index], clause, values[index]))
    };
    let (soil, corners) = (parameter(0)?, [parameter(1)?, parameter(2)?, parameter(3)?]);
    if !corners.is_sorted_by(|a, b| a.value() <= b.value()) {
        let text = phrase!(
            "The corner periods are out of order.",
            "Die Eckperioden steigen nicht an."
        );
        let hint = phrase!("Keep T_B ≤ T_C ≤ T_D.", "T_B ≤ T_C ≤ T_D einhalten.");
        sheet.say(
            Message::invalid("corner-periods", text)
                .about(PARAMETERS[2])
                .hint(hint),
        );
    }
    let a_g = en1998::a_g(sheet, inputs.term(&IMPORTANCE)?, reference);
    Ok(Some(Spectrum {
        a_g,
        soil,
        corners,
        q: inputs.term(&BEHAVIOUR)?,
        beta: inputs.term(&LOWER_BOUND)?,
    }))
}

pub fn period(inputs: &Inputs, height: Term, sheet: &mut Sheet) -> Result<Term, Missing> {
    if let Some(given) = inputs.maybe_term(&PERIOD) {
        return Ok(sheet.found(en1998::T_1, METHOD_CLAUSE, given.value()));
    }
    let rule = Rule::scope(
        "period-height",
        "Height for the estimate of the period",
        "Höhe für die Näherung der Schwingzeit",
        en1998::RECALLED,
    );
    sheet.require(
        &rule
            .about(&PERIOD)
            .hint("Enter the period.", "Die Schwingzeit eingeben."),
        height.at_most(qty(40.0, M)),
    );
    Ok(en1998::period(sheet, inputs.term(&PERIOD_FACTOR)?, height))
}

fn earthquake(
    inputs: &Inputs,
    building: &Building,
    spectrum: &Spectrum,
    height: Term,
    sheet: &mut Sheet,
) -> Result<Action, Missing> {
    const MODAL: Text = text(
        "Use a modal analysis, and check each wall as a position.",
        "Modal rechnen und jede Wand als Position nachweisen.",
    );
    let t_1 = period(inputs, height, sheet)?;
    let rule = Rule::scope(
        "lateral-force-method",
        "Period for the lateral force method",
        "Schwingzeit für das Ersatzkraftverfahren",
        METHOD_CLAUSE,
    );
    sheet.require(
        &rule.about(&PERIOD).advise(MODAL),
        t_1.at_most(spectrum.greatest_period()),
    );
    let regularity = match inputs.flag(&REGULAR) {
        true => Message::note(
            "regularity",
            phrase!(
                "Assumed: the building is regular in plan and elevation, and its floors are stiff.",
                "Angenommen: Das Gebäude ist in Grund- und Aufriss regelmäßig und hat steife Decken."
            ),
        ),
        false => Message::out_of_scope(
            "regularity",
            phrase!(
                "The lateral force method needs a regular building.",
                "Das Ersatzkraftverfahren setzt ein regelmäßiges Gebäude voraus."
            ),
        )
        .hint(MODAL),
    };
    sheet.say(regularity.about(&REGULAR).cite(METHOD_CLAUSE));

    let psi_2 = inputs.term(&PSI_2)?.value();
    let weights: Vec<_> = (0..building.storeys.len())
        .map(|storey| building.weight(storey, psi_2))
        .collect();
    let weight = sheet.found(
        TOTAL_WEIGHT,
        PUSCH.table("8.4"),
        weights.iter().map(|weight| weight.0).sum(),
    );
    let base_shear = spectrum
        .base_shear(sheet, t_1, weight, building.storeys.len())
        .value();
    let levels = || {
        building
            .storeys
            .iter()
            .map(|storey| storey.levels[1])
            .zip(&weights)
    };
    let sum: f64 = levels().map(|(level, weight)| level * weight.0).sum();
    let pushes: Vec<Push> = levels()
        .enumerate()
        .map(|(storey, (level, &(weight, point)))| Push {
            force: base_shear * level * weight / sum,
            level,
            storey,
            point,
        })
        .collect();
    let title = text(
        "Earthquake: F_i = F_b·z·W/Σ(z·W), with shear and moment at each foot",
        "Erdbeben: F_i = F_b·z·W/Σ(z·W), mit Querkraft und Moment am Geschossfuß",
    );
    sheet.grid(|| storey_grid(title.into(), building, &weights, &pushes));

    let has_torsion = inputs.flag(&ACCIDENTAL_TORSION);
    if !building.walls.is_empty() {
        let fact = text(
            "ψ_2, the accidental eccentricity of 5 %, and the 30 % of the other direction",
            "ψ_2, die zufällige Ausmitte von 5 % und die 30 % der anderen Richtung",
        );
        sheet.unconfirmed("seismic-combination", en1998::RECALLED, fact, None);
        if !has_torsion {
            let text = phrase!(
                "Accidental torsion is left out.",
                "Die zufällige Torsion ist nicht angesetzt."
            );
            let hint = phrase!(
                "Switch it on for a design to EN 1998-1.",
                "Für eine Bemessung nach EN 1998-1 einschalten."
            );
            sheet.say(
                Message::warning("no-accidental-torsion", text)
                    .about(&ACCIDENTAL_TORSION)
                    .hint(hint),
            );
        }
    }
    let eccentricity = if has_torsion {
        ACCIDENTAL_ECCENTRICITY
    } else {
        0.0
    };
    let [in_x, in_y] = [Direction::X, Direction::Y]
        .map(|direction| patterns(building, &pushes, direction, eccentricity));
    let patterns = [combined(&in_x, &in_y), combined(&in_y, &in_x)].concat();
    Ok(Action {
        cause: Cause::Earthquake,
        patterns,
    })
}

fn wind(
    inputs: &Inputs,
    building: &Building,
    height: Term,
    sheet: &mut Sheet,
) -> Result<Action, Missing> {
    sheet.heading("Wind and out-of-plumb forces", "Wind und Lotabweichung");
    let tilt = bracing::out_of_plumb(sheet, height).value();
    let weights: Vec<_> = (0..building.storeys.len())
        .map(|storey| building.weight(storey, 1.0))
        .collect();
    let leaning = building.storeys.iter().zip(&weights).enumerate();
    let leaning = leaning.map(|(index, (storey, &(weight, point)))| Push {
        force: tilt * weight,
        level: storey.levels[1],
        storey: index,
        point,
    });
    let mut all = Vec::new();
    for &direction in Direction::ALL {
        let mut pushes = wind_pushes(inputs, building, direction, sheet)?;
        pushes.extend(leaning.clone());
        let title = phrase!(
            "Wind in {} with φ·W: force on each storey, with shear and moment at its foot",
            "Wind in {} mit φ·W: Kraft auf jedes Geschoss, mit Querkraft und Moment am Fuß",
            direction.label()
        );
        sheet.grid(|| storey_grid(title, building, &weights, &pushes));
        all.extend(patterns(
            building,
            &pushes,
            direction,
            inputs.term(&WIND_ECCENTRICITY)?.value(),
        ));
    }
    Ok(Action {
        cause: Cause::Wind,
        patterns: all,
    })
}

/// The resultant of each band of the profile on each storey. The top storey also takes what lies above it.
fn wind_pushes(
    inputs: &Inputs,
    building: &Building,
    direction: Direction,
    sheet: &mut Sheet,
) -> Result<Vec<Push>, Missing> {
    let (mut pushes, mut start) = (Vec::new(), 0.0);
    let of_plan = Some(building.size()[direction.other() as usize]).filter(|width| *width > 0.0);
    for (row, band) in inputs.rows(WIND).iter().enumerate() {
        let end = band.term(&UP_TO)?.value();
        let width = band
            .maybe_term(WIDTHS[direction as usize])
            .map(Term::value)
            .or(of_plan);
        let line_load = band.term(&PRESSURE)?.value()
            * width.ok_or(Missing([&SIZE_Y, &SIZE_X][direction as usize]))?;
        if end <= start || row + 1 == inputs.rows(WIND).len() && end + 1.0 < building.height() {
            let text = phrase!(
                "The bands of wind must rise, and reach the top slab at {}.",
                "Die Windbereiche müssen ansteigen und die oberste Decke auf {} erreichen.",
                Amount::new(building.height(), M)
            );
            refuse(
                sheet,
                "wind-profile",
                &UP_TO,
                row,
                text,
                phrase!("Raise up_to.", "up_to erhöhen."),
            );
        }
        for (storey, each) in building.storeys.iter().enumerate() {
            let ceiling = if storey + 1 == building.storeys.len() {
                f64::INFINITY
            } else {
                each.levels[1]
            };
            let (low, high) = (each.levels[0].max(start), ceiling.min(end));
            if high > low {
                pushes.push(Push {
                    force: line_load * (high - low),
                    level: low.midpoint(high),
                    storey,
                    point: building.centre_of(storey),
                });
            }
        }
        start = end;
    }
    sheet.say_once(
        Message::note(
            "wind-profile",
            phrase!(
                "The wind pressures are the engineer's; the out-of-plumb forces act with them.",
                "Die Winddrücke sind vorgegeben; die Kräfte aus Lotabweichung wirken mit ihnen zusammen."
            ),
        )
        .cite(HANDBOOK.clause("4.3.3")),
    );
    Ok(pushes)
}

/// Shear and moment at the foot of a storey; above the top one there are none.
fn at_foot(building: &Building, pushes: &[Push], storey: usize) -> [f64; 2] {
    let above = || pushes.iter().filter(|push| push.storey >= storey);
    let foot = building
        .storeys
        .get(storey)
        .map_or(0.0, |storey| storey.levels[0]);
    [
        above().map(|push| push.force).sum(),
        above().map(|push| push.force * (push.level - foot)).sum(),
    ]
}

/// The pushes in one direction, moved to either side by a share of the plan size.
fn patterns(
    building: &Building,
    pushes: &[Push],
    direction: Direction,
    eccentricity: f64,
) -> Vec<Pattern> {
    let across = direction.other() as usize;
    let sides: &[(f64, &str)] = if eccentricity > 0.0 {
        &[(1.0, "(+e)"), (-1.0, "(−e)")]
    } else {
        &[(0.0, "")]
    };
    let pattern = |&(side, mark): &(f64, &str)| {
        let load = |storey: usize| {
            let thrust = pushes.iter().filter(|push| push.storey >= storey).fold(
                Thrust::default(),
                |sum, push| {
                    let mut point = push.point;
                    point[across] += side * eccentricity * building.size()[across];
                    sum.plus(1.0, Thrust::through(point, direction, push.force))
                },
            );
            let [shear, moment] = at_foot(building, pushes, storey);
            StoreyLoad {
                thrust,
                lever: (moment - at_foot(building, pushes, storey + 1)[1]) / shear,
            }
        };
        Pattern {
            name: phrase!("{}{}", "{}{}", direction.label(), mark),
            storeys: (0..building.storeys.len()).map(load).collect(),
        }
    };
    sides.iter().map(pattern).collect()
}

fn combined(leading: &[Pattern], accompanying: &[Pattern]) -> Vec<Pattern> {
    let mut all = Vec::new();
    for (first, second) in leading
        .iter()
        .flat_map(|first| accompanying.iter().map(move |second| (first, second)))
    {
        for (sign, mark) in [(1.0, "+"), (-1.0, "−")] {
            let both = first.storeys.iter().zip(&second.storeys);
            all.push(Pattern {
                name: phrase!(
                    "{} {} 0.3 {}",
                    "{} {} 0,3 {}",
                    first.name.clone(),
                    mark,
                    second.name.clone()
                ),
                storeys: both
                    .map(|(a, b)| StoreyLoad {
                        thrust: a.thrust.plus(sign * ACCOMPANYING_SHARE, b.thrust),
                        ..*a
                    })
                    .collect(),
            });
        }
    }
    all
}

fn storey_grid(
    title: Phrase,
    building: &Building,
    weights: &[(f64, [f64; 2])],
    pushes: &[Push],
) -> Grid {
    let row = |(index, storey): (usize, &super::model::Storey)| {
        let [shear, moment] = at_foot(building, pushes, index);
        let force = shear - at_foot(building, pushes, index + 1)[0];
        let amounts = [
            (storey.levels[1], M),
            (weights[index].0, KN),
            (force, KN),
            (shear, KN),
            (moment, KNM),
        ];
        std::iter::once(storey.name.as_str().into())
            .chain(amounts.map(|(value, unit)| Amount::new(value, unit).into()))
            .collect()
    };
    Grid::with_columns(
        title,
        std::iter::once(text("Storey", "Geschoss"))
            .chain(["z", "W", "F_i", "V", "M"].map(Text::same)),
        building.storeys.iter().enumerate().rev().map(row).collect(),
    )
}
