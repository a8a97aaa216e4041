//! `mauer table`.

use serde_json::json;

use super::Format;
use super::console::{Console, Done, Exit};
use crate::calc::choice::Choices;
use crate::calc::inputs::Inputs;
use crate::calc::message::Message;
use crate::calc::text::{Arg, phrase};
use crate::codes::table::Table;
use crate::codes::tables::TABLES;
use crate::plot::line::{Line, Role, columns, wrap};
use crate::project::bind::suggestion;
use crate::report::table::{self, Part};
use crate::report::{csv, json};
use crate::study::lookup::{self, Answer, Appraisal};

macro_rules! arguments {
    ($($flag:ident = $key:literal, $help:literal;)*) => {
        #[derive(Debug, clap::Args)]
        pub struct Arguments {
            /// The table; without one, all tables are listed
            name: Option<String>,
            /// The form of the output
            #[arg(long, default_value = "text", ignore_case = true)]
            format: Format,
            /// Show how a value comes about
            #[arg(long)]
            steps: bool,
            $(#[arg(long, value_name = "VALUE", help = $help, help_heading = "Look-up")] $flag: Option<String>,)*
        }

        impl Arguments {
            /// Each flag that was given, the key that it stands for, and its value.
            fn look_up(&self) -> impl Iterator<Item = (&'static str, &'static str, &str)> {
                [$((stringify!($flag), $key, &self.$flag)),*].into_iter().filter_map(|(flag, key, value)| Some((flag, key, value.as_deref()?)))
            }
        }
    };
}

arguments! {
    height = "height", "Clear height, in m";
    thickness = "thickness", "Thickness, in the unit that the table prints (else cm); leave it out to find the thinnest wall";
    wall = "role", "inner or outer";
    slab = "slab", "floor or roof [default: floor]";
    span = "slab_span", "Span of the slab, in m";
    bearing = "bearing", "Bearing depth over thickness: 1 or 2/3 [default: 1]";
    fk = "f_k", "Characteristic strength, in N/mm²; leave it out to find the lowest class";
    load = "load", "Load on the wall, in kN/m";
    wind_zone = "wind_zone", "1, 2, 2-coast, 3, 3-coast or 4";
    terrain = "terrain", "inland or coast";
    building_height = "building_height", "Height of the building, in m";
    imposed_load = "imposed_load", "Imposed load on the slabs, in kN/m²";
    class = "strength_class", "Strength class of the units; leave it out to find the lowest";
    mortar = "mortar", "Mortar, such as IIa, LM21 or DM";
    unit = "unit_type", "Unit, such as HLz or \"KS XL\"";
    unit_height = "tested_height", "Height of a unit, in mm";
    unit_width = "tested_width", "Width of a unit, in mm";
    density_class = "density_class", "Density class of the units";
    joints = "head_joints", "filled or unfilled";
    diameter = "diameter", "Bar diameter, in mm";
    concrete = "concrete", "Concrete class";
    fill_height = "fill_height", "Fill height, in m";
    bearing_depth = "bearing_depth", "Bearing depth, in mm";
    edges = "held_edges", "Held edges";
    above_ground = "height_above_ground", "Height above ground, in m";
    ratio = "ratio", "Height over length; in panel-areas, the longer side over the shorter";
    at_least = "at_least", "Find the first row whose value reaches this";
}

pub fn run(arguments: &Arguments, console: &Console) -> Done {
    let Some(name) = &arguments.name else {
        return list(arguments.format, console);
    };
    let table = TABLES
        .iter()
        .copied()
        .find(|table| table.id.eq_ignore_ascii_case(name))
        .ok_or_else(|| {
            let text = phrase!(
                "“{}” is not a table.",
                "„{}“ ist keine Tabelle.",
                name.as_str()
            );
            console.refuse(
                Message::invalid("unknown-table", text)
                    .hint(suggestion(name, TABLES.iter().map(|table| table.id))),
            )
        })?;
    let answer = lookup::ask(table, &query(arguments, table, console)?);
    let part = match &answer {
        Answer::Part { rows, columns } | Answer::Refused { rows, columns, .. } => Part {
            table,
            rows,
            columns,
        },
        Answer::Between(between, _) => Part {
            table,
            rows: &between.rows,
            columns: &between.columns,
        },
        Answer::Cell(cell, _) | Answer::Classes(cell, _) => Part {
            table,
            rows: &cell[..1],
            columns: &cell[1..],
        },
    };
    let (messages, exit): (Vec<&Message>, _) = match &answer {
        Answer::Refused { reason, .. } => (vec![reason], Exit::NotPassed),
        Answer::Cell(_, found) | Answer::Between(_, found) => (
            found.sheet.sorted_messages(),
            if found.is_refused() || found.suffices() == Some(false) {
                Exit::NotPassed
            } else {
                Exit::Success
            },
        ),
        Answer::Part { .. } | Answer::Classes(..) => (Vec::new(), Exit::Success),
    };
    match arguments.format {
        Format::Text => console.print(&text(&answer, &part, arguments.steps, console))?,
        Format::Json => console.write(
            json::to_text(
                &as_json(&answer, &part, &messages, console),
                console.voice.ascii,
            )
            .as_bytes(),
        )?,
        Format::Csv => {
            let mut writer = csv::Writer::new(console.data_voice);
            match &answer {
                Answer::Classes(_, grid) => writer.grid(grid),
                Answer::Cell(_, found) if found.is_refused() => {
                    Part { rows: &[], ..part }.csv(&mut writer)
                }
                Answer::Between(between, _) => part.csv_between(between, &mut writer),
                _ => part.csv(&mut writer),
            }
            messages
                .iter()
                .for_each(|&message| console.mention(message.clone()));
            console.write(&writer.finish())?;
        }
    }
    Ok(exit)
}

fn query(arguments: &Arguments, table: &Table, console: &Console) -> Done<Inputs> {
    let (mut query, mut result) = (Inputs::default(), Ok(()));
    for (flag, key, written) in arguments.look_up() {
        let flag = format!("--{}", flag.replace('_', "-"));
        let message = match lookup::field(table, key)
            .filter(|_| lookup::uses(table, key))
            .map(|field| (field, field.read(written)))
        {
            Some((field, Ok(understood))) => {
                query.set(field, 0, understood.value);
                continue;
            }
            Some((_, Err(refusal))) => Message::invalid(
                "bad-value",
                phrase!("{}: {}", "{}: {}", flag, refusal.cause),
            )
            .hint(refusal.remedy),
            None => Message::invalid(
                "unused",
                phrase!(
                    "The table {} has no use for {}.",
                    "Die Tabelle {} verwendet {} nicht.",
                    table.id,
                    flag
                ),
            )
            .hint(phrase!("Leave it out.", "Die Angabe weglassen.")),
        };
        result = Err(console.refuse(message));
    }
    result.map(|()| query)
}

fn text(answer: &Answer, part: &Part, with_steps: bool, console: &Console) -> Vec<Line> {
    let (page, table) = (console.page(), part.table);
    let paragraph = |words: String, role| wrap(Line::default(), &words, role, page.width);
    let name = |cell| {
        paragraph(
            page.voice
                .say(table::cell_name(table, cell, page.voice.lang)),
            Role::Plain,
        )
    };
    let footnotes = |cell| table::footnote_lines(table.content().footnotes_of(cell), page);
    match answer {
        Answer::Part { .. } => part.text(page),
        Answer::Refused { reason, .. } => [
            paragraph(page.message(&Default::default(), reason), Role::Fail),
            vec![Line::default()],
            part.text(page),
        ]
        .concat(),
        Answer::Between(between, found) => [
            vec![table::interpolated_finding(
                table,
                between,
                Some(found),
                page.voice,
            )],
            page.messages(&found.sheet),
            vec![Line::default()],
            part.text(page),
        ]
        .concat(),
        Answer::Classes(cell, grid) => [name(*cell), page.grid(grid), footnotes(*cell)].concat(),
        Answer::Cell(cell, found) => {
            let steps = if with_steps {
                page.steps(&found.sheet)
            } else {
                Vec::new()
            };
            [
                vec![table::finding(table, *cell, found, page.voice)],
                name(*cell),
                steps,
                table::message_lines(table, found, page, |_| true),
                footnotes(*cell),
                table::note_lines(table, page),
            ]
            .concat()
        }
    }
}

fn as_json(
    answer: &Answer,
    part: &Part,
    messages: &[&Message],
    console: &Console,
) -> serde_json::Value {
    let lang = console.voice.lang;
    let mut all = part.json(lang);
    let (found, value) = match answer {
        Answer::Cell(_, found) => (Some(&**found), all["cells"][0]["value"].clone()),
        Answer::Between(between, found) => {
            let unit = part.table.content().unit;
            let value = between.value.map(|value| value.shown_in(unit).measure());
            (Some(&**found), json!(value))
        }
        _ => (None, json!(null)),
    };
    let is_refused =
        matches!(answer, Answer::Refused { .. }) || found.is_some_and(Appraisal::is_refused);
    all["refused"] = is_refused.into();
    all["value"] = if is_refused { json!(null) } else { value };
    all["interpolated"] = matches!(answer, Answer::Between(..)).into();
    all["conditions"] = json!(found.map_or(&[][..], |found| &found.conditions));
    all["open"] = messages
        .iter()
        .filter_map(|message| {
            let id = message.open_proof()?.key();
            Some(json!({ "id": id, "text": message.text.say(lang) }))
        })
        .collect();
    all["capacity"] = json!(found.and_then(|found| found.capacity).map(json::amount));
    all["suffices"] = json!(found.and_then(Appraisal::suffices));
    all["classes"] = if let Answer::Classes(_, grid) = answer {
        json::grid(grid, lang)
    } else {
        json!(null)
    };
    all["messages"] = messages
        .iter()
        .map(|message| json::message(message, None, lang))
        .collect();
    all
}

fn list(format: Format, console: &Console) -> Done {
    let lang = console.voice.lang;
    let row = |table: &&Table| {
        [
            table.id.to_owned(),
            table.content().title.get(lang).to_owned(),
            table.clause.cite(lang),
        ]
    };
    match format {
        Format::Text => {
            let cells = |table| {
                row(table)
                    .into_iter()
                    .zip([Role::Strong, Role::Plain, Role::Dim])
                    .map(|(words, role)| (console.voice.spell(words), role))
                    .collect()
            };
            console.print(&columns(&TABLES.iter().map(cells).collect::<Vec<_>>(), |_| false))
        }
        Format::Json => {
            let tables: Vec<_> = TABLES
                .iter()
                .map(row)
                .map(|[table, title, source]| json!({ "table": table, "title": title, "source": source }))
                .collect();
            console.write(
                json::to_text(&json!({ "format": crate::project::FORMAT, "tables": tables }), console.voice.ascii)
                    .as_bytes(),
            )
        }
        Format::Csv => {
            let mut writer = csv::Writer::new(console.data_voice);
            writer.row(["table", "title", "source"].map(Arg::from));
            TABLES.iter().for_each(|table| writer.row(row(table).map(Arg::from)));
            console.write(&writer.finish())
        }
    }
    .map(|()| Exit::Success)
}
